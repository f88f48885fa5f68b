package org.lomoro.record;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.Action;
import org.lomoro.mission.Plan;
import org.lomoro.mission.PlanId;
import org.lomoro.mission.Purpose;
import org.lomoro.mission.Trajectory;
import org.lomoro.mission.VehicleState;
import org.lomoro.roads.Road;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.scenario.AirspaceSpec;
import org.lomoro.scenario.AutopilotSpec;
import org.lomoro.scenario.LinkSpec;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.PlannerSpec;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.SensingSpec;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.TargetSpec;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.scenario.WatchRule;

/** Small scenarios and scripted frames, whose every figure can be worked out by hand. */
public final class Runs {
  static final double NEVER = Double.POSITIVE_INFINITY;
  static final Vec3 DEPOT = new Vec3(0, -20, 0);
  static final Vec3 PAD_1 = new Vec3(47, -20, 0);
  static final Vec3 PAD_2 = new Vec3(53, -20, 0);

  String name = "test";
  double durationS = 30;
  double stepS = 0.1;
  double monitorS = 2;
  double revisitS = 10;
  double maxSpeedMps = 10_000;
  double drainPerS;
  double altitudeM = 20;
  boolean freeWaiting;
  List<String> vehicles = List.of("a", "b");
  List<String> targets = List.of("t");
  List<String> patrolled = List.of();
  AirspaceSpec airspace = new AirspaceSpec(0, 120, List.of(), List.of());

  /**
   * Vehicles a and b see 10 m and hold 100, of which 20 is reserve. The station charges 2 a second.
   */
  public Scenario scenario() {
    Site depot =
        new Site("depot", DEPOT.xy(), 1, 0, false, List.of(new Pad("depot", "depot", DEPOT.xy())));
    Site station =
        new Site(
            "station",
            new Vec2(50, -20),
            5,
            2,
            true,
            List.of(new Pad("p1", "station", PAD_1.xy()), new Pad("p2", "station", PAD_2.xy())));
    return new Scenario(
        name,
        7,
        durationS,
        monitorS,
        stepS,
        new RoadNetwork(List.of(arm("east", 100, 0), arm("north", 0, 100), arm("west", -100, 0))),
        new GeoPoint(60, 25),
        depot,
        List.of(station),
        vehicles.stream()
            .map(
                id ->
                    new VehicleSpec(
                        id,
                        maxSpeedMps,
                        4,
                        altitudeM,
                        2,
                        1,
                        100,
                        drainPerS,
                        drainPerS,
                        20,
                        10,
                        6,
                        freeWaiting,
                        depot.pads().get(0),
                        new AutopilotSpec("", 1)))
            .toList(),
        targets.stream()
            .map(
                id ->
                    new TargetSpec(id, 1, 2, revisitS, 0, NEVER, Optional.empty(), NEVER, 0, true)
                        .withWatch(patrolled.contains(id) ? WatchRule.PATROL : WatchRule.CROSSINGS))
            .toList(),
        airspace,
        new SensingSpec(10, 0, 0, 0),
        new LinkSpec(0, 0, 0, 3),
        Vec2.ZERO,
        new PlannerSpec("paper", 10, 5, 1),
        List.of());
  }

  private static Road arm(String end, double x, double y) {
    return new Road("hub", end, new Polyline(List.of(Vec2.ZERO, new Vec2(x, y))), false);
  }

  /** Gives an observer the frames from one step to another, both included. */
  <T extends RunObserver> T play(
      T observer, int first, int last, IntFunction<List<Object>> script) {
    for (int step = first; step <= last; step++) {
      List<Object> cast = script.apply(step);
      observer.frame(
          new Frame(
              step * stepS,
              only(cast, Frame.VehicleTruth.class),
              only(cast, Frame.TargetTruth.class)));
    }
    return observer;
  }

  <T extends RunObserver> T play(T observer, IntFunction<List<Object>> script) {
    return play(observer, 0, (int) Math.round(durationS / stepS), script);
  }

  Summary audit(IntFunction<List<Object>> script) {
    return play(new Audit(scenario()), script).summary();
  }

  private static <T> List<T> only(List<Object> cast, Class<T> type) {
    return cast.stream().filter(type::isInstance).map(type::cast).toList();
  }

  static Frame.VehicleTruth vehicle(String id, VehicleState state, Vec3 position, double battery) {
    return new Frame.VehicleTruth(id, position, battery, state, "");
  }

  static Frame.VehicleTruth flying(String id, double x, double y, double z) {
    return vehicle(id, VehicleState.TRAVEL, new Vec3(x, y, z), 100);
  }

  /** Monitors a target at the origin from this far east during these steps, and idles otherwise. */
  static Frame.VehicleTruth looking(String id, String target, double x, boolean now) {
    return now
        ? new Frame.VehicleTruth(id, new Vec3(x, 0, 20), 100, VehicleState.MONITOR, target)
        : vehicle(id, VehicleState.IDLE, DEPOT, 100);
  }

  static Frame.TargetTruth target(String id, boolean crosses) {
    return new Frame.TargetTruth(id, Vec2.ZERO, crosses ? "hub" : "");
  }

  static boolean in(int step, int first, int last) {
    return step >= first && step <= last;
  }

  /** Records 30 s in which nobody looks at the target. */
  public static void recordNeglect(Path folder) {
    Runs runs = new Runs();
    runs.play(RunRecorder.open(folder, runs.scenario(), false), step -> List.of(target("t", false)))
        .finish();
  }

  /** A plan to fly to the origin, look at a target, and land on the first pad. */
  public static Plan plan(String vehicle, int sequence, String target, double startS, double endS) {
    Trajectory still = Trajectory.resting(startS, Vec2.ZERO);
    return new Plan(
        vehicle,
        new PlanId(1, sequence),
        0,
        0,
        -1,
        List.of(
            new Action.Travel(startS - 1, startS, Vec2.ZERO, ""),
            new Action.Monitor(startS, endS, target, Purpose.REVISIT, still, still),
            new Action.Travel(endS, endS + 5, PAD_1.xy(), "p1")));
  }
}
