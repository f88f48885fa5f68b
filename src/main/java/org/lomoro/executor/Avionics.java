package org.lomoro.executor;

import org.lomoro.mission.Airspace;
import org.lomoro.mission.FlightModel;
import org.lomoro.mission.FlightProfile;
import org.lomoro.mission.Footing;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;

/** The parts of an executor that outlast any one flight. */
record Avionics(
    VehicleSpec spec,
    Vehicle vehicle,
    Airspace airspace,
    FlightModel model,
    Footing footing,
    Pads pads,
    Guidance guidance,
    LookTimer lookTimer,
    ReserveGuard guard,
    Storage storage) {
  static Avionics of(Scenario scenario, Airspace airspace, VehicleSpec spec, Vehicle vehicle) {
    FlightModel model = new FlightModel(spec, airspace);
    Pads pads = new Pads(scenario, airspace, spec);
    Footing footing = new Footing(scenario);
    Guidance guidance = new Guidance(spec, airspace, model, footing);
    LookTimer lookTimer = new LookTimer(spec, scenario.landscape(), scenario.monitorS());
    ReserveGuard guard = new ReserveGuard(spec, airspace, model);
    Storage storage = new Storage(spec.memory(), scenario.hasPatrol());
    return new Avionics(
        spec, vehicle, airspace, model, footing, pads, guidance, lookTimer, guard, storage);
  }

  FlightProfile.Touchdown touchdown() {
    return model.profile().touchdown(airspace.spec());
  }
}
