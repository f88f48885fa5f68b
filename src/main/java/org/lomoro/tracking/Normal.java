package org.lomoro.tracking;

import org.apache.commons.numbers.gamma.Erfc;

/** The standard normal distribution, with tails that keep their relative precision. */
final class Normal {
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
    return Erfc.value(z / Math.sqrt(2)) / 2;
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
