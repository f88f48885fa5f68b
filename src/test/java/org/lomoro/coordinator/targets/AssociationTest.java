package org.lomoro.coordinator.targets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lomoro.coordinator.targets.Crossroads.EAST;
import static org.lomoro.coordinator.targets.Crossroads.WEST;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Covariance;
import org.lomoro.mission.Detection;
import org.lomoro.mission.Event;
import org.lomoro.mission.Measurement;
import org.lomoro.mission.PossiblePaths;
import org.lomoro.mission.TargetEntry;
import org.lomoro.scenario.WatchRule;

/** Measurements whose ids are local or absent, as the coordinator's targets take them. */
class AssociationTest {
  private static final String LOCAL = "per_sighting";

  private static DoubleFunction<Vec2> walk(double x, double eastMps) {
    return timeS -> new Vec2(x + eastMps * timeS, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "PATROL, per_sighting, true",
    "PATROL, per_sighting, false",
    "PATROL, absent, false",
    "CROSSINGS, per_sighting, true",
    "CROSSINGS, per_sighting, false",
    "CROSSINGS, absent, true"
  })
  void oneWalkerSeenByThreeVehiclesInTurnStaysOneTarget(
      WatchRule rule, String ids, boolean announced) {
    Crossroads roads = new Crossroads(rule, ids);
    DoubleFunction<Vec2> walker = walk(-600, 1.5);
    if (announced) {
      roads.announce("walker", -600, EAST);
    }
    for (int turn = 1; turn <= 3; turn++) {
      String vehicle = "uav_" + turn;
      String id = String.valueOf(7 * turn);
      roads.until(50 * turn - 8).until(50 * turn, t -> roads.watch(vehicle, id, walker.apply(t)));
    }

    String name = announced ? "walker" : "track_1";
    assertThat(roads.events(Event.Kind.TARGET_ADDED)).hasSize(1);
    assertThat(roads.ids()).containsExactly(name);
    assertThat(roads.attributed).hasSize(3 * 40).allMatch(seen -> seen.target().equals(name));
    assertThat(roads.errorM(name, walker.apply(150))).isLessThan(6);
    assertThat(roads.events).noneMatch(event -> event.kind().alert());
  }

  @ParameterizedTest
  @EnumSource(WatchRule.class)
  void twoVehiclesThatDisagreeALittleSeeOneNewTarget(WatchRule rule) {
    Crossroads roads = new Crossroads(rule, LOCAL);
    roads.until(
        30,
        t -> {
          roads.watch("uav_1", "1", new Vec2(-598 + 1.5 * t, 1));
          roads.watch("uav_2", "1", new Vec2(-601 + 1.5 * t, -1));
        });

    assertThat(roads.events(Event.Kind.TARGET_ADDED)).hasSize(1);
  }

  @Test
  void aDetectorThatGivesANewIdInEveryImageStillShowsOneTarget() {
    Crossroads roads = new Crossroads(WatchRule.PATROL, LOCAL).announce("walker", -600, EAST);
    roads.until(20, t -> roads.watch("uav_1", "box at " + t, new Vec2(-600 + 1.5 * t, 0)));

    assertThat(roads.ids()).containsExactly("walker");
    assertThat(roads.targets.lastLookS("walker")).isGreaterThan(19);
  }

  @ParameterizedTest
  @CsvSource({"per_sighting, 1", "per_sighting, 60", "absent, 60", "stable, 60"})
  void falseDetectionsStartNoTargetAndMoveNone(String ids, double perMin) {
    Crossroads roads = new Crossroads(WatchRule.PATROL, ids, 2, "false_per_min: " + perMin, 1);
    roads.announce("walker", -500, WEST);
    roads.until(
        200,
        t -> {
          if (roads.random.nextDouble() < 0.2) {
            roads.detect("uav_1", "false at " + t, roads.noisy(new Vec2(-500 - 1.5 * t, 0), 25));
          }
        });

    assertThat(roads.events(Event.Kind.TARGET_ADDED)).hasSize(1);
    assertThat(roads.attributed).isEmpty();
    assertThat(roads.dropped).isEmpty();
  }

