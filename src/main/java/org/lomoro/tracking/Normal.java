package org.lomoro.tracking;

/** The standard normal distribution, with tails that keep their relative precision. */
final class Normal {
  /** The Chebyshev fit of erfc in Numerical Recipes, 6.2; its relative error is under 1.2e-7. */
  private static final double[] ERFC_FIT = {
    0.17087277, -0.82215223, 1.48851587, -1.13520398, 0.27886807,
    -0.18628806, 0.09678418, 0.37409196, 1.00002368, -1.26551223
  };

  private static final double NARROW = 0.1;
  private static final double FAR = 30;

  private Normal() {}

  /** The part of a normal distribution between two limits: its share, mean and variance. */
  record Slice(double share, double mean, double variance) {}

  static double density(double z) {
    return Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  }

  /** The probability of a value above {@code z}. */
  static double above(double z) {
    if (z < -9 || z > FAR) {
      return z < 0 ? 1 : 0;
    }
    double x = Math.abs(z) / Math.sqrt(2);
    double t = 1 / (1 + x / 2);
    double sum = 0;
    for (double coefficient : ERFC_FIT) {
      sum = sum * t + coefficient;
    }
    double tail = t * Math.exp(sum - x * x) / 2;
    return z >= 0 ? tail : 1 - tail;
  }

  /** The probability of a value from {@code low} to {@code high}; 0 if they are out of order. */
  static double between(double low, double high) {
    return Math.max(0, low + high > 0 ? above(low) - above(high) : above(-high) - above(-low));
  }

  /** Cuts a normal distribution at two limits, which may be infinite. */
  static Slice slice(double mean, double deviation, double from, double to) {
    double low = Math.max(-FAR, Math.min(FAR, (from - mean) / deviation));
    double high = Math.max(-FAR, Math.min(FAR, (to - mean) / deviation));
    double share = between(low, high);
    if (share < 1e-100) {
      return new Slice(0, Math.max(from, Math.min(to, mean)), 0);
    }
    double width = high - low;
    double centre = (low + high) / 2;
    double variance = width * width / 12;
    if (width > NARROW) {
      double atLow = density(low) / share;
      double atHigh = density(high) / share;
      centre = atLow - atHigh;
      variance = Math.max(0, 1 + low * atLow - high * atHigh - centre * centre);
    }
    return new Slice(share, mean + centre * deviation, variance * deviation * deviation);
  }
}
