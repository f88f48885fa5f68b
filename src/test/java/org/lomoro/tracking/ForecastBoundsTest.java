package org.lomoro.tracking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lomoro.tracking.Chase.Setup;
import org.lomoro.tracking.Chase.Tally;

/** Forecasts against simulated truth: they must hold, and yet be tight. */
class ForecastBoundsTest {
  private static Tally chase(Setup setup, double blockM, int seeds) {
    Tally tally = new Tally();
    for (int seed = 1; seed <= seeds; seed++) {
      new Chase(Maps.town(seed, blockM), setup, seed, tally).run(1800);
    }
    return tally;
  }

  static void assertHolds(Tally tally) {
    assertThat(List.of(tally.unwatched, tally.outsideWindow, tally.lapsed))
        .as("unwatched, outside the window, lapsed: %s", tally.notes)
        .containsExactly(0, 0, 0);
    assertThat(tally.outsideError).as("%s", tally.notes).isLessThanOrEqualTo(tally.steps / 10_000);
  }

  @Test
  void exactDetectionsCostOneForecastAndTwoSecondsForEachCrossing() {
    Tally tally = chase(Setup.PAPER, 15, 5);

    assertHolds(tally);
    assertThat(tally.losses).isZero();
    assertThat(tally.crossings).isGreaterThan(80);
    assertThat(tally.forecasts).isLessThan(tally.crossings * 5 / 4);
    assertThat(tally.watchedS / tally.crossings).isLessThan(2.5);
  }

  @Test
  void exactDetectionsGiveEachRoadsSpeedAtOnce() {
    Tally tally = chase(Setup.EXACT, 100, 5);

    assertHolds(tally);
    assertThat(tally.losses).isZero();
    assertThat(tally.watchedS / tally.crossings).isLessThan(3);
  }

  @Test
  void noisyLateAndMissingDetectionsMissNoCrossing() {
    Tally tally = chase(Setup.FIELD, 100, 8);

    assertHolds(tally);
    assertThat(tally.losses).isZero();
    assertThat(tally.crossings).isGreaterThan(150);
    assertThat(tally.forecasts).isLessThan(9 * tally.crossings);
    assertThat(tally.watchedS / tally.crossings).isLessThan(14);
  }

  @Test
  void fastTargetsOnShortRoadsMissNoCrossing() {
    Tally tally = chase(new Setup(4, 8, 0, 2, 0.145, 0.3, 40, 15), 100, 3);

    assertHolds(tally);
    assertThat(tally.losses).isZero();
  }

  @Test
  void targetsThatStopMissNoCrossingAndAreFoundWithinSeconds() {
    Tally tally = chase(Setup.STOPPING, 100, 8);

    assertHolds(tally);
    assertThat(tally.lostForS).hasSize(tally.losses).isNotEmpty().allMatch(lostS -> lostS < 8);
  }
}
