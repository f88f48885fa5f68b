package org.lomoro.record.report;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.lomoro.geo.Vec2;
import org.lomoro.record.log.Thousandths;

/** Rows of numbers in order of time, which is each row's first number. It can be thinned. */
final class Series {
  private final int width;
  private final double fromS;
  private double[] values;
  private int rows;

  /** The rows before this one have been simplified. */
  private int settled;

  /** Of the rows up to {@code fromS}, only the last is kept. */
  Series(int width, double fromS) {
    this.width = width;
    this.fromS = fromS;
    values = new double[2 * width];
  }

  /** Adds a row, unless it goes back in time or holds a number that is not finite. */
  void add(double... row) {
    if (!Arrays.stream(row).allMatch(Double::isFinite) || rows > 0 && row[0] < last(0)) {
      return;
    }
    if (row[0] <= fromS) {
      rows = 0;
    }
    if ((rows + 1) * width > values.length) {
      values = Arrays.copyOf(values, (rows + rows / 2 + 2) * width);
    }
    System.arraycopy(row, 0, values, rows++ * width, width);
  }

  int rows() {
    return rows;
  }

  int width() {
    return width;
  }

  double get(int row, int column) {
    return values[row * width + column];
  }

  double last(int column) {
    return get(rows - 1, column);
  }

  void setLast(int column, double value) {
    values[(rows - 1) * width + column] = value;
  }

  /** Simplifies what has been added since the last time. */
  void simplifyNew(double tolerance) {
    simplifyFrom(Math.min(settled, Math.max(0, rows - 1)), tolerance);
  }

  /**
   * Drops the rows that straight lines in time pass within {@code tolerance} of: Douglas and
   * Peucker's method, with the distance taken at the same moment, so that stops are kept.
   */
  void simplify(double tolerance) {
    simplifyFrom(0, tolerance);
  }

  private void simplifyFrom(int first, double tolerance) {
    if (rows - first < 3) {
      return;
    }
    BitSet keep = new BitSet(rows);
    keep.set(0, first + 1);
    keep.set(rows - 1);
    for (int from = first; from < rows - 1; ) {
      int to = keep.nextSetBit(from + 1);
      int farthest = farthest(from, to, tolerance);
      if (farthest < 0) {
        from = to;
      } else {
        keep.set(farthest);
      }
    }
    retain(keep::get);
    settled = rows - 1;
  }

  private int farthest(int from, int to, double tolerance) {
    int farthest = -1;
    double most = tolerance * tolerance;
    double spanS = get(to, 0) - get(from, 0);
    for (int row = from + 1; row < to; row++) {
      double share = spanS > 0 ? (get(row, 0) - get(from, 0)) / spanS : 0;
      double squared = 0;
      for (int column = 1; column < width; column++) {
        double error =
            get(from, column) + share * (get(to, column) - get(from, column)) - get(row, column);
        squared += error * error;
      }
      if (squared > most) {
        most = squared;
        farthest = row;
      }
    }
    return farthest;
  }

  /** For rows that each hold until the next: keeps the first, and the last in each slot of time. */
  void keepOnePer(double slotS) {
    retain(
        row ->
            row == 0
                || row == rows - 1
                || Math.floor(get(row, 0) / slotS) != Math.floor(get(row + 1, 0) / slotS));
  }

  /** For rows of a start and an end: joins those that are at most {@code gapS} apart. */
  void closeGaps(double gapS) {
    int kept = 0;
    for (int row = 0; row < rows; row++) {
      if (kept == 0 || get(row, 0) - get(kept - 1, 1) > gapS) {
        values[kept++ * width] = get(row, 0);
      }
      values[(kept - 1) * width + 1] = get(row, 1);
    }
    rows = kept;
  }

  /** On the straight line between the rows around this time, or else as the nearest row has it. */
  double at(double t, int column) {
    int row = lastUpTo(rows, each -> get(each, 0), t);
    if (row < 0 || row == rows - 1) {
      return get(Math.max(0, row), column);
    }
    double share = (t - get(row, 0)) / (get(row + 1, 0) - get(row, 0));
    return get(row, column) + share * (get(row + 1, column) - get(row, column));
  }

  /** For rows of t, x and y. */
  Vec2 placeAt(double t) {
    return new Vec2(at(t, 1), at(t, 2));
  }

  /**
   * The last index whose time is at or before {@code t}, of times in order; -1 if there is none.
   */
  static int lastUpTo(int count, IntToDoubleFunction timeOf, double t) {
    int low = -1;
    for (int high = count; high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (timeOf.applyAsDouble(middle) <= t) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * For rows of one value: a copy that begins no sooner than the window, and holds to this time.
   */
  Series until(double toS) {
    Series part = new Series(2, Double.NEGATIVE_INFINITY);
    for (int row = 0; row < rows && get(row, 0) <= toS; row++) {
      double t = get(row, 0);
      part.add(Math.max(t, fromS), t < fromS ? at(fromS, 1) : get(row, 1));
    }
    if (part.rows > 0 && part.last(0) < toS) {
      part.add(toS, at(toS, 1));
    }
    return part;
  }

  /** The rows one after another, to the hundredths that the page has. */
  double[] rounded() {
    return Arrays.stream(values, 0, rows * width).map(Thousandths::coarse).toArray();
  }

  long[] packed() {
    return packed(Arrays.copyOf(values, rows * width), width);
  }

  /** Each number in hundredths, less the one above it, which compresses well. */
  static long[] packed(double[] values, int width) {
    long[] packed = new long[values.length];
    for (int i = 0; i < packed.length; i++) {
      packed[i] =
          Math.round(100 * values[i]) - (i < width ? 0 : Math.round(100 * values[i - width]));
    }
    return packed;
  }

  private void retain(IntPredicate keep) {
    int kept = 0;
    for (int row = 0; row < rows; row++) {
      if (keep.test(row)) {
        System.arraycopy(values, row * width, values, kept++ * width, width);
      }
    }
    rows = kept;
  }
}
