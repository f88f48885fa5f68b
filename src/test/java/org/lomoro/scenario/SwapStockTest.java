package org.lomoro.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SwapStockTest {
  @Test
  void withoutLimitsNobodyWaits() {
    SwapStock stock = SwapStock.of(SwapSpec.taking(60)).swapped(0, 0).swapped(0, 0);

    assertThat(stock.startS(1)).isEqualTo(1);
    assertThat(stock.fullPacksAt(1)).isEqualTo(SwapSpec.UNLIMITED);
  }

  @Test
  void oldPacksQueueForTheChargerAndChargeOnlyWhatTheyLack() {
    SwapStock first = SwapStock.of(new SwapSpec(60, 1, 2, 1, 1000)).swapped(0, 0.2);
    SwapStock second = first.swapped(first.startS(10), 0.5);

    assertThat(first.startS(10)).isEqualTo(60);
    assertThat(second.times().packsS()).containsExactly(860.0, 1360.0);
    assertThat(second.startS(200)).isEqualTo(860);
    assertThat(SwapStock.restored(second.spec(), second.times()).fullPacksAt(900)).isEqualTo(1);
  }

  @Test
  void packsThatAreNotChargedRunOutButAnAbandonedSwapUsesNone() {
    SwapStock stock = SwapStock.of(SwapSpec.taking(60).withPacks(1));

    assertThat(stock.swapped(0, 0.9).startS(100)).isInfinite();
    assertThat(stock.begun().abandoned(20).startS(0)).isEqualTo(20);
  }

  @Test
  void anEndlessQueueIsServedAtTheSustainedRate() {
    for (int seed = 0; seed < 100; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      SwapSpec spec =
          new SwapSpec(
              random.nextDouble(20, 300),
              random.nextInt(1, 4),
              random.nextInt(1, 9),
              random.nextInt(1, 5),
              random.nextDouble(100, 4000));
      SwapStock stock = SwapStock.of(spec);
      for (int swap = 0; swap < 1000; swap++) {
        stock = stock.swapped(stock.startS(0), 0.25);
      }

      assertThat(1000 / stock.startS(0))
          .as("seed %d", seed)
          .isCloseTo(spec.sustainedPerS(0.25), withinPercentage(2));
    }
  }
}
