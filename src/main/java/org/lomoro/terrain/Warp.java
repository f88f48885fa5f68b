package org.lomoro.terrain;

import java.util.function.UnaryOperator;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;

/**
 * A quadratic that takes places on the map to a grid's columns and rows. It stands in for a map
 * projection, which is a hundred times slower, and over 10 km it is within a centimetre of it.
 */
record Warp(Vec2 centre, Quadratic column, Quadratic row) {
  /** Each step gains two digits or more. */
  private static final int INVERSE_STEPS = 4;

  /** A function of x and y, by its Taylor coefficients at (0, 0). */
  record Quadratic(double c, double x, double y, double xx, double xy, double yy) {
    double at(double east, double north) {
      return c + east * (x + xx * east + xy * north) + north * (y + yy * north);
    }

    /** Through a three by three table of values, west to east within south to north. */
    private static Quadratic through(double[] v, Vec2 half) {
      return new Quadratic(
          v[4],
          (v[5] - v[3]) / (2 * half.x()),
          (v[7] - v[1]) / (2 * half.y()),
          (v[5] + v[3] - 2 * v[4]) / (2 * half.x() * half.x()),
          (v[8] - v[6] - v[2] + v[0]) / (4 * half.x() * half.y()),
          (v[7] + v[1] - 2 * v[4]) / (2 * half.y() * half.y()));
    }

    private Quadratic less(double amount) {
      return new Quadratic(c - amount, x, y, xx, xy, yy);
    }
  }

  /** For a grid whose first post is at a corner, and whose rows run east. */
  static Warp square(Vec2 corner, double spacingM) {
    return new Warp(
        corner,
        new Quadratic(0, 1 / spacingM, 0, 0, 0, 0),
        new Quadratic(0, 0, 1 / spacingM, 0, 0, 0));
  }

  /** Fitted over an area to a function that gives a place's column (x) and row (y). */
  static Warp fitted(Box area, UnaryOperator<Vec2> exact) {
    Vec2 half = area.size().times(0.5);
    double[] columns = new double[9];
    double[] rows = new double[9];
    for (int i = 0; i < columns.length; i++) {
      int north = i / 3 - 1;
      Vec2 post =
          exact.apply(area.centre().plus(new Vec2((i % 3 - 1) * half.x(), north * half.y())));
      columns[i] = post.x();
      rows[i] = post.y();
    }
    return new Warp(area.centre(), Quadratic.through(columns, half), Quadratic.through(rows, half));
  }

  double columnAt(double x, double y) {
    return column.at(x - centre.x(), y - centre.y());
  }

  double rowAt(double x, double y) {
    return row.at(x - centre.x(), y - centre.y());
  }

  Vec2 postAt(Vec2 place) {
    return new Vec2(columnAt(place.x(), place.y()), rowAt(place.x(), place.y()));
  }

  /** The inverse of {@link #postAt}, by the chord method. */
  Vec2 placeOf(Vec2 post) {
    double determinant = column.x() * row.y() - column.y() * row.x();
    double x = centre.x();
    double y = centre.y();
    for (int step = 0; step < INVERSE_STEPS; step++) {
      double columns = post.x() - columnAt(x, y);
      double rows = post.y() - rowAt(x, y);
      x += (row.y() * columns - column.y() * rows) / determinant;
      y += (column.x() * rows - row.x() * columns) / determinant;
    }
    return new Vec2(x, y);
  }

  /** The columns (x) and rows (y) that an area spans. */
  Box span(Box area) {
    double[] bounds = {Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
    for (int i = 0; i < 9; i++) {
      int north = i / 3;
      double x = area.low().x() + (area.high().x() - area.low().x()) * (i % 3) / 2;
      double y = area.low().y() + (area.high().y() - area.low().y()) * north / 2;
      bounds[0] = Math.min(bounds[0], columnAt(x, y));
      bounds[1] = Math.min(bounds[1], rowAt(x, y));
      bounds[2] = Math.max(bounds[2], columnAt(x, y));
      bounds[3] = Math.max(bounds[3], rowAt(x, y));
    }
    return new Box(new Vec2(bounds[0], bounds[1]), new Vec2(bounds[2], bounds[3]));
  }

  /** For the part of the grid that begins at this column and row. */
  Warp from(int firstColumn, int firstRow) {
    return new Warp(centre, column.less(firstColumn), row.less(firstRow));
  }

  /** The lesser of the distances between columns and between rows. */
  double spacingM() {
    return 1 / Math.max(Math.hypot(column.x(), column.y()), Math.hypot(row.x(), row.y()));
  }
}
