package org.lomoro.mission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lomoro.executor.Ranges;
import org.lomoro.geo.Box;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.InputException;
import org.lomoro.roads.Road;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.scenario.AirspaceSpec;
import org.lomoro.scenario.CameraFields;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.terrain.Hills;
import org.lomoro.terrain.Landscape;
import org.lomoro.terrain.Structure;

/** The promises of docs/guarantees.md, at the worst that the allowances permit. */
class FlightSurfaceTest {
  private static final Scenario TOWN = Crags.TOWN;
  private static final VehicleSpec VEHICLE = TOWN.vehicles().get(0);
  private static final Vec2 OFF_ROAD = new Vec2(-60, 200);
  private static final int PLACES = 3000;

  static LongStream seeds() {
    return LongStream.range(0, Integer.getInteger("flight.seeds", 6));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void keepsStrayingVehiclesApartClearOfSolidsAndUnderTheCeiling(long seed) {
    Scenario scenario = Crags.of(seed);
    Airspace airspace = new Airspace(scenario);
    AirspaceSpec spec = scenario.airspace();
    Landscape land = scenario.landscape();
    SplittableRandom random = new SplittableRandom(seed);
    double leastClearM = Double.POSITIVE_INFINITY;
    double mostUpM = 0;
    double leastApartM = Double.POSITIVE_INFINITY;
    double leastAltitudeM = Double.POSITIVE_INFINITY;
    for (int i = 0; i < PLACES; i++) {
      // A barred place gives a point on the very edge, where a turn may use the slack as well.
      Vec2 course = airspace.nearestLegal(Crags.somewhere(random));
      double offM = Areas.TOLERATED_SLACKS * airspace.slackM() + spec.horizontalAllowanceM();
      Vec2 at = course.plus(Crags.heading(random).times(offM));
      Vec3 low = strayed(airspace, 0, at, -1);
      leastClearM = Math.min(leastClearM, distanceToSolidM(land, low, spec.clearanceM()));
      leastAltitudeM =
          Math.min(leastAltitudeM, airspace.layerZ(VEHICLE, 0, course) - land.groundZ(course));
      mostUpM =
          Math.max(mostUpM, strayed(airspace, airspace.layers() - 1, at, 1).z() - land.groundZ(at));
      Vec2 uphill = airspace.surface().slope(at).unit().times(random.nextDouble(3));
      leastApartM =
          Math.min(
              leastApartM,
              strayed(airspace, 0, at.plus(uphill), 1).distanceTo(strayed(airspace, 1, at, -1)));
    }

    assertThat(leastClearM).isGreaterThanOrEqualTo(spec.clearanceM());
    assertThat(mostUpM).isLessThanOrEqualTo(spec.ceilingM());
    assertThat(leastApartM).isBetween(spec.separationM(), 1.25 * spec.separationM());
    assertThat(leastAltitudeM).isGreaterThan(VEHICLE.altitudeM() - 2);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void isSmoothAndNoSteeperThanItSaysEvenBeyondItsExtent(long seed) {
    FlightSurface surface = FlightSurface.of(Crags.of(seed));
    SplittableRandom random = new SplittableRandom(seed);
    double steepest = 0;
    double mostOff = 0;
    double mostBendPerM = 0;
    for (int i = 0; i < PLACES; i++) {
      Vec2 at = Crags.somewhere(random).times(i % 2 == 0 ? 1 : 2.5);
      Vec2 step = Crags.heading(random).times(0.01);
      Vec2 slope = surface.slope(at);
      steepest = Math.max(steepest, slope.norm());
      double riseM = surface.z(at.plus(step)) - surface.z(at);
      mostOff = Math.max(mostOff, Math.abs(riseM - slope.dot(step)) / step.norm());
      double bendPerM = surface.slope(at.plus(step)).distanceTo(slope) / step.norm();
      mostBendPerM = i % 2 == 0 ? Math.max(mostBendPerM, bendPerM) : mostBendPerM;
    }

    assertThat(steepest).isBetween(0.7 * surface.steepest(), surface.steepest());
    assertThat(mostOff).isLessThan(0.002);
    assertThat(mostBendPerM).isLessThan(surface.steepest() / 20);
  }

  @Test
  void changesNothingOnLevelAndEmptyGround() {
    Airspace airspace = new Airspace(TOWN);

    assertThat(airspace.surface().isLevel()).isTrue();
    assertThat(airspace.layerZ(VEHICLE, 2, OFF_ROAD)).isEqualTo(20 + 2 * 5.5);
    assertThat(airspace.surface().barrierAt(new Vec2(1e6, 0))).isEmpty();
  }

  @Test
  void keepsEveryLayerOverBuildingsThatTheLowestClears() {
    Airspace airspace = new Airspace(block(TOWN, OFF_ROAD, 12));

    assertThat(airspace.layers()).isEqualTo(new Airspace(TOWN).layers());
    assertThat(airspace.layerZ(VEHICLE, 0, OFF_ROAD)).isEqualTo(20);
  }

  @Test
  void liftsTheLayersOverALowBuildingAndGoesRoundATower() {
    Airspace low = new Airspace(block(TOWN, OFF_ROAD, 15));
    Airspace tall = new Airspace(block(TOWN, OFF_ROAD, 70));
    Vec2 aside = new Vec2(60, 0);

    assertThat(low.isLegal(OFF_ROAD)).isTrue();
    assertThat(low.layerZ(VEHICLE, 0, OFF_ROAD)).isBetween(15 + 5 + 1.25, 23.0);
    assertThat(tall.surface().barrierAt(OFF_ROAD)).contains(Barrier.TOO_TALL);
    assertThat(tall.layers()).isEqualTo(new Airspace(TOWN).layers());
    assertThat(tall.route(OFF_ROAD.minus(aside), OFF_ROAD.plus(aside)).lengthM())
        .isBetween(125.0, 150.0);
  }

  @Test
  void givesUpAMountainAndAGorgeBesideTheTownAndKeepsItsRoads() {
    Box town = TOWN.roads().bounds().grownBy(60);
    Scenario scenario =
        Hills.shaped(
            TOWN,
            p -> 2 * (Math.max(0, p.x() - town.high().x()) + Math.min(0, p.x() - town.low().x())));
    Airspace airspace = new Airspace(scenario);
    FlightSurface surface = airspace.surface();

    assertThat(surface.barrierAt(new Vec2(town.high().x() + 80, 0))).contains(Barrier.TOO_STEEP);
    assertThat(surface.barrierAt(new Vec2(town.low().x() - 80, 0))).contains(Barrier.PAST_CEILING);
    assertThat(surface.barrierAt(new Vec2(0, 5000))).contains(Barrier.BEYOND_COVER);
    assertThat(airspace.isLegal(new Vec2(0, 5000))).isFalse();
    assertThat(TOWN.roads().roads())
        .allMatch(road -> surface.barrierAt(road.shape().start()).isEmpty());
    assertThat(airspace.layers()).isGreaterThanOrEqualTo(new Airspace(TOWN).layers() - 2);
  }

  @Test
  void followsAnEvenSlopeAtTheStatedAltitude() {
    Scenario scenario = Hills.shaped(TOWN, p -> p.x() / 4);
    Airspace airspace = new Airspace(scenario);
    Vec3 point = OFF_ROAD.atHeight(airspace.layerZ(VEHICLE, 3, OFF_ROAD));

    assertThat(airspace.surface().slope(OFF_ROAD).x()).isCloseTo(0.25, within(0.01));
    assertThat(airspace.layerZ(VEHICLE, 0, OFF_ROAD) - scenario.landscape().groundZ(OFF_ROAD))
        .isBetween(20.0, 24.0);
    assertThat(airspace.layerAt(point)).isEqualTo(3);
  }

  @Test
  void countsOnlyOnWhatACameraSeesUpAndDownASlope() {
    Scenario level =
        CameraFields.with("count: 4, altitude_m: 16, camera: {fov_deg: 90, max_range_m: 50}");
    Scenario scenario = Hills.shaped(level, p -> p.x() / 4);
    Airspace airspace = new Airspace(scenario);
    VehicleSpec vehicle = scenario.vehicles().get(0);
    for (int layer = 0; layer <= airspace.highestLayer(vehicle); layer++) {
      double z = airspace.layerZ(vehicle, layer, Vec2.ZERO);
      double sightM = airspace.sightM(vehicle, layer);

      assertThat(sightM).isBetween(8.0, new Airspace(level).sightM(vehicle, layer) + 2);
      assertThat(vehicle.sensor().rangeM(z - sightM / 4)).isGreaterThan(sightM);
      assertThat(vehicle.sensor().rangeM(z + sightM / 4)).isGreaterThan(sightM);
    }
    assertThat(airspace.sightM(vehicle, 0)).isLessThan(new Airspace(level).sightM(vehicle, 0) - 2);
  }

  @Test
  void keepsToItsFencesAndItsOneAltitudeWithNoSeparation() {
    List<Vec2> zone = Ranges.rectangle(-100, 150, -20, 250);
    Airspace airspace =
        new Airspace(
            Hills.shaped(TOWN, p -> p.x() / 4)
                .withAirspace(new AirspaceSpec(0, 40, List.of(), List.of(zone))));

    assertThat(airspace.problems()).isEmpty();
    assertThat(airspace.layers()).isEqualTo(1);
    assertThat(airspace.isLegal(OFF_ROAD)).isFalse();
    assertThat(airspace.layerZ(VEHICLE, 0, new Vec2(200, 0))).isBetween(70.0, 90.0);
  }

  @Test
  void isTheSameForEveryProcessAndEverySizeOfFleet() {
    Scenario one = Crags.of(1);
    FlightSurface first = FlightSurface.of(one);
    FlightSurface second = FlightSurface.of(Crags.of(1).withVehicles(one.vehicles().subList(0, 1)));

    assertThat(second).isNotSameAs(first);
    assertThat(second.z(OFF_ROAD)).isEqualTo(first.z(OFF_ROAD));
    assertThat(second.layers()).isEqualTo(first.layers());
    assertThat(second.barred().equalsExact(first.barred())).isTrue();
  }

  @Test
  void doesNotTurnOnTheLastBitsOfItsRoads() {
    Scenario one = Crags.of(1);
    Vec2 hair = new Vec2(-1e-11, -1e-11);
    List<Road> nudged = new ArrayList<>();
    for (Road road : one.roads().roads()) {
      Polyline shape = new Polyline(road.shape().points().stream().map(hair::plus).toList());
      nudged.add(new Road(road.from(), road.to(), shape, road.oneWay()));
    }
    FlightSurface first = FlightSurface.of(one);
    FlightSurface second = FlightSurface.of(one.withRoads(new RoadNetwork(nudged)));

    assertThat(second.extent()).isEqualTo(first.extent());
    assertThat(second.steepest()).isEqualTo(first.steepest());
    assertThat(nudged)
        .allMatch(road -> second.z(road.shape().start()) == first.z(road.shape().start()));
  }

  @Test
  void namesAPadThatABuildingCrowds() {
    Vec2 pad = TOWN.depot().pads().get(0).position();

    assertThat(new Airspace(block(TOWN, pad.plus(new Vec2(-14, 0)), 8)).problems().get(0))
        .contains("4.0 m from building 1", "Move the site");
    assertThat(new Airspace(block(TOWN, pad.plus(new Vec2(-19, 0)), 300)).problems().get(0))
        .contains("a building is too tall", "ceiling_m");
  }

  @Test
  void refusesACeilingThatLeavesNoLayer() {
    Scenario scenario =
        Hills.shaped(TOWN, p -> p.x() / 4)
            .withAirspace(new AirspaceSpec(3, 21.5, List.of(), List.of()));

    assertThatThrownBy(() -> new Airspace(scenario))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Raise airspace.ceiling_m");
  }

  private static Scenario block(Scenario scenario, Vec2 centre, double heightM) {
    return Hills.withBlock(scenario, Box.about(centre, new Vec2(10, 10)), heightM);
  }

  /** A vehicle at a place, as far above or below its layer as both its allowances can put it. */
  private static Vec3 strayed(Airspace airspace, int layer, Vec2 at, int sign) {
    AirspaceSpec spec = airspace.spec();
    Vec2 uphill = airspace.surface().slope(at).unit();
    Vec2 believed = at.plus(uphill.times(sign * spec.horizontalAllowanceM()));
    return at.atHeight(
        airspace.layerZ(VEHICLE, layer, believed) + sign * spec.verticalAllowanceM());
  }

  /** No more than the true distance, if that is under {@code reachM}. */
  private static double distanceToSolidM(Landscape land, Vec3 point, double reachM) {
    Box around = new Box(point.xy(), point.xy()).grownBy(reachM);
    double leastM = point.z() - land.highestGroundZ(around);
    for (Structure building : land.structuresIn(around)) {
      leastM = Math.min(leastM, building.distanceM(point));
    }
    return leastM;
  }
}
