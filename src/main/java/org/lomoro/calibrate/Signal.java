package org.lomoro.calibrate;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One logged quantity against time, straight between its samples and unknown across a gap. */
final class Signal {
  static final Signal ABSENT = new Signal(new double[0], new double[0]);

  /** Loggers write at least every 2 s; a longer silence could hide a manoeuvre. */
  static final double LONGEST_GAP_S = 2.5;

  private final double[] timesS;
  private final double[] values;

  private Signal(double[] timesS, double[] values) {
    this.timesS = timesS;
    this.values = values;
  }

  /** Leaves out samples that are not numbers, or whose time is out of order. */
  static Signal of(double[] timesS, double[] values) {
    int[] known =
        IntStream.range(0, timesS.length)
            .filter(i -> Double.isFinite(timesS[i]) && Double.isFinite(values[i]))
            .toArray();
    DoubleStream.Builder keptS = DoubleStream.builder();
    DoubleStream.Builder kept = DoubleStream.builder();
    double lastS = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < known.length; k++) {
      double timeS = timesS[known[k]];
      double nextS = k + 1 < known.length ? timesS[known[k + 1]] : timeS;
      boolean leapsAhead = nextS < timeS && nextS > lastS;
      if (timeS > lastS && !leapsAhead) {
        keptS.add(timeS);
        kept.add(values[known[k]]);
        lastS = timeS;
      }
    }
    return new Signal(keptS.build().toArray(), kept.build().toArray());
  }

  boolean isAbsent() {
    return timesS.length == 0;
  }

  Signal or(Signal other) {
    return isAbsent() ? other : this;
  }

  DoubleStream timesS() {
    return Arrays.stream(timesS);
  }

  DoubleStream values() {
    return Arrays.stream(values);
  }

  /** The greatest value, or 0 if there is none. */
  double most() {
    return values().max().orElse(0);
  }

  Signal map(DoubleUnaryOperator change) {
    return of(timesS, values().map(change).toArray());
  }

  /** This signal joined with another, at this one's times. */
  Signal with(Signal other, DoubleBinaryOperator join) {
    double[] joined = new double[timesS.length];
    Arrays.setAll(joined, i -> join.applyAsDouble(values[i], other.at(timesS[i])));
    return of(timesS, joined);
  }

  /** The change in a second, measured over two, which evens out a barometer's or a fix's steps. */
  Signal rate() {
    return of(timesS, timesS().map(this::rateAt).toArray());
  }

  private double rateAt(double timeS) {
    double fromS = Math.max(timeS - 1, timesS[0]);
    double toS = Math.min(timeS + 1, timesS[timesS.length - 1]);
    return (at(toS) - at(fromS)) / (toS - fromS);
  }

  /** Not a number outside the log, or in a gap. */
  double at(double timeS) {
    int found = Arrays.binarySearch(timesS, timeS);
    if (found >= 0) {
      return values[found];
    }
    int next = -found - 1;
    if (next == 0 || next == timesS.length || timesS[next] - timesS[next - 1] > LONGEST_GAP_S) {
      return Double.NaN;
    }
    double share = (timeS - timesS[next - 1]) / (timesS[next] - timesS[next - 1]);
    return values[next - 1] + share * (values[next] - values[next - 1]);
  }

  /** The mean over a span shorter than a gap; not a number if either end is unknown. */
  double mean(double fromS, double toS) {
    int found = Arrays.binarySearch(timesS, fromS);
    double lastS = fromS;
    double last = at(fromS);
    double area = 0;
    for (int i = found >= 0 ? found + 1 : -found - 1; i < timesS.length && timesS[i] < toS; i++) {
      area += (timesS[i] - lastS) * (last + values[i]) / 2;
      lastS = timesS[i];
      last = values[i];
    }
    return (area + (toS - lastS) * (last + at(toS)) / 2) / (toS - fromS);
  }
}
