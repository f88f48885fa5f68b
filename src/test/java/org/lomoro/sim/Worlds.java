package org.lomoro.sim;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.Frame;
import org.lomoro.roads.Road;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.scenario.AirspaceSpec;
import org.lomoro.scenario.AutopilotSpec;
import org.lomoro.scenario.Fault;
import org.lomoro.scenario.LinkSpec;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.PlannerSpec;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.SensingSpec;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.TargetSpec;
import org.lomoro.scenario.VehicleSpec;

/** Small worlds whose every figure can be worked out by hand. */
final class Worlds {
  static final double FOR_GOOD = Double.POSITIVE_INFINITY;
  static final SensingSpec PERFECT = new SensingSpec(10, 0, 0, 0);

  long seed = 1;
  double horizonS = 10;
  RoadNetwork roads = star(100);
  List<TargetSpec> targets = List.of();
  List<Fault> faults = List.of();
  SensingSpec sensing = PERFECT;
  LinkSpec link = new LinkSpec(0, 0, 0, 3);

  /** Three dead-end roads that meet at the junction "hub", at the origin. */
  static RoadNetwork star(double armM) {
    return new RoadNetwork(
        List.of(arm("east", armM, 0), arm("north", 0, armM), arm("west", -armM, 0)));
  }

  private static Road arm(String end, double x, double y) {
    return new Road("hub", end, new Polyline(List.of(Vec2.ZERO, new Vec2(x, y))), false);
  }

  static TargetSpec steady(String id, double speedMps, Vec2 start) {
    return new TargetSpec(
        id, speedMps, speedMps, 80, 0, FOR_GOOD, Optional.of(start), FOR_GOOD, 0, true);
  }

  /** A target that starts anywhere, goes at 1 to 2 m/s, and stops for up to 6 s every 20 s. */
  static TargetSpec erratic(String id) {
    return new TargetSpec(id, 1, 2, 80, 0, FOR_GOOD, Optional.empty(), 20, 6, true);
  }

  static Fault fault(double atS, Fault.Kind kind, String subject, double forS) {
    return new Fault(atS, kind, subject, forS, 0, Vec2.ZERO);
  }

  static Frame.VehicleTruth hovering(String id, double x, double y) {
    return new Frame.VehicleTruth(id, new Vec3(x, y, 30), 1, VehicleState.WAIT, "");
  }

  /** Has vehicles a and b, which see 10 m; a depot at (0, -20); stations at (3, -20), (50, -20). */
  Scenario scenario() {
    Site depot = site("depot", 0, 0);
    List<VehicleSpec> vehicles =
        Stream.of("a", "b")
            .map(
                id ->
                    new VehicleSpec(
                        id,
                        10,
                        4,
                        0,
                        1,
                        1,
                        100,
                        1,
                        1,
                        0,
                        10,
                        6,
                        false,
                        depot.pads().get(0),
                        new AutopilotSpec("", 1)))
            .toList();
    return new Scenario(
        "star",
        seed,
        1000,
        2,
        0.1,
        roads,
        new GeoPoint(0, 0),
        depot,
        List.of(site("near", 3, 2), site("far", 50, 5)),
        vehicles,
        targets,
        new AirspaceSpec(0, 120, List.of(), List.of()),
        sensing,
        link,
        new Vec2(1, 0),
        new PlannerSpec("paper", horizonS, 5, 1),
        faults);
  }

  World world() {
    return new World(scenario());
  }

  private static Site site(String id, double x, double chargePerS) {
    Vec2 position = new Vec2(x, -20);
    return new Site(id, position, 4, chargePerS, false, List.of(new Pad(id, id, position)));
  }
}
