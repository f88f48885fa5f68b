package org.lomoro.figures;

import java.util.stream.LongStream;
import org.lomoro.input.Internal;

/**
 * A quantity, and the part of it that a figure shows.
 *
 * @param unit empty for a count
 * @param column its heading in the CSV
 */
@Internal
public record Axis(String name, String unit, String column, double from, double to) {
  /** An empty range is widened, so that every value has a place. */
  public Axis {
    to = to > from ? to : from + 1;
  }

  /** From 0 to a round number that takes in {@code most}. */
  public static Axis upTo(String name, String unit, String column, double most) {
    double step = roundStep((most > 0 ? most : 1) / 6);
    return new Axis(name, unit, column, 0, step * Math.ceil(most / step - 1e-9));
  }

  /** The least of 1, 2 or 5 times a power of ten that is at least {@code rough}. */
  public static double roundStep(double rough) {
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double digit = rough / power;
    return power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
  }

  String label() {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }

  /** At most about this many round values within the range; whole ones for a count. */
  double[] ticks(double most) {
    double step = Math.max(unit.isEmpty() ? 1 : 0.001, roundStep((to - from) / most));
    return LongStream.rangeClosed(
            (long) Math.ceil(from / step - 1e-9), (long) Math.floor(to / step + 1e-9))
        .mapToDouble(i -> i * step)
        .toArray();
  }

  double share(double value) {
    return (value - from) / (to - from);
  }
}
