package org.lomoro.cli.setup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.lomoro.cli.setup.Finding.Level;
import org.lomoro.geo.Box;
import org.lomoro.geo.Jts;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Words;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.Barrier;
import org.lomoro.mission.FlightSurface;
import org.lomoro.roads.Road;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.TargetSpec;
import org.lomoro.terrain.Landscape;

/** What the terrain and the buildings mean for a mission, and what is assumed without them. */
final class LieOfTheLand {
  private static final int SAMPLES = 1000;
  private static final int MOST_PLACES = 3;

  /** Barred roads this far apart are named as different places. */
  private static final double APART_M = 150;

  /** A grade is taken over this much road to either side, so that no kerb or wall counts. */
  private static final double GRADE_HALF_M = 25;

  /** The steepest streets in the world. A coarse model gives it to a few roads under a cliff. */
  private static final double STEEPEST_STREET = 0.35;

  /** Heights that make more of the roads steeper than that are probably not metres. */
  private static final double ODD_SHARE = 0.2;

  /** Lower ground than this is rarely dry, and the noise of a satellite's model stays above it. */
  private static final double SEA_FLOOR_M = -20;

  private final Scenario scenario;
  private final Landscape land;
  private final Airspace airspace;
  private final List<Finding> findings = new ArrayList<>();

  private LieOfTheLand(Scenario scenario, Airspace airspace) {
    this.scenario = scenario;
    land = scenario.landscape();
    this.airspace = airspace;
  }

  static List<Finding> review(Scenario scenario, Reach type) {
    LieOfTheLand check = new LieOfTheLand(scenario, type.airspace());
    check.assumptions();
    check.land.notes().forEach(note -> check.findings.add(new Finding(Level.NOTE, note)));
    if (check.land.hasTerrain()) {
      check.heights();
      check.pads();
    }
    if (!check.land.isLevel()) {
      check.barriers();
      check.flight(type);
    }
    return check.findings;
  }

  private void assumptions() {
    if (scenario.isGeoreferenced() && !scenario.isFlat() && !land.hasTerrain()) {
      add(
          Level.NOTE,
          "The ground is taken as level%s. Before a real flight, give the site's terrain (init --terrain FILE)%s.",
          land.isLevel() ? " and empty" : "",
          land.isLevel() ? " and set map.buildings: true" : "");
    } else if (land.hasTerrain() && land.structures().isEmpty()) {
      add(
          Level.NOTE,
          "The ground is taken as bare. If the site has buildings, use a map that holds them and set map.buildings: true, or raise airspace.clearance_m above them.");
    }
  }

  private void heights() {
    double steepM = 0;
    for (Road road : scenario.roads().roads()) {
      Polyline shape = road.shape();
      int pieces = (int) Math.max(1, Math.round(shape.lengthM() / (2 * GRADE_HALF_M)));
      double pieceM = shape.lengthM() / pieces;
      for (int i = 0; i < pieces; i++) {
        double riseM =
            land.groundZ(shape.at((i + 1) * pieceM)) - land.groundZ(shape.at(i * pieceM));
        steepM += Math.abs(riseM) > STEEPEST_STREET * pieceM ? pieceM : 0;
      }
    }
    if (steepM > ODD_SHARE * scenario.roads().lengthM()) {
      add(
          Level.WARNING,
          "Terrain: it makes %.0f%% of the roads steeper than any street (%.0f%%), so its heights may be in feet. If they are, give the file unit: ft, or init --terrain-unit ft.",
          100 * steepM / scenario.roads().lengthM(),
          100 * STEEPEST_STREET);
    }
    double lowestM = aboveSeaM(land.lowestGroundZ(land.extent().orElseThrow()));
    if (lowestM < SEA_FLOOR_M) {
      add(
          Level.WARNING,
          "Terrain: it goes down to %.0f m below sea level. If that is the sea floor, vehicles would follow it under water: use a model of the water's surface, or fence the water off.",
          -lowestM);
    }
  }

