package org.lomoro.bench;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/**
 * How one figure differs between two cases that were flown on the same seeds.
 *
 * @param mean of the differences, the case's figure less the baseline's; not a number with no pair
 * @param halfWidth of Student's 95% confidence interval; not a number with fewer than two pairs
 */
record PairedDifference(int pairs, double baselineMean, double mean, double halfWidth) {
  private static final double OUTSIDE_INTERVAL = 0.05;

  /** Above the quantile for one degree of freedom, which is the greatest. */
  private static final double MOST_T = 13;

  private static final int HALVINGS = 50;

  /** The figures are in the order of their seeds. A seed counts only if both are numbers. */
  static PairedDifference of(double[] baseline, double[] other) {
    int[] seeds =
        IntStream.range(0, baseline.length)
            .filter(i -> Double.isFinite(other[i] - baseline[i]))
            .toArray();
    int pairs = seeds.length;
    double[] differences = IntStream.of(seeds).mapToDouble(i -> other[i] - baseline[i]).toArray();
    double mean = Arrays.stream(differences).sum() / pairs;
    double squares = Arrays.stream(differences).map(d -> (d - mean) * (d - mean)).sum();
    return new PairedDifference(
        pairs,
        IntStream.of(seeds).mapToDouble(i -> baseline[i]).sum() / pairs,
        mean,
        pairs < 2 ? Double.NaN : quantile(pairs - 1) * Math.sqrt(squares / (pairs - 1) / pairs));
  }

  double low() {
    return mean - halfWidth;
  }

  double high() {
    return mean + halfWidth;
  }

  /** The chance that |T| exceeds t is I(v / (v + t²); v / 2, 1 / 2), which falls as t grows. */
  private static double quantile(double freedom) {
    double low = 0;
    double high = MOST_T;
    for (int i = 0; i < HALVINGS; i++) {
      double t = (low + high) / 2;
      if (RegularizedBeta.value(freedom / (freedom + t * t), freedom / 2, 0.5) > OUTSIDE_INTERVAL) {
        low = t;
      } else {
        high = t;
      }
    }
    return high;
  }
}
