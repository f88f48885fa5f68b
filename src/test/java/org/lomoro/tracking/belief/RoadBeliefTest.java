package org.lomoro.tracking.belief;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.FleetStatus.Stretch;
import org.lomoro.mission.PossiblePaths;
import org.lomoro.mission.TargetEntry;
import org.lomoro.roads.Road;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.scenario.SensorModel;

class RoadBeliefTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final Vec2 EAST = new Vec2(1, 0);
  private static final SensorModel SENSOR = new SensorModel.Disc(40);

  /** A cross of four roads, each 600 m long. */
  private static final RoadNetwork CROSS =
      new RoadNetwork(
          List.of(road("w", -600, 0), road("e", 600, 0), road("n", 0, 600), road("s", 0, -600)));

  private static final BeliefModel MODEL = new BeliefModel(CROSS, 7, 40, 0.2, 1, 0.02, 0);

  private static Road road(String end, double x, double y) {
    return new Road("middle", end, new Polyline(List.of(Vec2.ZERO, new Vec2(x, y))), false);
  }

  /** A walker at 1 to 2 m/s on the west road. */
  private static RoadBelief walker(double x, Vec2 direction, double stopForS, double stopEveryS) {
    TargetEntry entry = new TargetEntry("t", 0, new Vec2(x, 0), direction, 0, 1, 2, stopForS, 200);
    return RoadBelief.of(MODEL, entry, stopEveryS).orElseThrow();
  }

  private static double chance(RoadBelief belief, double nowS, Predicate<Vec2> where) {
    PossiblePaths paths = belief.paths(nowS, 5, 2);
    return IntStream.range(0, paths.count())
        .filter(path -> where.test(paths.at(nowS, path)))
        .mapToDouble(paths::chance)
        .sum();
  }

  /** A sensor that sees nothing from each of these places, for a second. */
  private static void clear(RoadBelief belief, double atS, Vec2... places) {
    for (Vec2 place : places) {
      belief.clear(place.atHeight(20), SENSOR, atS, 1);
    }
  }

  @Test
  void itSpreadsEvenlyThroughAJunctionAndNeverTurnsBack() {
    RoadBelief belief = walker(-20, EAST, 0, NEVER);
    assertThat(chance(belief, 80, place -> place.x() > 30)).isCloseTo(1 / 3.0, within(0.01));
    assertThat(chance(belief, 80, place -> place.y() > 30)).isCloseTo(1 / 3.0, within(0.01));
    assertThat(chance(belief, 80, place -> place.y() < -30)).isCloseTo(1 / 3.0, within(0.01));
  }

  @Test
  void itCoversTheWholeRangeOfSpeeds() {
    RoadBelief belief = walker(-500, EAST, 0, NEVER);
    assertThat(chance(belief, 200, place -> place.x() < -250)).isCloseTo(0.25, within(0.08));
    assertThat(chance(belief, 200, place -> place.x() > -150)).isCloseTo(0.25, within(0.08));
    assertThat(chance(belief, 200, place -> place.x() > -90)).isZero();
  }

  @Test
  void statedStopsLeaveSomeOfItBehind() {
    Predicate<Vec2> behind = place -> place.x() < -410;
    assertThat(chance(walker(-500, EAST, 0, NEVER), 100, behind)).isLessThan(0.01);
    assertThat(chance(walker(-500, EAST, 60, 30), 100, behind)).isGreaterThan(0.4);
  }

  @Test
  void aSensorThatSeesNothingMovesTheWeightToTheOtherRoads() {
    RoadBelief belief = walker(-20, EAST, 0, NEVER);
    clear(belief, 80, new Vec2(70, 0), new Vec2(130, 0));
    assertThat(chance(belief, 80, place -> place.x() > 30)).isStrictlyBetween(0.0, 0.002);
    assertThat(chance(belief, 80, place -> place.y() > 30)).isCloseTo(0.5, within(0.01));
    assertThat(belief.widenIfCleared(90)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1.5, 1.5, 0})
  void aSightingShowsWhichWayItGoesOrThatItStands(double eastMps) {
    RoadBelief belief = walker(-300, Vec2.ZERO, 0, NEVER);
    SplittableRandom noise = new SplittableRandom(1);
    for (double timeS = 0; timeS < 6; timeS += 0.2) {
      belief.see(
          timeS, new Vec2(-300 + eastMps * timeS + noise.nextGaussian(), noise.nextGaussian()));
    }
    assertThat(chance(belief, 26, place -> Math.abs(place.x() + 300 - eastMps * 26) < 15))
        .isGreaterThan(0.8);
  }

  @Test
  void aTargetThatIsNowhereExpectedIsSoughtOnEveryRoadWithinReach() {
    RoadBelief belief = walker(-300, EAST, 0, NEVER);
    clear(
        belief,
        60,
        IntStream.range(0, 8).mapToObj(i -> new Vec2(-450 + 40 * i, 0)).toArray(Vec2[]::new));
    assertThat(belief.widenIfCleared(60.2)).as("a detection may be on its way").isFalse();
    assertThat(belief.widenIfCleared(62)).isTrue();
    assertThat(belief.isLost()).isTrue();
    assertThat(chance(belief, 62, place -> place.x() < -290)).as("turned back").isGreaterThan(0.1);
    assertThat(chance(belief, 62, place -> place.x() > -245 && place.x() < -170))
        .as("blind sensor")
        .isGreaterThan(0.1);
    assertThat(chance(belief, 62, place -> place.x() > 100)).as("out of reach").isZero();

    assertThat(belief.see(70, new Vec2(-380, 0))).isTrue();
    assertThat(belief.isLost()).isFalse();
    assertThat(belief.chances(70).likeliest().x()).isCloseTo(-380, within(5.0));
  }

  @Test
  void aTargetThatIsOnNoRoadIsSoughtOffThemInTheEnd() {
    RoadBelief belief = walker(-300, EAST, 0, NEVER);
    Predicate<Vec2> afield = place -> CROSS.distanceM(place) > 30;
    for (int timeS = 60; timeS <= 280; timeS += 20) {
      assertThat(chance(belief, timeS, afield)).as("at %d s", timeS).isZero();
      for (int along = -600; along <= 600; along += 60) {
        clear(belief, timeS, new Vec2(along, 0), new Vec2(0, along));
      }
      belief.widenIfCleared(timeS + 2);
    }
    assertThat(chance(belief, 282, afield)).isGreaterThan(0.1);
  }

  @Test
  void oneDetectionWhereItCannotBeDoesNotWipeOutTheBelief() {
    RoadBelief belief = walker(-300, EAST, 0, NEVER);
    belief.see(20, new Vec2(400, 0));
    assertThat(chance(belief, 30, place -> place.x() < 0)).isCloseTo(0.5, within(0.01));
  }

  @Test
  void aPlaceAwayFromTheRoadsIsRefused() {
    Vec2 field = new Vec2(200, 200);
    assertThat(walker(-300, EAST, 0, NEVER).see(5, field)).isFalse();
    assertThat(RoadBelief.of(MODEL, new TargetEntry("t", 0, field, EAST, 0, 1, 2, 0, 200), NEVER))
        .isEmpty();
  }

  @Test
  void showingItChangesNothingThatFollows() {
    RoadBelief shown = walker(-20, EAST, 30, 30);
    List<Stretch> stretches = shown.chances(50).stretches();
    assertThat(stretches.stream().mapToDouble(Stretch::chance).sum()).isBetween(0.95, 1 + 1e-9);
    assertThat(stretches).allMatch(one -> one.fromM() < one.toM() && one.fromM() < 100);
    assertThat(shown.paths(80, 5, 4))
        .usingRecursiveComparison()
        .isEqualTo(walker(-20, EAST, 30, 30).paths(80, 5, 4));
  }

  @Test
  void aRestartGoesOnFromTheLastSighting() {
    RoadBelief belief = walker(-300, Vec2.ZERO, 0, NEVER);
    for (double timeS = 10; timeS < 16; timeS += 0.2) {
      belief.see(timeS, new Vec2(-300 - 1.5 * timeS, 0));
    }
    belief.paths(60, 5, 2);
    RoadBelief restarted = RoadBelief.of(MODEL, belief.asEntry(), NEVER).orElseThrow();
    assertThat(chance(restarted, 60, place -> place.x() < -360 && place.x() > -420))
        .isGreaterThan(0.99);
  }

  @Test
  void aBeliefThatIsLeftForADayStaysSmallAndWhole() {
    RoadBelief belief = walker(-20, EAST, 0, NEVER);
    assertThat(chance(belief, 86_400, place -> true)).isCloseTo(1, within(1e-4));
    assertThat(chance(belief, 86_400, place -> place.x() < -1)).isCloseTo(0.25, within(0.15));
  }
}