  private void pads() {
    for (Site site : scenario.sites()) {
      Pad steepest = Collections.max(site.pads(), Comparator.comparingDouble(this::slopeAt));
      if (slopeAt(steepest) > SiteGround.LEVEL_ENOUGH) {
        add(
            Level.WARNING,
            "Pads: the terrain slopes by %.0f degrees at pad %s (%s), and a vehicle should stand on %.0f or less. Move %s to level ground, unless it is on a terrace or a platform.",
            Math.ceil(Math.toDegrees(Math.atan(slopeAt(steepest)))),
            steepest.id(),
            Finding.place(scenario, steepest.position()),
            Math.toDegrees(Math.atan(SiteGround.LEVEL_ENOUGH)),
            site.id());
      }
    }
  }

  private double slopeAt(Pad pad) {
    return SiteGround.slopeAt(land, pad.position());
  }

  private void barriers() {
    FlightSurface surface = airspace.surface();
    Map<Barrier, List<RoadSample>> under = new EnumMap<>(Barrier.class);
    for (RoadSample sample : RoadSample.along(scenario.roads(), SAMPLES)) {
      surface
          .barrierAt(sample.position())
          .ifPresent(
              barrier -> under.computeIfAbsent(barrier, key -> new ArrayList<>()).add(sample));
    }
    under.forEach(
        (barrier, samples) ->
            add(
                Level.NOTE,
                "No vehicle flies over %s of road, where %s: near %s. Routes go round.",
                Words.distance(samples.stream().mapToDouble(RoadSample::lengthM).sum()),
                barrier.words(),
                places(samples.stream().map(RoadSample::position).toList())));
    Box roads = scenario.roads().bounds();
    Geometry barred = surface.barred();
    Geometry among =
        barred.intersection(
            barred
                .getFactory()
                .toGeometry(new Envelope(Jts.point(roads.low()), Jts.point(roads.high()))));
    if (under.isEmpty() && among.getArea() > 0) {
      Point inside = among.getInteriorPoint();
      Vec2 place = new Vec2(inside.getX(), inside.getY());
      add(
          Level.NOTE,
          "No vehicle flies over %.1f hectares between the roads, such as near %s, where %s. Routes go round.",
          Math.max(0.1, among.getArea() / 1e4),
          Finding.place(scenario, place),
          surface.barrierAt(place).orElse(Barrier.TOO_STEEP).words());
    }
  }

  private String places(List<Vec2> all) {
    List<Vec2> named = new ArrayList<>();
    for (Vec2 place : all) {
      if (named.stream().allMatch(other -> other.distanceTo(place) > APART_M)) {
        named.add(place);
      }
    }
    return named.stream()
            .limit(MOST_PLACES)
            .map(place -> Finding.place(scenario, place))
            .collect(Collectors.joining("; "))
        + (named.size() > MOST_PLACES
            ? "; and " + Words.count(named.size() - MOST_PLACES, "other place")
            : "");
  }

  private void flight(Reach type) {
    FlightSurface surface = airspace.surface();
    add(
        Level.OK,
        "Landscape %s: %s the ceiling, on slopes of up to %.0f%%, and up to %.0f m higher than on level ground.",
        land.fingerprint(),
        airspace.isLayered()
            ? Words.count(airspace.layers(), "layer") + " under"
            : "vehicles stay under",
        100 * surface.steepest(),
        surface.liftM());
    double fastestMps =
        scenario.targets().stream().mapToDouble(TargetSpec::maxSpeedMps).max().orElse(0);
    if (type.slowestMps() < Math.min(fastestMps, type.cruiseMps())) {
      add(
          Level.WARNING,
          "Slopes: on the steepest, %s makes only %.1f m/s within its climb_mps and descent_mps, and a target goes at up to %s. Raise those rates if the vehicle can.",
          type.vehicle().id(),
          type.slowestMps(),
          Words.number(fastestMps));
    }
    if (land.hasTerrain()
        && scenario.vehicles().stream().anyMatch(spec -> spec.climbEnergy(1) == 0)) {
      add(
          Level.NOTE,
          "Climbs cost time but no extra energy, as a vehicle has no drain for them. Give it drain_per_s.climb; 'lomoro calibrate' fits one.");
    }
  }

  private double aboveSeaM(double z) {
    return z + land.originAboveSeaM().orElseThrow();
  }

  private void add(Level level, String format, Object... values) {
    findings.add(Finding.of(level, format, values));
  }
}
