package org.lomoro.executor;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.roads.Road;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.scenario.AirspaceSpec;
import org.lomoro.scenario.AutopilotSpec;
import org.lomoro.scenario.LinkSpec;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.PadLayout;
import org.lomoro.scenario.PlannerSpec;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.SensingSpec;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.VehicleSpec;

/** Scenarios for flight tests, with no targets. */
public final class Ranges {
  public static final double SEPARATION_M = 5;

  /** It says over what area a flight surface is wanted. */
  private static final RoadNetwork ROAD =
      new RoadNetwork(
          List.of(
              new Road(
                  "a", "b", new Polyline(List.of(new Vec2(0, -250), new Vec2(300, 250))), false)));

  private Ranges() {}

  /** The paper's vehicle in open, flat airspace: depot at (25, 25), station "west" at (10, 25). */
  public static Scenario flat() {
    return flat(1.5, 4, false);
  }

  public static Scenario flat(double speedMps, double accelMps2, boolean freeWaiting) {
    Site depot = site("depot", new Vec2(25, 25), 0, 0);
    VehicleSpec vehicle =
        new VehicleSpec(
            "uav_1",
            speedMps,
            accelMps2,
            0,
            3,
            1.5,
            10,
            0.2,
            0.2,
            0,
            3,
            6,
            freeWaiting,
            depot.pads().get(0),
            new AutopilotSpec("", 1));
    return scenario(
        depot,
        site("west", new Vec2(10, 25), 0.2, 0),
        List.of(vehicle),
        new AirspaceSpec(0, 120, List.of(), List.of()));
  }

  /** A field vehicle with separation: 4 depot pads at the origin, 2 of "east" at (300, 0). */
  public static Scenario field() {
    return field(12, 3, List.of(), List.of());
  }

  public static Scenario field(
      double speedMps, double accelMps2, List<Vec2> keepIn, List<List<Vec2>> noFly) {
    Site depot = site("depot", Vec2.ZERO, 0, 4);
    VehicleSpec vehicle =
        new VehicleSpec(
            "uav_1",
            speedMps,
            accelMps2,
            20,
            3,
            1.5,
            1200,
            1,
            1.3,
            120,
            40,
            6,
            false,
            depot.pads().get(0),
            new AutopilotSpec("", 1));
    return scenario(
        depot,
        site("east", new Vec2(300, 0), 0.8, 2),
        List.of(vehicle),
        new AirspaceSpec(SEPARATION_M, 120, keepIn, noFly));
  }

  /** The field range within a keep-in square, with random no-fly polygons away from the sites. */
  public static Scenario fenced(SplittableRandom random) {
    List<List<Vec2>> zones = new ArrayList<>();
    while (zones.size() < 6) {
      Vec2 centre = new Vec2(random.nextDouble(-100, 400), random.nextDouble(-250, 250));
      if (centre.norm() > 95 && centre.distanceTo(new Vec2(300, 0)) > 95) {
        zones.add(star(centre, random.nextInt(3, 14), random));
      }
    }
    return field(
        random.nextDouble(5, 14), random.nextDouble(2, 5), rectangle(-150, -300, 450, 300), zones);
  }

  public static List<Vec2> rectangle(double west, double south, double east, double north) {
    return List.of(
        new Vec2(west, south), new Vec2(east, south), new Vec2(east, north), new Vec2(west, north));
  }

  /** With no pads the site is unlimited, as in a flat world. */
  public static Site site(String id, Vec2 centre, double chargePerS, int pads) {
    List<Vec2> places = PadLayout.positions(centre, Math.max(1, pads), SEPARATION_M);
    return new Site(
        id,
        centre,
        pads == 0 ? 0.5 : PadLayout.radiusM(pads, SEPARATION_M),
        chargePerS,
        pads > 0,
        IntStream.range(0, places.size())
            .mapToObj(i -> new Pad(id + "_" + (i + 1), id, places.get(i)))
            .toList());
  }

  public static Scenario scenario(
      Site depot, Site station, List<VehicleSpec> vehicles, AirspaceSpec airspace) {
    return new Scenario(
        "range",
        1,
        600,
        2,
        0.1,
        ROAD,
        new GeoPoint(0, 0),
        depot,
        List.of(station),
        vehicles,
        List.of(),
        airspace,
        new SensingSpec(10, 0, 0, 0),
        new LinkSpec(0, 0, 0, 3),
        Vec2.ZERO,
        new PlannerSpec("paper", 30, 5, 1),
        List.of());
  }

  /** A range with another station. */
  static Scenario with(Scenario range, Site station) {
    return scenario(range.depot(), station, range.vehicles(), range.airspace());
  }

  /** A range with another vehicle. */
  static Scenario with(Scenario range, VehicleSpec vehicle) {
    return scenario(range.depot(), range.stations().get(0), List.of(vehicle), range.airspace());
  }

  private static List<Vec2> star(Vec2 centre, int corners, SplittableRandom random) {
    double turn = random.nextDouble(Math.PI);
    double roughM = random.nextBoolean() ? 1 : 35;
    List<Vec2> points = new ArrayList<>();
    for (int i = 0; i < corners; i++) {
      double angle = turn + 2 * Math.PI * i / corners;
      double radiusM = 55 - random.nextDouble(roughM);
      points.add(centre.plus(new Vec2(Math.cos(angle), Math.sin(angle)).times(radiusM)));
    }
    return points;
  }
}
