package org.lomoro.gazebo;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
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

/** A small 3D scenario, far from the map's origin, that each test changes as it needs. */
final class Field {
  static final double NEVER = Double.POSITIVE_INFINITY;
  static final Vec2 HUB = new Vec2(3000, -2000);

  List<Road> roads = List.of(arm("east", 120, 0), arm("north", 0, 120), arm("west", -120, 0));
  List<String> vehicles = List.of("uav_1", "uav_2");
  List<TargetSpec> targets = List.of(target("target_1", 3, 0, NEVER));
  double altitudeM = 10;
  int depotPads = 2;

  static Vec2 at(double eastM, double northM) {
    return HUB.plus(new Vec2(eastM, northM));
  }

  static TargetSpec target(String id, double speedMps, double enterS, double leaveS) {
    return new TargetSpec(
        id, speedMps, speedMps, 80, enterS, leaveS, Optional.of(at(40, 0)), NEVER, 0, true);
  }

  static Road road(String from, String to, boolean oneWay, Vec2... points) {
    return new Road(from, to, new Polyline(List.of(points)), oneWay);
  }

  Scenario scenario() {
    Site depot = site("depot", at(0, -30), 0, depotPads);
    List<VehicleSpec> fleet = new ArrayList<>();
    for (String id : vehicles) {
      Pad home = depot.pads().get(fleet.size() % depotPads);
      fleet.add(
          new VehicleSpec(
              id,
              8,
              3,
              altitudeM,
              2,
              1,
              100,
              1,
              1,
              10,
              15,
              3,
              false,
              home,
              new AutopilotSpec("", fleet.size() + 1)));
    }
    return new Scenario(
        "field <&> --",
        1,
        600,
        2,
        0.1,
        new RoadNetwork(roads),
        new GeoPoint(-1.2921, 36.8219),
        depot,
        List.of(site("dock", at(60, -30), 2, 12)),
        fleet,
        targets,
        new AirspaceSpec(
            3,
            50,
            List.of(at(-150, -60), at(150, -60), at(150, 150), at(-150, 150)),
            List.of(List.of(at(30, 30), at(50, 30), at(50, 60), at(30, 60)))),
        new SensingSpec(10, 0, 0, 0),
        new LinkSpec(0, 0, 0, 3),
        new Vec2(1.5, -0.5),
        new PlannerSpec("paper", 5, 5, 1),
        List.of());
  }

  private static Road arm(String end, double eastM, double northM) {
    return road("hub", end, false, HUB, at(eastM, northM));
  }

  private static Site site(String id, Vec2 centre, double chargePerS, int count) {
    List<Pad> pads = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      pads.add(new Pad(id + "_" + (i + 1), id, centre.plus(new Vec2(6 * i, 0))));
    }
    return new Site(id, centre, 6 * count, chargePerS, true, pads);
  }
}
