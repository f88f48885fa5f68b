package org.lomoro.sight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.lomoro.geo.Box;
import org.lomoro.geo.Jts;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.roads.Road;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.roads.Stretch;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.SensorModel;
import org.lomoro.terrain.Hills;
import org.lomoro.terrain.Landscape;
import org.lomoro.terrain.Structure;

class LinesOfSightTest {
  private static final Box TOWN = Streets.box(-80, -80, 80, 80);
  private static final SensorModel DISC = new SensorModel.Disc(40);
  private static final double MARCH_STEP_M = 0.05;

  /** A line that passes this near to a roof or to the ground may be judged either way. */
  private static final double GRAZING_M = 0.15;

  /** Rough hills with sixteen turned buildings on them, every other one with a courtyard. */
  private static Scenario town(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double phase = random.nextDouble(6);
    Scenario hills =
        Hills.shaped(
            Streets.cross(),
            p -> 9 * Math.sin(p.x() / 13 + phase) * Math.cos(p.y() / 17) + p.x() / 8);
    List<Structure> buildings = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      Vec2 centre = somewhere(random);
      double turn = random.nextDouble(6);
      double sizeM = random.nextDouble(8, 18);
      int corners = random.nextInt(3, 8);
      List<List<Vec2>> holes =
          i % 2 == 0 ? List.of() : List.of(ring(centre, sizeM / 2.5, turn, corners));
      List<Vec2> outline = ring(centre, sizeM, turn, corners);
      buildings.add(
          hills.landscape().standing("b", outline, holes, random.nextDouble(4, 30), true));
    }
    return hills.withLandscape(hills.landscape().withStructures(buildings));
  }

  private static List<Vec2> ring(Vec2 centre, double radiusM, double turn, int corners) {
    List<Vec2> ring = new ArrayList<>();
    for (int i = 0; i < corners; i++) {
      double angle = turn + 2 * Math.PI * i / corners;
      ring.add(centre.plus(new Vec2(Math.cos(angle), Math.sin(angle)).times(radiusM)));
    }
    return ring;
  }

  private static Vec2 somewhere(SplittableRandom random) {
    return TOWN.low()
        .plus(new Vec2(random.nextDouble(), random.nextDouble()).times(TOWN.size().x()));
  }

  private static Vec2 near(Vec2 place, SplittableRandom random) {
    return place.plus(new Vec2(random.nextDouble(-28, 28), random.nextDouble(-28, 28)));
  }

  /**
   * The plain way, with JTS for the footprints: the least height of the line over what is below.
   */
  private static double marchedM(
      Landscape land, List<Polygon> footprints, Vec3 eye, Vec2 place, double stepM) {
    Vec3 target = place.atHeight(land.groundZ(place) + LinesOfSight.TARGET_HEIGHT_M);
    int steps = 1 + (int) (eye.distanceTo(target) / stepM);
    double leastM = Double.POSITIVE_INFINITY;
    for (int step = 0; step <= steps; step++) {
      Vec3 at = target.plus(eye.minus(target).times((double) step / steps));
      leastM = Math.min(leastM, at.z() - land.groundZ(at.xy()));
      for (int i = 0; i < footprints.size(); i++) {
        if (SimplePointInAreaLocator.locate(Jts.point(at.xy()), footprints.get(i))
            != Location.EXTERIOR) {
          leastM = Math.min(leastM, at.z() - land.structures().get(i).topZ());
        }
      }
    }
    return leastM;
  }

  private static Polygon footprint(Structure building) {
    GeometryFactory jts = new GeometryFactory();
    return jts.createPolygon(
        jts.createLinearRing(Jts.ring(building.outline())),
        building.holes().stream()
            .map(hole -> jts.createLinearRing(Jts.ring(hole)))
            .toArray(LinearRing[]::new));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void linesAgreeWithAPlainRayMarch(long seed) {
    Scenario scenario = town(seed);
    Landscape land = scenario.landscape();
    List<Polygon> footprints = land.structures().stream().map(LinesOfSightTest::footprint).toList();
    LinesOfSight lines = LinesOfSight.of(scenario);
    SplittableRandom random = new SplittableRandom(seed);
    List<String> outcomes = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      Vec2 place = somewhere(random);
      Vec2 over = near(place, random);
      Vec3 eye = over.atHeight(land.topZ(over) + 1 + 40 * Math.pow(random.nextDouble(), 3));
      double clearM = marchedM(land, footprints, eye, place, MARCH_STEP_M);
      if (clearM > 0 && lines.cover(eye, place).isPresent()) {
        // The march may have stepped over the tip of a corner.
        clearM = marchedM(land, footprints, eye, place, MARCH_STEP_M / 50);
      }
      if (Math.abs(clearM) > GRAZING_M) {
        assertThat(lines.cover(eye, place).isEmpty())
            .as("seed %d: %s from %s", seed, place, eye)
            .isEqualTo(clearM > 0);
        outcomes.add(lines.cover(eye, place).map(Cover::label).orElse("clear"));
      }
    }
    assertThat(outcomes).hasSizeGreaterThan(380).contains("clear", "buildings", "terrain");
  }

  @ParameterizedTest
  @ValueSource(longs = {5, 6})
  void aSkylineClaimsNoViewThatIsBlockedAndMostThatAreClear(long seed) {
    Scenario scenario = town(seed);
    LinesOfSight lines = LinesOfSight.of(scenario);
    SplittableRandom random = new SplittableRandom(seed);
    int clear = 0;
    int claimed = 0;
    int wrong = 0;
    for (int i = 0; i < 2000; i++) {
      LocalSkyline skyline = lines.skyline(somewhere(random));
      Vec2 off = near(Vec2.ZERO, random);
      Vec2 over = skyline.place().plus(off);
      double z = scenario.landscape().topZ(over) + random.nextDouble(10, 50);
      boolean isClear = lines.cover(over.atHeight(z), skyline.place()).isEmpty();
      boolean isClaimed = skyline.isOpenTo(off.x(), off.y(), z);
      clear += isClear ? 1 : 0;
      claimed += isClaimed ? 1 : 0;
      wrong += isClaimed && !isClear ? 1 : 0;
      assertThat(isClaimed || off.norm() >= skyline.openM(z)).isTrue();
    }
    // A corner between two of its directions can rise a little above both.
    assertThat(wrong).isLessThan(6);
    assertThat(claimed).isGreaterThan(clear * 9 / 10);
  }

  @Test
  void aStreetIsSeenAlongItsLengthAndNotAcrossItsRoofs() {
    LinesOfSight lines = LinesOfSight.of(Streets.walled(Streets.cross(), 50, 250, 20));
    Vec2 place = new Vec2(150, 0);
    assertThat(lines.sees(DISC, new Vec3(112, 0, 30), place)).isTrue();
    assertThat(lines.sees(DISC, new Vec3(150, 5, 30), place)).isTrue();
    assertThat(lines.cover(new Vec3(150, 7, 30), place)).contains(Cover.BUILDINGS);
    assertThat(lines.sees(DISC, new Vec3(109, 0, 30), place)).isFalse();
  }

  @Test
  void aCameraSeesByItsHeightAboveTheTargetsGround() {
    LinesOfSight lines = LinesOfSight.of(Hills.shaped(Streets.cross(), p -> p.x() / 2));
    SensorModel camera = new SensorModel.Cone(Math.PI / 4, 200);
    Vec3 pose = new Vec3(0, 0, 30);
    assertThat(lines.sees(camera, pose, new Vec2(19, 0))).isTrue();
    assertThat(lines.sees(camera, pose, new Vec2(21, 0))).isFalse();
    assertThat(lines.sees(camera, pose, new Vec2(-59, 0))).isTrue();
    assertThat(lines.sees(camera, pose, new Vec2(-61, 0))).isFalse();
  }

  @Test
  void aTunnelHidesItsOwnRoadAndNotTheStreetThatCrossesOverIt() {
    Road under = new Road("w", "e", Streets.line(-100, 0, 100, 0), false);
    Road over = new Road("s", "n", Streets.line(0, -100, 0, 100), false);
    Scenario roads = Streets.cross().withRoads(new RoadNetwork(List.of(under, over)));
    LinesOfSight lines = LinesOfSight.of(Streets.tunnelled(roads, Streets.line(-50, 0, 50, 0)));

    for (double m = -3; m <= 3; m += 0.25) {
      assertThat(lines.overhead(new Vec2(0, m))).as("the street at %s", m).isEmpty();
      assertThat(lines.overhead(new Vec2(m + 0.1, 0))).contains(Cover.TUNNEL);
    }
    assertThat(lines.sees(DISC, new Vec3(49, 0, 30), new Vec2(49, 0))).isFalse();
    assertThat(lines.sees(DISC, new Vec3(49, 0, 30), new Vec2(50.1, 0))).isTrue();
    assertThat(lines.overhead(new Vec2(30, 3))).contains(Cover.TUNNEL);
    assertThat(lines.overhead(new Vec2(30, 5))).isEmpty();
  }

  @Test
  void aRoadThroughAFootprintIsUnderItsRoofUnlessItIsABridge() {
    Scenario built = Hills.withBlock(Streets.cross(), Streets.box(100, -1, 120, 20), 15);
    Vec2 place = new Vec2(110, 0);
    assertThat(LinesOfSight.of(built).overhead(place)).contains(Cover.BUILDINGS);
    assertThat(LinesOfSight.of(bridged(built)).sees(DISC, new Vec3(110, 30, 30), place)).isTrue();
  }

  @Test
  void aTargetOnABridgeIsOnItsDeckAndNotInTheValley() {
    Scenario valley = Hills.shaped(Streets.cross(), p -> Math.min(40, Math.abs(p.x() - 110) * 2));
    SensorModel camera = new SensorModel.Cone(Math.PI / 4, 200);
    Vec2 place = new Vec2(110, 0);
    Vec3 pose = place.atHeight(20);
    assertThat(LinesOfSight.of(bridged(valley)).rangeM(camera, pose, place))
        .isCloseTo(20, within(0.01));
    assertThat(LinesOfSight.of(valley).rangeM(camera, pose, place)).isGreaterThan(50);
  }

  private static Scenario bridged(Scenario scenario) {
    Stretch bridge = Stretch.of(scenario.roads(), 0, 70, 150, Stretch.Kind.BRIDGE);
    return scenario.withRoads(scenario.roads().withStretches(List.of(bridge)));
  }
}