  @Test
  void aBurstOfFalseDetectionsDoesNotTakeAwayWhereTheTargetMayBe() {
    Crossroads roads = new Crossroads(WatchRule.PATROL, LOCAL).announce("walker", -30, EAST);
    Vec2 bush = new Vec2(0, 90);
    roads.until(80).until(80.8, t -> roads.watch("uav_1", "1", bush));
    roads.until(86, t -> roads.hover("uav_1", bush));

    PossiblePaths paths =
        roads.targets.patrolled().target("walker").orElseThrow().belief().paths(86, 1, 2);
    assertThat(chanceNear(paths, 86, new Vec2(100, 0))).isGreaterThan(0.3);
    assertThat(chanceNear(paths, 86, new Vec2(0, -100))).isGreaterThan(0.3);
  }

  private static double chanceNear(PossiblePaths paths, double timeS, Vec2 place) {
    double sum = 0;
    for (int path = 0; path < paths.count(); path++) {
      sum += paths.at(timeS, path).distanceTo(place) < 60 ? paths.chance(path) : 0;
    }
    return sum;
  }

  @ParameterizedTest
  @CsvSource({"PATROL, per_sighting", "PATROL, absent", "CROSSINGS, per_sighting"})
  void twoThatMeetAreToldApartByTheirDirections(WatchRule rule, String ids) {
    Crossroads roads = new Crossroads(rule, ids);
    roads.announce("eastbound", -590, EAST).announce("westbound", -410, WEST);
    DoubleFunction<Vec2> eastbound = walk(-590, 1.5);
    DoubleFunction<Vec2> westbound = walk(-410, -1.5);
    roads.until(54);
    roads.until(
        72,
        t -> {
          roads.detect("uav_1", "1", westbound.apply(t));
          roads.detect("uav_1", "2", eastbound.apply(t));
          roads.hover("uav_1", new Vec2(-500, 0));
        });

    assertThat(roads.ids()).hasSize(2);
    assertThat(roads.errorM("eastbound", eastbound.apply(72))).isLessThan(6);
    assertThat(roads.errorM("westbound", westbound.apply(72))).isLessThan(6);
  }

  @Test
  void twoWithoutIdsThatPassEachOtherKeepTheirNames() {
    for (long seed = 1; seed <= 20; seed++) {
      Crossroads roads = new Crossroads(WatchRule.PATROL, "absent", 2, "", seed);
      roads.announce("eastbound", -520, EAST).announce("westbound", -480, WEST);
      roads.until(
          24,
          t -> {
            roads.detect("uav_1", "", new Vec2(-520 + 1.5 * t, 0));
            roads.detect("uav_1", "", new Vec2(-480 - 1.5 * t, 0));
          });

      assertThat(roads.errorM("eastbound", new Vec2(-484, 0))).as("seed %d", seed).isLessThan(6);
    }
  }

  /** Each by itself is likeliest to be the one in front, whose belief is the narrower. */
  @ParameterizedTest
  @EnumSource(WatchRule.class)
  void twoInOneImageAreNeverOneTarget(WatchRule rule) {
    Crossroads roads = new Crossroads(rule, LOCAL).announce("behind", -680, EAST);
    roads.until(90).announce("in front", -530, EAST).until(100);
    roads.until(
        106,
        t -> {
          roads.detect("uav_1", "1", new Vec2(-665 + 1.5 * t, 0));
          roads.detect("uav_1", "2", new Vec2(-673 + 1.5 * t, 0));
        });

    assertThat(roads.ids()).hasSize(2);
    assertThat(roads.errorM("in front", new Vec2(-506, 0))).isLessThan(4);
    assertThat(roads.errorM("behind", new Vec2(-514, 0))).isLessThan(4);
  }

  @Test
  void aSightingThatMayBeEitherIsSaidToBeAndTheOtherIsSoughtWhereBothMayBe() {
    Crossroads roads = new Crossroads(WatchRule.PATROL, LOCAL).announce("older", -60, EAST);
    roads.until(20).announce("newer", 30, WEST).until(100);
    roads.until(106, t -> roads.watch("uav_1", "1", new Vec2(0, 1.5 * (t - 40)))).until(108);

    String seen = roads.attributed.get(0).target();
    String other = seen.equals("older") ? "newer" : "older";
    Event doubt = roads.events(Event.Kind.IDENTITY_IN_DOUBT).get(0);
    assertThat(doubt.message()).contains("older", "newer");
    assertThat(doubt.figures().get("chance")).isBetween(0.25, 0.5);
    assertThat(roads.targets.notes(seen).doubt().orElseThrow().other()).isEqualTo(other);
    assertThat(roads.targets.lastLookS(seen)).isGreaterThan(105);
    assertThat(roads.targets.lastLookS(other)).as("the older deadline").isZero();
    PossiblePaths paths =
        roads.targets.patrolled().target(other).orElseThrow().belief().paths(108, 1, 2);
    assertThat(chanceNear(paths, 108, new Vec2(100, 0))).as("only the older").isGreaterThan(0.1);
    assertThat(chanceNear(paths, 108, new Vec2(-100, 0))).as("only the newer").isGreaterThan(0.1);
  }

