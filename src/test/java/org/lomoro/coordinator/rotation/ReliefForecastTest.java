package org.lomoro.coordinator.rotation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ReliefForecastTest {
  @Test
  void fourThatRunLowTogetherAreRelievedInTwoRoundsByTwoSpares() {
    assertThat(new ReliefForecast(2, 300, 0).earlyS(900, 900, 900, 900)).isEqualTo(300);
    assertThat(new ReliefForecast(1, 300, 0).earlyS(900, 900, 900, 900)).isEqualTo(900);
  }

  @Test
  void noneIsEarlyWithASpareForEachOrWithNoSpareOrOnceTheyAreStaggered() {
    assertThat(new ReliefForecast(4, 300, 70).earlyS(900, 900, 900, 900)).isZero();
    assertThat(new ReliefForecast(0, 300, 70).earlyS(900, 900, 900, 900)).isZero();
    assertThat(new ReliefForecast(2, 300, 70).earlyS(100, 300, 500, 700)).isZero();
  }

  /** Each later relief is made as soon as it can be, which is the best for those after it. */
  private static boolean allFindASpare(ReliefForecast forecast, double[] leftS, double firstS) {
    double[] atS = new double[leftS.length];
    for (int i = 0; i < leftS.length; i++) {
      atS[i] = i == 0 ? firstS : atS[i - 1] + forecast.spacingS();
      if (i >= forecast.spares()) {
        atS[i] = Math.max(atS[i], atS[i - forecast.spares()] + forecast.turnaroundS());
      }
      if (atS[i] > leftS[i] + 1e-6) {
        return false;
      }
    }
    return true;
  }

  @Test
  void theFirstReliefIsTheLatestThatLeavesASpareForEveryOther() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 500; round++) {
      double[] leftS = random.doubles(random.nextInt(2, 9), 0, 1200).sorted().toArray();
      ReliefForecast forecast =
          new ReliefForecast(
              random.nextInt(1, leftS.length), random.nextDouble(600), random.nextDouble(100));
      double firstS = leftS[0] - forecast.earlyS(leftS);

      assertThat(allFindASpare(forecast, leftS, firstS)).isTrue();
      assertThat(allFindASpare(forecast, leftS, firstS + 0.1)).isFalse();
    }
  }
}
