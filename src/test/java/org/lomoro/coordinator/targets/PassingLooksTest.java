package org.lomoro.coordinator.targets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lomoro.scenario.Scenarios;
import org.lomoro.tracking.belief.BeliefModel;

class PassingLooksTest {
  /** One detection a second, of which one in a row may be missed, and which may be 2 s late. */
  private final PassingLooks looks =
      new PassingLooks(
          new BeliefModel(Scenarios.load("paper-fig1").roads(), 1, 40, 1, 0, 0.02, 2), 4, 0);

  private void see(String vehicle, double... timesS) {
    for (double timeS : timesS) {
      looks.see(vehicle, timeS);
      looks.count(vehicle, 0, 100);
    }
  }

  @Test
  void aRunCountsOnceItSpansALookAndEndsAtItsLastDetection() {
    see("a", 10, 11, 13);
    assertThat(looks.lastLookS()).isZero();
    assertThat(looks.doneS(13)).isEqualTo(Map.of("a", 15.0));
    see("a", 14, 15, 16);
    assertThat(looks.lastLookS()).isEqualTo(16);
    assertThat(looks.watcher(17)).isEqualTo("a");
    assertThat(looks.watcher(30)).isEmpty();
  }

  @Test
  void aGapBreaksARunUntilLateDetectionsFillIt() {
    see("a", 10, 11, 15);
    assertThat(looks.lastLookS()).isZero();
    see("a", 13);
    assertThat(looks.lastLookS()).isEqualTo(15);
  }

  @Test
  void twoVehiclesCannotShareALook() {
    see("a", 10, 11, 12);
    see("b", 13, 14, 15);
    assertThat(looks.lastLookS()).isZero();
  }

  @Test
  void whatIsSeenDuringATakeOffOrAfterTheLastCruisingReportDoesNotCount() {
    for (int timeS = 10; timeS <= 16; timeS++) {
      looks.see("a", timeS);
    }
    looks.count("a", 13, 100);
    looks.count("a", 0, 13.5);
    assertThat(looks.lastLookS()).isZero();
    looks.count("a", 11, 15.5);
    assertThat(looks.lastLookS()).isEqualTo(15);
  }
}