  @Test
  void twoWithoutIdsThatWalkSideBySideAreSaidToBeInDoubtOnce() {
    Crossroads roads = new Crossroads(WatchRule.PATROL, "absent");
    roads.announce("slow", -580, EAST).announce("fast", -600, EAST);
    roads.until(
        50,
        t -> {
          roads.detect("uav_1", "", new Vec2(-580 + 1.2 * t, 0));
          roads.detect("uav_1", "", new Vec2(-600 + 1.8 * t, 0));
        });

    assertThat(roads.ids()).hasSize(2);
    assertThat(roads.events(Event.Kind.IDENTITY_IN_DOUBT))
        .singleElement()
        .satisfies(event -> assertThat(event.timeS()).isBetween(30.0, 50.0));
  }

  @ParameterizedTest
  @EnumSource(WatchRule.class)
  void aDuplicateIsMergedIntoTheTargetThatIsNowhereElse(WatchRule rule) {
    Crossroads roads = new Crossroads(rule, LOCAL).announce("walker", -500, EAST);
    DoubleFunction<Vec2> ranAhead = walk(-310, 1.5);
    roads.until(120).until(126, t -> roads.watch("uav_1", "1", ranAhead.apply(t)));
    assertThat(roads.ids()).containsExactly("walker", "track_1");

    roads.until(
        160,
        t -> {
          roads.watch("uav_1", "1", ranAhead.apply(t));
          roads.hover("uav_2", new Vec2(-400 + 6 * (t - 126), 0));
          roads.hover("uav_3", new Vec2(-620 - 8 * (t - 126), 0));
        });

    assertThat(roads.ids()).containsExactly("walker");
    assertThat(roads.events(Event.Kind.TARGET_REMOVED).get(0).message()).contains("it is walker");
    assertThat(roads.track("walker").lost()).isFalse();
    assertThat(roads.errorM("walker", ranAhead.apply(160))).isLessThan(6);
  }

