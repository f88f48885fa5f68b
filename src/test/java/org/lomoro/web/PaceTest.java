package org.lomoro.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.input.InputException;

class PaceTest {
  private long nanos;
  private final Pace pace = new Pace(4, () -> nanos, seconds -> nanos += (long) (seconds * 1e9));

  private void run(int fromStep, int toStep) {
    IntStream.rangeClosed(fromStep, toStep).forEach(step -> pace.await(step / 10.0, () -> {}));
  }

  @Test
  void holdsTheSimulationToItsSpeed() {
    run(0, 400);
    assertThat(nanos / 1e9).isCloseTo(10, within(0.01));
    pace.setSpeed(0.5);
    run(401, 410);
    assertThat(nanos / 1e9).isCloseTo(12, within(0.01));
  }

  @Test
  void aPauseServesThePageAndIsNotMadeUpFor() {
    run(0, 0);
    pace.setPaused(true);
    pace.await(0.1, () -> pace.setPaused(nanos < 60e9));
    run(2, 40);
    assertThat(nanos / 1e9).isCloseTo(61, within(0.05));
  }

  @Test
  void aStallIsNotMadeUpFor() {
    run(0, 0);
    nanos += (long) 100e9;
    run(1, 401);
    assertThat(nanos / 1e9).isCloseTo(109.75, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
  void aSenselessSpeedIsRefused(double speed) {
    assertThatThrownBy(() -> new Pace(speed))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("from 0.01 to 10000");
  }
}
