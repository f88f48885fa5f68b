package org.lomoro.coordinator.targets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lomoro.coordinator.targets.Crossroads.EAST;

import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Covariance;
import org.lomoro.mission.Event;
import org.lomoro.mission.Measurement;
import org.lomoro.scenario.WatchRule;

/** Sources that are no vehicles steer the belief, and make no look. */
class TagsAndCamerasTest {
  /** It reaches the junction at 40 s, and goes north. */
  private static final DoubleFunction<Vec2> WALKER =
      t -> t < 40 ? new Vec2(1.5 * (t - 40), 0) : new Vec2(0, 1.5 * (t - 40));

  private static void fix(Crossroads roads, String id, double timeS, Vec2 place) {
    Measurement fix = Measurement.ofTag(id, timeS, roads.noisy(place, 5), Covariance.round(5));
    roads.targets.take(fix, roads.nowS());
  }

  @ParameterizedTest
  @CsvSource({"PATROL, 1", "PATROL, 20", "CROSSINGS, 1", "CROSSINGS, 20"})
  void fixesShowTheRoadAndTheDirectionAndAreNoLook(WatchRule rule, int everyS) {
    Crossroads roads = new Crossroads(rule, "stable").announce("deer", -60, EAST);
    for (int timeS = everyS; timeS <= 120; timeS += everyS) {
      fix(roads.until(timeS), "deer", timeS, WALKER.apply(timeS));
    }
    roads.until(140);

    assertThat(roads.errorM("deer", WALKER.apply(140))).isLessThan(15);
    assertThat(roads.targets.lastLookS("deer")).isZero();
    assertThat(roads.targets.notes("deer").fix().orElseThrow().timeS()).isEqualTo(120);
    assertThat(roads.attributed).isEmpty();
    assertThat(roads.dropped).isEmpty();
  }

  @Test
  void aFixThatIsMinutesOldStillRulesOutTheOtherRoads() {
    Crossroads roads = new Crossroads(WatchRule.PATROL, "stable").announce("deer", -60, EAST);
    roads.until(200, t -> roads.hover("uav_1", new Vec2(-100, 0)));
    assertThat(roads.track("deer").spreadM()).isGreaterThan(150);

    fix(roads, "deer", 80, WALKER.apply(80));

    assertThat(roads.errorM("deer", WALKER.apply(200))).isLessThan(40);
  }

  @ParameterizedTest
  @EnumSource(WatchRule.class)
  void oneWildFixIsDropped(WatchRule rule) {
    Crossroads roads = new Crossroads(rule, "stable").announce("deer", -60, EAST);
    fix(roads.until(10), "deer", 10, WALKER.apply(10));
    fix(roads.until(20), "deer", 20, new Vec2(500, 0));

    assertThat(roads.until(22).dropped).hasSize(1);
    assertThat(roads.errorM("deer", WALKER.apply(22))).isLessThan(15);
  }

  @ParameterizedTest
  @EnumSource(WatchRule.class)
  void aTagThatNobodyAnnouncedIsATargetAtOnceEvenOffTheRoads(WatchRule rule) {
    Crossroads roads = new Crossroads(rule, "per_sighting");
    fix(roads.until(1), "collar 7", 1, new Vec2(-300, 120));

    assertThat(roads.until(2).track("collar 7").confirmed()).isTrue();
    assertThat(roads.errorM("collar 7", new Vec2(-300, 120))).isLessThan(20);
    assertThat(roads.events(Event.Kind.TARGET_OFF_ROAD)).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"PATROL, stable", "PATROL, per_sighting", "CROSSINGS, absent"})
  void aFixedCameraShowsTheRoadAndMakesNoLook(WatchRule rule, String ids) {
    String gate = "fixed_cameras: [{id: gate, x: 0, y: 100, range_m: 20, noise_m: 2}]";
    Crossroads roads = new Crossroads(rule, ids, 2, gate, 1).announce("walker", -60, EAST);
    roads.until(95).until(115, t -> roads.detect("gate", "walker", WALKER.apply(t))).until(130);

    assertThat(roads.ids()).containsExactly("walker");
    assertThat(roads.errorM("walker", WALKER.apply(130))).isLessThan(10);
    assertThat(roads.targets.lastLookS("walker")).isZero();
  }

  @Test
  void aTagShowsThatWhatAVehicleFollowsIsSomebodyElse() {
    Crossroads roads = new Crossroads(WatchRule.PATROL, "per_sighting");
    roads.announce("deer", -60, EAST).until(100);
    roads.until(
        140,
        t -> {
          roads.watch("uav_1", "1", new Vec2(1.5 * (t - 40), 0));
          if (t > 110 && t % 5 == 0) {
            fix(roads, "deer", t, WALKER.apply(t));
          }
        });

    assertThat(roads.errorM("deer", WALKER.apply(140))).isLessThan(15);
    assertThat(roads.errorM("track_1", new Vec2(150, 0))).isLessThan(6);
  }
}
