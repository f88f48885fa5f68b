package org.lomoro.coordinator;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.lomoro.coordinator.events.Journal;
import org.lomoro.coordinator.events.Triggers;
import org.lomoro.coordinator.fleet.Fleet;
import org.lomoro.coordinator.fleet.FleetSnapshot;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.coordinator.reservations.Origins;
import org.lomoro.coordinator.reservations.Reservations;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.Telemetry;
import org.lomoro.planner.Margins;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Planners;
import org.lomoro.planner.Route;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.Scheduler;
import org.lomoro.planner.Stop;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.ScenarioReader;

/** A fleet whose reports a test writes, with the first stages of a pass over it. */
public final class HandFedFleet {
  private static final String FIELD =
      """
      version: 1
      duration_s: 400
      monitor_s: 2
      map: {nodes: {a: [-60, 40], b: [60, 40]}, roads: [[a, b]]}
      depot: {x: -30, y: 0}
      stations: [{id: charger, x: 30, y: 0, charge_per_s: 1, pads: %d}]
      fleet:
        - {count: 4, max_speed_mps: 6, max_accel_mps2: 2.5, altitude_m: 8, battery: 100,
           drain_per_s: 0.05, reserve: 10, sensor_range_m: 15, max_targets: 2}
      targets: []
      airspace: {separation_m: 3, ceiling_m: 30}
      planner: {trigger_horizon_s: 60}
      """;

  public final Scenario scenario;
  public final Airspace airspace;
  public final Margins margins;
  public final Scheduler scheduler;
  public final Journal journal = new Journal();
  public final Fleet fleet;

  public HandFedFleet(Scenario scenario) {
    this.scenario = scenario;
    airspace = new Airspace(scenario);
    margins = Margins.of(scenario);
    scheduler = Planners.of(scenario, airspace).scheduler();
    fleet = new Fleet(scenario, airspace, journal, new Triggers());
  }

  /** Four vehicles, with batteries of half an hour and a charger of so many pads. */
  public static HandFedFleet onField(int pads) {
    return new HandFedFleet(ScenarioReader.parse(FIELD.formatted(pads), Path.of("")));
  }

  public void hear(String id, UnaryOperator<ReportDraft> change) {
    Telemetry report = change.apply(new ReportDraft(vehicle(id).spec())).build();
    fleet.hear(report, report.timeS());
  }

  public FleetVehicle vehicle(String id) {
    return fleet.vehicle(id).orElseThrow();
  }

  public Origins origins(double nowS) {
    FleetSnapshot snapshot = fleet.snapshot(true, nowS);
    return new Origins(snapshot, Reservations.of(snapshot), margins);
  }

  /** The schedule of these stops, from where the vehicle is. */
  public Schedule schedule(String id, double nowS, Stop... stops) {
    Origin origin = origins(nowS).of(vehicle(id), nowS).orElseThrow();
    return scheduler.schedule(new Route(origin, List.of(stops))).orElseThrow();
  }

  /** As if the last pass had given it these stops. */
  public void book(String id, double nowS, Stop... stops) {
    fleet.commit(id, Optional.of(schedule(id, nowS, stops)), vehicle(id).sent());
  }
}
