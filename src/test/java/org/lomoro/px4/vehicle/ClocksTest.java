package org.lomoro.px4.vehicle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ClocksTest {
  private static double silenceS(double missionRate, double wallStepS, int looks) {
    Silence silence = new Silence();
    double measuredS = 0;
    for (int i = 0; i <= looks; i++) {
      measuredS = silence.measureS(7, i * wallStepS * missionRate, i * wallStepS);
    }
    return measuredS;
  }

  @Test
  void silenceRunsByTheSlowerClockAndLeavesOutOurOwnStalls() {
    assertThat(silenceS(1, 0.02, 200)).isCloseTo(4, within(1e-9));
    assertThat(silenceS(0.3, 0.02, 200)).isCloseTo(1.2, within(1e-9));
    assertThat(silenceS(0, 0.02, 200)).isZero();
    assertThat(silenceS(10, 0.02, 200)).isCloseTo(4, within(1e-9));
    assertThat(silenceS(1, 4, 1)).isCloseTo(0.1, within(1e-9));
  }

  @Test
  void aDeadlineWaitsForBothClocks() throws InterruptedException {
    PhaseControl control = new PhaseControl("uav_1");
    Deadline brief = new Deadline(control, 0.001);
    Deadline lengthy = new Deadline(control, 1000);
    Thread.sleep(5);
    assertThat(brief.hasPassed()).isFalse();
    control.setTime(2000);
    assertThat(brief.hasPassed()).isTrue();
    assertThat(lengthy.hasPassed()).isFalse();
  }
}
