package org.lomoro.planner;

import java.util.List;
import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.FlightModel;
import org.lomoro.mission.Purpose;
import org.lomoro.mission.Trajectory;
import org.lomoro.scenario.PlannerSpec;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;
import org.lomoro.scenario.VehicleSpec;

/** Vehicles and looks on the paper's map, where a vehicle flies 1.5 m/s and has 50 s of charge. */
public final class Fixtures {
  public static final Scenario SCENARIO = Scenarios.load("paper-fig1");
  public static final Airspace AIRSPACE = new Airspace(SCENARIO);
  public static final List<Landing> STATIONS =
      SCENARIO.stations().stream()
          .map(
              site ->
                  new Landing(site.pads().get(0), site.position(), site.chargePerS(), false, 0, 0))
          .toList();

  /** At (10, 25). */
  public static final Landing WEST = STATIONS.get(0);

  private Fixtures() {}

  public static Origin onPad(int vehicle, Landing pad, double battery) {
    return origin(vehicle, pad.gate(), Optional.of(pad), battery, "");
  }

  public static Origin inAir(int vehicle, Vec2 position, double battery, String watching) {
    return origin(vehicle, position, Optional.empty(), battery, watching);
  }

  private static Origin origin(
      int vehicle, Vec2 position, Optional<Landing> ground, double battery, String watching) {
    VehicleSpec spec = SCENARIO.vehicles().get(vehicle);
    return new Origin(
        spec,
        new FlightModel(spec, AIRSPACE),
        0,
        position,
        Vec2.ZERO,
        new Energy(battery, 1, 0.2, 0.1),
        ground,
        0,
        watching,
        0,
        STATIONS,
        false);
  }

  /** A look of 2 s at a fixed place and time, with 0.5 s of margin. */
  public static Task crossing(String target, double x, double y, double atS) {
    return new Task(
        target,
        Purpose.CROSSING,
        Window.of(atS, atS, atS + 0.5, atS + 8),
        2,
        atS + 2,
        Whereabouts.along(Trajectory.resting(0, new Vec2(x, y)), 0.2, 0),
        false);
  }

  /** A look of 2 s by a deadline, at a target that moves steadily from time 0. */
  public static Task revisit(String target, Vec2 start, Vec2 velocity, double dueS) {
    Trajectory track =
        new Trajectory(new double[] {0, 200}, List.of(start, start.plus(velocity.times(200))));
    return new Task(
        target,
        Purpose.REVISIT,
        Window.of(0, dueS, dueS + 0.5, dueS + 60),
        2,
        2,
        Whereabouts.along(track, velocity.norm(), 0),
        false);
  }

  /** With a horizon that takes in every task of these tests. */
  public static Planner planner(String name) {
    return planner(name, 90);
  }

  public static Planner planner(String name, double horizonS) {
    return Planners.of(SCENARIO.withPlanner(new PlannerSpec(name, horizonS, 5, 1)), AIRSPACE);
  }

  public static Snapshot snapshot(List<Origin> origins, List<Task> open) {
    return new Snapshot(
        0,
        origins.stream().map(origin -> new Route(origin, List.of())).toList(),
        open,
        () -> false);
  }
}
