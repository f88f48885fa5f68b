package org.lomoro.record.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeriesTest {
  private static Series of(double[]... rows) {
    Series series = new Series(rows[0].length, 0);
    Arrays.stream(rows).forEach(series::add);
    return series;
  }

  @Test
  void simplifyingKeepsAStopOnAStraightRoad() {
    Series path = new Series(2, 0);
    for (int t = 0; t <= 30; t++) {
      path.add(t, Math.min(t, 10) + Math.max(0, t - 20));
    }
    path.simplify(0.1);
    assertThat(path.packed()).containsExactly(0, 0, 1000, 1000, 1000, 0, 1000, 1000);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void aPathSimplifiedAsItGrowsStaysWithinItsToleranceAtEveryMoment(int seed) {
    Random random = new Random(seed);
    double[] truth = new double[3000];
    Series path = new Series(2, 0);
    for (int t = 0; t < truth.length; t++) {
      truth[t] = t == 0 ? 0 : truth[t - 1] + random.nextGaussian();
      path.add(t, truth[t]);
      if (t % 170 == 0 || t == truth.length - 1) {
        path.simplifyNew(3);
      }
    }
    assertThat(path.rows()).isLessThan(400);
    for (int row = 1; row < path.rows(); row++) {
      double fromS = path.get(row - 1, 0);
      for (int t = (int) fromS; t <= path.get(row, 0); t++) {
        double drawn =
            path.get(row - 1, 1)
                + (t - fromS)
                    / (path.get(row, 0) - fromS)
                    * (path.get(row, 1) - path.get(row - 1, 1));
        assertThat(drawn).isCloseTo(truth[t], within(3.0));
      }
    }
  }

  @Test
  void closingGapsKeepsTheLongOnesExactly() {
    Series looks =
        of(new double[] {1, 2}, new double[] {3, 4}, new double[] {10, 12}, new double[] {14, 15});
    looks.closeGaps(2);
    assertThat(looks.packed()).containsExactly(100, 400, 900, 1100);
  }

  @Test
  void aLastingStateSurvivesThinning() {
    Series spans =
        of(
            new double[] {0, 0},
            new double[] {11, 1},
            new double[] {12, 2},
            new double[] {13, 3},
            new double[] {90, 4});
    spans.keepOnePer(10);
    assertThat(IntStream.range(0, spans.rows()).mapToDouble(row -> spans.get(row, 1)))
        .containsExactly(0.0, 3.0, 4.0);
  }

  @Test
  void rowsThatAreNotFiniteOrGoBackAreLeftOut() {
    assertThat(
            of(new double[] {1, 5}, new double[] {2, Double.NaN}, new double[] {0.5, 1}).packed())
        .containsExactly(100, 500);
  }
}
