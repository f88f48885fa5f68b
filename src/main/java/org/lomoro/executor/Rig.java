package org.lomoro.executor;

import org.lomoro.mission.Airspace;
import org.lomoro.mission.FlightModel;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;

/** The parts of an executor that outlast any one flight. */
record Rig(
    VehicleSpec spec,
    Vehicle vehicle,
    Airspace airspace,
    FlightModel model,
    Pads pads,
    Guidance guidance,
    Watch watch,
    ReserveGuard guard) {
  static Rig of(Scenario scenario, Airspace airspace, VehicleSpec spec, Vehicle vehicle) {
    FlightModel model = new FlightModel(spec, airspace);
    return new Rig(
        spec,
        vehicle,
        airspace,
        model,
        new Pads(scenario, airspace, spec),
        new Guidance(spec, airspace, model),
        new Watch(spec, scenario.monitorS()),
        new ReserveGuard(spec, airspace, model));
  }
}
