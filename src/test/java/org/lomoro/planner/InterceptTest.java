package org.lomoro.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class InterceptTest {
  /** The target passes the vehicle at 1 s, so t = 2 sqrt(4 |1 - t| / 2.25) has a root before. */
  @Test
  void closesInWhereAimingForTheLastArrivalWouldSwing() {
    AtomicInteger rounds = new AtomicInteger();
    double arriveS =
        Intercept.arrivalS(
            0,
            0,
            0.005,
            atS -> {
              rounds.incrementAndGet();
              return 2 * Math.sqrt(4 * Math.abs(Math.min(atS, 1.2) - 1) / 2.25);
            });

    assertThat(arriveS).isCloseTo(0.889, within(0.01));
    assertThat(rounds.get()).isLessThan(20);
  }

  @Test
  void endsOnATargetThatCannotBeReachedOrCaught() {
    assertThat(Intercept.arrivalS(0, 0, 0.01, atS -> Double.POSITIVE_INFINITY)).isInfinite();
    assertThat(Intercept.arrivalS(0, 0, 0.01, atS -> atS + 5)).isGreaterThan(200);
  }
}
