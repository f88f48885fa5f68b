package org.lomoro.coordinator.targets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lomoro.coordinator.targets.Crossroads.EAST;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Event;
import org.lomoro.mission.TargetEntry;
import org.lomoro.scenario.WatchRule;
import org.lomoro.tracking.Forecast;

/** Targets that break the model, while a vehicle watches them. */
class WaywardTargetsTest {
  private static final String ID = "walker";

  /** At 1.5 m/s through these places, which are x and y in turn. */
  private static DoubleFunction<Vec2> walk(double... xy) {
    List<Vec2> points =
        IntStream.range(0, xy.length / 2)
            .mapToObj(i -> new Vec2(xy[2 * i], xy[2 * i + 1]))
            .toList();
    return timeS -> new Polyline(points).at(1.5 * timeS);
  }

  /** Watches up to a time, and gives the farthest that the target was shown from where it was. */
  private static double follow(Crossroads roads, DoubleFunction<Vec2> walker, double untilS) {
    double worstM = 0;
    while (roads.nowS() < untilS) {
      roads.until(roads.nowS() + 1, t -> roads.watch("uav_1", ID, walker.apply(t)));
      worstM = Math.max(worstM, roads.errorM(ID, walker.apply(roads.nowS())));
    }
    return worstM;
  }

  @ParameterizedTest
  @CsvSource({
    "PATROL, stable, 0",
    "PATROL, stable, 2",
    "PATROL, per_sighting, 2",
    "CROSSINGS, stable, 0",
    "CROSSINGS, stable, 2",
    "CROSSINGS, absent, 1"
  })
  void oneThatLeavesThePathIsFollowedWithAnAlertAndTakenBack(
      WatchRule rule, String ids, double noiseM) {
    Crossroads roads = new Crossroads(rule, ids, noiseM, "", 1).announce(ID, -600, EAST);
    DoubleFunction<Vec2> walker = walk(-600, 0, -570, 0, -570, 51, -540, 51, -540, 0, -100, 0);

    assertThat(follow(roads, walker, 45)).as("on its way out").isLessThan(14 + 3 * noiseM);
    assertThat(follow(roads, walker, 85)).as("off the path").isLessThan(8);
    assertThat(roads.track(ID).offRoad()).isTrue();
    assertThat(roads.targets.notes(ID).offRoad()).isTrue();
    follow(roads, walker, 140);

    assertThat(roads.events)
        .extracting(Event::kind)
        .containsExactly(
            Event.Kind.TARGET_ADDED, Event.Kind.TARGET_OFF_ROAD, Event.Kind.TARGET_ON_ROAD);
    assertThat(roads.dropped).isEmpty();
    assertThat(roads.until(160).errorM(ID, walker.apply(160))).as("unseen").isLessThan(15);
  }

  @ParameterizedTest
  @CsvSource({"PATROL, 0", "PATROL, 2", "CROSSINGS, 0", "CROSSINGS, 2"})
  void oneThatTurnsRoundInMidRoadIsExpectedBackTheWayItCame(WatchRule rule, double noiseM) {
    Crossroads roads = new Crossroads(rule, "stable", noiseM, "", 1).announce(ID, -500, EAST);
    DoubleFunction<Vec2> walker = walk(-500, 0, -470, 0, -900, 0);

    assertThat(follow(roads, walker, 45)).isLessThan(15);

    assertThat(roads.until(70).errorM(ID, walker.apply(70))).isLessThan(15);
    assertThat(roads.events).noneMatch(event -> event.kind().alert());
  }

  @ParameterizedTest
  @EnumSource(WatchRule.class)
  void soIsOneThatKeepsToThePavement(WatchRule rule) {
    Crossroads roads = new Crossroads(rule, "stable", 1, "", 1).announce(ID, -500, EAST);
    DoubleFunction<Vec2> walker = walk(-500, 0, -494, 7, -440, 7, -900, 7);

    assertThat(follow(roads, walker, 90)).isLessThan(20);

    assertThat(roads.until(110).errorM(ID, walker.apply(110))).isLessThan(20);
    assertThat(roads.events).noneMatch(event -> event.kind().alert());
  }

  @ParameterizedTest
  @CsvSource({"PATROL, 12", "PATROL, 60", "CROSSINGS, 12", "CROSSINGS, 60"})
  void oneThatCutsACornerIsExpectedOnItsNewRoad(WatchRule rule, double cutM) {
    Crossroads roads = new Crossroads(rule, "stable", 1, "", 1).announce(ID, -90, EAST);
    DoubleFunction<Vec2> walker = walk(-90, 0, -cutM, 0, 0, cutM, 0, 900);

    assertThat(follow(roads, walker, 100)).isLessThan(20);

    assertThat(roads.until(120).errorM(ID, walker.apply(120))).isLessThan(15);
    assertThat(roads.events(Event.Kind.TARGET_OFF_ROAD)).hasSize(cutM > 30 ? 1 : 0);
    assertThat(roads.events(Event.Kind.TARGET_LOST)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(WatchRule.class)
  void oneStrayDetectionTakesNobodyOffTheRoad(WatchRule rule) {
    Crossroads roads = new Crossroads(rule, "stable").announce(ID, -500, EAST);
    roads.until(20, t -> roads.watch("uav_1", ID, new Vec2(-500 + 1.5 * t, t % 4 == 0 ? 45 : 0)));

    assertThat(roads.until(22).dropped).hasSize(5);
    assertThat(roads.events).noneMatch(event -> event.kind().alert());
  }

  @ParameterizedTest
  @EnumSource(WatchRule.class)
  void oneThatIsLostOffTheRoadsIsSoughtThere(WatchRule rule) {
    Crossroads roads = new Crossroads(rule, "stable").announce(ID, -600, EAST);
    follow(roads, walk(-600, 0, -600, 900), 200);
    roads.until(215, t -> roads.hover("uav_1", new Vec2(-600, 310)));

    assertThat(roads.track(ID).lost()).isTrue();
    assertThat(roads.errorM(ID, new Vec2(-600, 310))).isLessThan(100);
  }

  @ParameterizedTest
  @EnumSource(WatchRule.class)
  void oneThatIsOffTheRoadsOutlivesARestart(WatchRule rule) {
    Crossroads before = new Crossroads(rule, "stable").announce(ID, -600, EAST);
    DoubleFunction<Vec2> walker = walk(-600, 0, -600, 900);
    follow(before, walker, 60);
    TargetEntry saved =
        rule == WatchRule.PATROL
            ? before.targets.patrolled().target(ID).orElseThrow().asEntry()
            : before.targets.target(ID).orElseThrow().entry();

    Crossroads after = new Crossroads(rule, "stable").until(62);
    after.targets.tracks().restore(before.targets.tracks().state());
    assertThat(after.targets.enter(saved, 60, 3, 60)).isTrue();

    assertThat(after.until(63).track(ID).offRoad()).isTrue();
    assertThat(follow(after, walker, 70)).isLessThan(8);
  }

  @Test
  void offTheRoadsTheCrossingRuleAsksForALookThatDoesNotEnd() {
    Crossroads roads = new Crossroads(WatchRule.CROSSINGS, "stable").announce(ID, -600, EAST);
    follow(roads, walk(-600, 0, -600, 900), 60);

    Forecast.Crossing crossing = roads.targets.tracks().forecast(ID).crossing().orElseThrow();
    assertThat(crossing.latestS()).isLessThan(60);
    assertThat(crossing.knownS()).isGreaterThan(60.9);
  }
}
