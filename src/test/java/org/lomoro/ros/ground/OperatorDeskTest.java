package org.lomoro.ros.ground;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.ros.rcl.Postmark;

class OperatorDeskTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "on time, 1000, 1000, 0",
    "held up on its way, 940, 1000, 60",
    "left in the queue, 940, 940, 60",
    "left in the queue by a sender whose clock is ahead, 1000, 940, 60",
    "a sender whose clock is ahead tells nothing, 1060, 1000, -1",
    "nor does middleware without stamps, 0, 0, -1"
  })
  void aCommandIsAsOldAsItsStampsShow(String name, long sentS, long receivedS, double ageS) {
    Postmark postmark = new Postmark(sentS * 1_000_000_000, receivedS * 1_000_000_000);
    assertThat(OperatorDesk.ageS(postmark, 1000).orElse(-1)).isEqualTo(ageS);
  }
}
