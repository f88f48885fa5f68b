package org.lomoro.mission;

import java.util.function.IntConsumer;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;

/**
 * Square cells that cover a box, numbered row by row from its south-west corner, and the filters
 * that shape a field of heights on them. Every filter returns a new field.
 */
record Cells(Box extent, double sideM, int columns, int rows) {
  /** Finer than most buildings, and than any slope that a vehicle could follow. */
  private static final double FINEST_M = 5;

  /** A larger site gets coarser cells, so that its surface is still found within seconds. */
  private static final double MOST_CELLS = 400_000;

  /** Three moving averages are all but a Gaussian. */
  private static final int AVERAGES = 3;

  // The neighbours that come earlier in the numbering: a king's moves and a knight's.
  private static final int[] EAST = {-1, -1, 0, 1, -2, -1, 1, 2};
  private static final int[] NORTH = {0, -1, -1, -1, -1, -2, -2, -1};

  static Cells over(Box extent) {
    Vec2 size = extent.size();
    double sideM = Math.max(FINEST_M, Math.sqrt(size.x() * size.y() / MOST_CELLS));
    return new Cells(
        extent,
        sideM,
        Math.max(1, (int) Math.ceil(size.x() / sideM)),
        Math.max(1, (int) Math.ceil(size.y() / sideM)));
  }

  int count() {
    return columns * rows;
  }

  /** The cell that holds a place, or the nearest one. */
  int at(Vec2 place) {
    return index(column(place.x()), row(place.y()));
  }

  /** The cell in a column and a row, or the nearest one. */
  int index(int column, int row) {
    return Math.max(0, Math.min(rows - 1, row)) * columns
        + Math.max(0, Math.min(columns - 1, column));
  }

  Vec2 centre(int cell) {
    int row = cell / columns;
    return extent.low().plus(new Vec2(cell % columns + 0.5, row + 0.5).times(sideM));
  }

  Box box(int cell) {
    return Box.about(centre(cell), new Vec2(sideM / 2, sideM / 2));
  }

  /** Visits each cell that meets a box. */
  void forEachIn(Box box, IntConsumer visit) {
    int lastRow = Math.min(rows - 1, row(box.high().y()));
    int lastColumn = Math.min(columns - 1, column(box.high().x()));
    for (int row = Math.max(0, row(box.low().y())); row <= lastRow; row++) {
      for (int column = Math.max(0, column(box.low().x())); column <= lastColumn; column++) {
        visit.accept(row * columns + column);
      }
    }
  }

  /**
   * The lowest field that is nowhere under this one, and falls no faster than a slope: a cone under
   * each height. It is Borgefors' chamfer transform, whose distances are within 3% of the truth.
   */
  double[] coned(double[] field, double slope) {
    double[] coned = field.clone();
    double[] drops = new double[EAST.length];
    for (int k = 0; k < drops.length; k++) {
      drops[k] = slope * sideM * Math.sqrt(EAST[k] * EAST[k] + NORTH[k] * NORTH[k]);
    }
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        raise(coned, column, row, 1, drops);
      }
    }
    for (int row = rows - 1; row >= 0; row--) {
      for (int column = columns - 1; column >= 0; column--) {
        raise(coned, column, row, -1, drops);
      }
    }
    return coned;
  }

  /** Blurred over about this distance. An average of slopes is no steeper than the steepest. */
  double[] blurred(double[] field, double overM) {
    int reach = (int) Math.max(1, Math.round(overM / sideM));
    double[] blurred = field;
    for (int pass = 0; pass < AVERAGES; pass++) {
      blurred = averaged(averaged(blurred, reach, columns, 1, columns), reach, rows, columns, 1);
    }
    return blurred;
  }

  private void raise(double[] field, int column, int row, int sense, double[] drops) {
    double most = field[row * columns + column];
    for (int k = 0; k < drops.length; k++) {
      int east = column + sense * EAST[k];
      int north = row + sense * NORTH[k];
      if (east >= 0 && east < columns && north >= 0 && north < rows) {
        double reached = field[north * columns + east] - drops[k];
        most = reached > most ? reached : most;
      }
    }
    field[row * columns + column] = most;
  }

  /** A moving average along each line of cells, whose ends are repeated beyond it. */
  private double[] averaged(double[] field, int reach, int length, int step, int lineStep) {
    double[] averaged = new double[field.length];
    for (int line = 0; line < count() / length; line++) {
      int first = line * lineStep;
      double sum = 0;
      for (int k = -reach; k <= reach; k++) {
        sum += field[first + step * Math.max(0, Math.min(length - 1, k))];
      }
      for (int k = 0; k < length; k++) {
        averaged[first + step * k] = sum / (2 * reach + 1);
        sum +=
            field[first + step * Math.min(length - 1, k + reach + 1)]
                - field[first + step * Math.max(0, k - reach)];
      }
    }
    return averaged;
  }

  private int column(double x) {
    return (int) Math.floor((x - extent.low().x()) / sideM);
  }

  private int row(double y) {
    return (int) Math.floor((y - extent.low().y()) / sideM);
  }
}
