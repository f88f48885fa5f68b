package org.lomoro.bench;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** One figure of each seed's run, in the order of the seeds. */
record Sample(List<Double> values) {
  /** Of a case that was given up. */
  static final Sample NONE = new Sample(List.of());

  static <T> Sample of(List<T> runs, ToDoubleFunction<T> figure) {
    return new Sample(runs.stream().map(figure::applyAsDouble).toList());
  }

  double mean() {
    return values.stream().mapToDouble(value -> value).average().orElse(Double.NaN);
  }

  /** Not a number with fewer than two seeds. */
  double standardError() {
    double mean = mean();
    double squares = values.stream().mapToDouble(value -> Math.pow(value - mean, 2)).sum();
    return values.size() < 2
        ? Double.NaN
        : Math.sqrt(squares / (values.size() - 1) / values.size());
  }

  /** Seed by seed. */
  Sample minus(Sample other) {
    return new Sample(
        IntStream.range(0, Math.min(values.size(), other.values.size()))
            .mapToObj(i -> values.get(i) - other.values.get(i))
            .toList());
  }

  /** As {@link #toString}, with a sign either way. */
  String signed() {
    return (mean() >= 0 ? "+" : "") + this;
  }

  /** The mean, and its standard error if it has one. */
  @Override
  public String toString() {
    double error = standardError();
    return Table.fixed(mean(), 2) + (Double.isNaN(error) ? "" : " ± " + Table.fixed(error, 2));
  }
}