  @ParameterizedTest
  @EnumSource(WatchRule.class)
  void aNewTargetThatVanishesUnderItsSensorIsDropped(WatchRule rule) {
    Crossroads roads = new Crossroads(rule, LOCAL);
    Vec2 shadow = new Vec2(-500, 0);
    roads.until(1.6, t -> roads.watch("uav_1", "1", shadow));
    assertThat(roads.ids()).as("too brief").isEmpty();
    roads.until(4, t -> roads.watch("uav_1", "1", shadow));
    assertThat(roads.ids()).containsExactly("track_1");

    roads.until(25, t -> roads.hover("uav_1", shadow));

    assertThat(roads.ids()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(WatchRule.class)
  void aNewTargetTakesTheNameThatIsAnnouncedWhereItIs(WatchRule rule) {
    Crossroads roads = new Crossroads(rule, LOCAL);
    DoubleFunction<Vec2> walker = walk(-500, 1.5);
    roads.until(10, t -> roads.watch("uav_1", "1", walker.apply(t))).announce("anna", -485, EAST);
    roads.until(20, t -> roads.watch("uav_1", "1", walker.apply(t)));

    assertThat(roads.ids()).containsExactly("anna");
    assertThat(roads.track("anna").lastSeenS()).isEqualTo(20);
  }

  @Test
  void aRestartedCoordinatorKeepsItsNewTargetsAndDoesNotUseTheirNamesAgain() {
    Crossroads roads = new Crossroads(WatchRule.PATROL, LOCAL);
    roads.targets.enter(
        new TargetEntry("track_4", 0, new Vec2(-500, 0), EAST, 0, 1, 2, 0, 120), 0, 3, 0);
    roads
        .until(20)
        .until(
            25,
            t -> {
              roads.watch("uav_1", "1", new Vec2(-500 + 1.5 * t, 0));
              roads.watch("uav_2", "1", new Vec2(500 + 1.5 * t, 0));
            });

    assertThat(roads.ids()).containsExactly("track_4", "track_5");
    assertThat(roads.track("track_4").lastSeenS()).isEqualTo(25);
  }

  @Test
  void whatTheOperatorRemovesDoesNotComeBackWhileItIsInView() {
    Crossroads roads = new Crossroads(WatchRule.PATROL, LOCAL);
    roads.until(5, t -> roads.watch("uav_1", "1", new Vec2(-500 + t, 0)));
    roads.targets.remove("track_1", "the operator removed it", 5);
    roads.until(20, t -> roads.watch("uav_1", "1", new Vec2(-500 + t, 0)));

    assertThat(roads.ids()).isEmpty();
  }

  @Test
  void anIdThatJumpsToAnotherWalkerDoesNotTakeTheTargetWithIt() {
    Crossroads roads = new Crossroads(WatchRule.PATROL, LOCAL);
    roads.announce("near", -530, EAST).announce("far", -470, EAST);
    roads.until(6, t -> roads.detect("uav_1", "1", new Vec2(-530 + 1.5 * t, 0)));
    roads.until(12, t -> roads.detect("uav_1", "1", new Vec2(-470 + 1.5 * t, 0)));

    assertThat(roads.track("near").lastSeenS()).isEqualTo(6);
    assertThat(roads.track("far").lastSeenS()).isEqualTo(12);
  }

  @ParameterizedTest
  @ValueSource(strings = {LOCAL, "absent"})
  void lateRepeatedAndShuffledMeasurementsStartNothing(String ids) {
    for (long seed = 1; seed <= 5; seed++) {
      Crossroads roads = new Crossroads(WatchRule.PATROL, ids, 2, "delay_s: 1", seed);
      roads.announce("a", -530, EAST).announce("b", -500, EAST);
      List<Detection> held = new ArrayList<>();
      Random order = new Random(seed);
      roads.until(
          20,
          t -> {
            for (int x : new int[] {-530, -500}) {
              Vec2 place = roads.noisy(new Vec2(x + 1.5 * t, 0), 2);
              held.addAll(Collections.nCopies(2, new Detection("at " + x, "uav_1", t, place)));
            }
            Collections.shuffle(held, order);
            List<Detection> due =
                held.stream().filter(one -> one.timeS() < t - order.nextDouble(0.8)).toList();
            due.forEach(held::remove);
            due.forEach(one -> roads.targets.take(roads.targets.read(one), t));
          });

      assertThat(roads.ids()).as("seed %d", seed).containsExactly("a", "b");
      assertThat(roads.errorM("a", new Vec2(-500, 0))).as("seed %d", seed).isLessThan(6);
      assertThat(roads.errorM("b", new Vec2(-470, 0))).as("seed %d", seed).isLessThan(6);
    }
  }

  /**
   * The measurement is nearer to the wrong target, but its error lies along the way to the other.
   */
  @ParameterizedTest
  @EnumSource(WatchRule.class)
  void aCovarianceDecidesWhichTargetIsNearer(WatchRule rule) {
    Crossroads roads = new Crossroads(rule, LOCAL).announce("west", -30, WEST);
    roads.targets.add(
        new TargetEntry("north", 0, new Vec2(0, 22), Vec2.ZERO, 0, 1, 2, 0, 120), true, 0);
    Vec2 along = new Vec2(22, 14).unit();
    Covariance slanted =
        new Covariance(
                400 * along.x() * along.x(),
                400 * along.x() * along.y(),
                400 * along.y() * along.y())
            .plus(Covariance.round(1));
    roads.until(
        3.6,
        t ->
            roads.targets.take(
                Measurement.of(
                        new Detection("1", "uav_1", t, new Vec2(-14 - t, 10)),
                        Measurement.IdKind.LOCAL)
                    .with(slanted),
                t));

    assertThat(roads.attributed).isNotEmpty().allMatch(seen -> seen.target().equals("west"));
  }

  @Test
  void aFloodOfMeasurementsIsCountedAndTheTargetInItIsKept() {
    Crossroads roads = new Crossroads(WatchRule.PATROL, LOCAL).announce("walker", -500, EAST);
    roads.until(2, t -> roads.watch("uav_1", "1", new Vec2(-500 + 1.5 * t, 0)));
    roads.until(
        6,
        t -> {
          roads.watch("uav_1", "1", new Vec2(-500 + 1.5 * t, 0));
          for (int i = 0; i < 300; i++) {
            roads.detect("uav_1", t + "/" + i, new Vec2(-500, 0));
          }
        });

    assertThat(roads.ids()).containsExactly("walker");
    assertThat(roads.track("walker").lastSeenS()).isEqualTo(6);
    assertThat(roads.dropped).containsOnly("detection in a flood of new ids");
  }
}
