package org.lomoro.mission;

import java.util.stream.IntStream;
import org.lomoro.geo.Vec2;

/**
 * A biquadratic B-spline with one control height at the centre of each cell. Its slope is
 * continuous everywhere, and beyond its cells it keeps the heights of their edge. Immutable.
 */
final class Spline {
  /** So many copies of the edge surround the controls, so that a query needs no clamping. */
  private static final int BORDER = 2;

  private final Cells cells;
  private final int stride;
  private final double[] controls;
  private final double west;
  private final double south;
  private final double perM;

  Spline(Cells cells, double[] heights) {
    this.cells = cells;
    stride = cells.columns() + 2 * BORDER;
    controls = new double[stride * (cells.rows() + 2 * BORDER)];
    for (int i = 0; i < controls.length; i++) {
      controls[i] = heights[cells.index(i % stride - BORDER, i / stride - BORDER)];
    }
    west = cells.extent().low().x() - BORDER * cells.sideM();
    south = cells.extent().low().y() - BORDER * cells.sideM();
    perM = 1 / cells.sideM();
  }

  double z(double x, double y) {
    double across = within((x - west) * perM, cells.columns());
    double up = within((y - south) * perM, cells.rows());
    int at = (int) up * stride + (int) across;
    double u = across - (int) across;
    return blend(level(at - stride, u), level(at, u), level(at + stride, u), up - (int) up);
  }

  /** The metres that it rises for each metre along a unit heading. */
  double rise(double x, double y, Vec2 heading) {
    double across = within((x - west) * perM, cells.columns());
    double up = within((y - south) * perM, cells.rows());
    int at = (int) up * stride + (int) across;
    double u = across - (int) across;
    double v = up - (int) up;
    double east = blend(tilt(at - stride, u), tilt(at, u), tilt(at + stride, u), v);
    double north = change(level(at - stride, u), level(at, u), level(at + stride, u), v);
    return (east * heading.x() + north * heading.y()) * perM;
  }

  /** It is nowhere lower in this cell. */
  double lowestZ(int cell) {
    return extreme(cell, -1);
  }

  /** It is nowhere higher in this cell. */
  double highestZ(int cell) {
    return extreme(cell, 1);
  }

  /** No slope is steeper: each part of a gradient is an average of the controls' differences. */
  double steepest() {
    return IntStream.range(0, cells.count())
        .mapToDouble(cell -> steepest(control(cell)))
        .max()
        .orElse(0);
  }

  private double steepest(int at) {
    double east = 0;
    double north = 0;
    for (int k = -1; k <= 1; k++) {
      for (int side = -1; side <= 1; side += 2) {
        int inRow = at + k * stride;
        east = Math.max(east, Math.abs(controls[inRow + side] - controls[inRow]));
        north = Math.max(north, Math.abs(controls[at + k + side * stride] - controls[at + k]));
      }
    }
    return Math.sqrt(east * east + north * north) * perM;
  }

  /** A patch lies between the least and the greatest of its nine Bézier points. */
  private double extreme(int cell, int sign) {
    int at = control(cell);
    double most = Double.NEGATIVE_INFINITY;
    for (int north = -stride; north <= stride; north += stride) {
      for (int east = -1; east <= 1; east++) {
        double sum =
            controls[at] + controls[at + east] + controls[at + north] + controls[at + north + east];
        most = Math.max(most, sign * sum / 4);
      }
    }
    return sign * most;
  }

  private int control(int cell) {
    return (cell / cells.columns() + BORDER) * stride + cell % cells.columns() + BORDER;
  }

  private double level(int at, double share) {
    return blend(controls[at - 1], controls[at], controls[at + 1], share);
  }

  private double tilt(int at, double share) {
    return change(controls[at - 1], controls[at], controls[at + 1], share);
  }

  private static double blend(double before, double own, double after, double share) {
    double rest = 1 - share;
    return own + (rest * rest * (before - own) + share * share * (after - own)) / 2;
  }

  private static double change(double before, double own, double after, double share) {
    return (1 - share) * (own - before) + share * (after - own);
  }

  /** Held to the first ring of the border, where the spline has levelled out. */
  private static double within(double coordinate, int count) {
    double most = count + BORDER + 0.5;
    return coordinate > most ? most : coordinate > BORDER - 0.5 ? coordinate : BORDER - 0.5;
  }
}
