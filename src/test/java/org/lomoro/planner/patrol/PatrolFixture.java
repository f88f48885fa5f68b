package org.lomoro.planner.patrol;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.FlightModel;
import org.lomoro.mission.PossiblePaths;
import org.lomoro.planner.Energy;
import org.lomoro.planner.Landing;
import org.lomoro.planner.Origin;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;

/** Vehicles and standing targets in a scenario's airspace, at time 0. */
record PatrolFixture(Scenario scenario, Airspace airspace, PatrolScales scales) {
  static final double REVISIT_S = 300;
  static final double FLOOR = 20;

  static PatrolFixture of(Scenario scenario) {
    Airspace airspace = new Airspace(scenario);
    return new PatrolFixture(
        scenario, airspace, PatrolScales.of(scenario, airspace, scenario.monitorS() + 0.3, 1));
  }

  Origin inAir(int vehicle, Vec2 position, Vec2 velocityMps, double battery) {
    return origin(vehicle, position, velocityMps, Optional.empty(), battery);
  }

  /** On the first station. */
  Origin onPad(int vehicle, double battery) {
    return origin(
        vehicle, pad(vehicle).pad().position(), Vec2.ZERO, Optional.of(pad(vehicle)), battery);
  }

  /** It stands at one of these places, each as likely. */
  static PatrolTarget target(String id, double dueS, double risk, Vec2... places) {
    double[] chances = new double[places.length];
    Arrays.fill(chances, 1.0 / places.length);
    List<Vec2[]> paths = Arrays.stream(places).map(place -> new Vec2[] {place, place}).toList();
    return new PatrolTarget(
        id,
        new PossiblePaths(0, 200, chances, paths),
        dueS - REVISIT_S,
        REVISIT_S,
        1,
        risk,
        false,
        Map.of());
  }

  PatrolPlanner.Answer plan(List<PatrolTarget> targets, List<Origin> flying, List<Origin> spares) {
    List<Patroller> patrollers =
        flying.stream().map(one -> new Patroller(one, List.of(), true, true)).toList();
    return new PatrolPlanner(scenario, airspace, scales)
        .plan(new PatrolPlanner.Question(0, targets, patrollers, spares, true, () -> false));
  }

  private Landing pad(int vehicle) {
    Pad pad = scenario.stations().get(0).pads().get(vehicle);
    return new Landing(pad, airspace.gate(pad), 0.07, true, 0, 0);
  }

  private Origin origin(
      int vehicle, Vec2 position, Vec2 velocityMps, Optional<Landing> ground, double battery) {
    VehicleSpec spec = scenario.vehicles().get(vehicle);
    return new Origin(
        spec,
        new FlightModel(spec, airspace),
        0,
        position,
        velocityMps,
        new Energy(battery, 1, FLOOR, FLOOR),
        ground,
        vehicle,
        "",
        0,
        List.of(pad(vehicle)),
        false);
  }
}
