package org.lomoro.ros.node;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MissionClockTest {
  private static final long SECOND = 1_000_000_000;
  private long systemNanos = 1000 * SECOND;
  private long steadyNanos = 5 * SECOND;

  @ParameterizedTest
  @ValueSource(longs = {-3600, 3600})
  void settingTheSystemClockMovesStampsButNotMissionTime(long stepS) {
    MissionClock clock = MissionClock.system(990 * SECOND, () -> systemNanos, () -> steadyNanos);
    assertThat(clock.tick()).isEqualTo(10);
    steadyNanos += SECOND;
    systemNanos += SECOND + stepS * SECOND;
    assertThat(clock.tick()).isEqualTo(11);
    assertThat(clock.time().header(11).stamp().nanos()).isEqualTo(systemNanos);
  }

  @Test
  void aThreadThatIsHeldUpIsNoStepOfTheClock() {
    MissionClock clock = MissionClock.system(990 * SECOND, () -> systemNanos, () -> steadyNanos);
    MissionClock slow =
        MissionClock.system(990 * SECOND, () -> systemNanos, this::steadyAndThenHeldUp);
    slow.tick();
    assertThat(slow.time().originNanos()).isEqualTo(clock.time().originNanos());
  }

  private long steadyAndThenHeldUp() {
    long read = steadyNanos;
    steadyNanos += SECOND;
    systemNanos += SECOND;
    return read;
  }

  @Test
  void aSimulatedClockThatGoesBackStandsStill() {
    MissionClock clock = MissionClock.simulated(() -> systemNanos);
    assertThat(clock.tick()).isEqualTo(1000);
    systemNanos = 0;
    assertThat(clock.tick()).isEqualTo(1000);
  }
}
