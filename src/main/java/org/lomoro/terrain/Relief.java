package org.lomoro.terrain;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;

/**
 * Heights above sea level over part of the map, bilinear between the posts of the elevation file
 * itself, so that no resampling rounds off a ridge. Beyond its extent, the edge's heights go on.
 */
final class Relief {
  /** An edge is bounded in pieces this long, which overstates a steep slope by half a metre. */
  private static final double PIECE_M = 2;

  private static final int MOST_PIECES = 64;

  private final Box extent;
  private final Warp warp;
  private final int columns;
  private final int rows;
  private final float[] postsM;

  /** Keeps the posts, row by row, of which there are two or more each way. */
  Relief(Box extent, Warp warp, int columns, float[] postsM) {
    this.extent = extent;
    this.warp = warp;
    this.columns = columns;
    rows = postsM.length / columns;
    this.postsM = postsM;
  }

  static Relief sampled(Box extent, double spacingM, ToDoubleFunction<Vec2> heightM) {
    int columns = (int) Math.ceil(extent.size().x() / spacingM) + 1;
    int rows = (int) Math.ceil(extent.size().y() / spacingM) + 1;
    float[] postsM = new float[columns * rows];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        Vec2 place = extent.low().plus(new Vec2(column, row).times(spacingM));
        postsM[row * columns + column] = (float) heightM.applyAsDouble(place);
      }
    }
    return new Relief(extent, Warp.square(extent.low(), spacingM), columns, postsM);
  }

  Box extent() {
    return extent;
  }

  /** The extent's corners and every height, in metres. */
  DoubleStream figures() {
    return DoubleStream.concat(
        DoubleStream.of(extent.low().x(), extent.low().y(), extent.high().x(), extent.high().y()),
        IntStream.range(0, postsM.length).mapToDouble(at -> postsM[at]));
  }

  double spacingM() {
    return warp.spacingM();
  }

  double heightM(double x, double y) {
    double east = Math.max(extent.low().x(), Math.min(extent.high().x(), x));
    double north = Math.max(extent.low().y(), Math.min(extent.high().y(), y));
    return between(warp.columnAt(east, north), warp.rowAt(east, north));
  }

  /**
   * The greatest height in an area times a sign. A bilinear surface has its extremes over a
   * rectangle at posts, at corners, or where a side crosses a column or a row.
   */
  double extremeM(Box area, int sign) {
    Box span = warp.span(new Box(within(area.low()), within(area.high())));
    double most = Double.NEGATIVE_INFINITY;
    for (double row = span.low().y(); ; row = Math.min(Math.floor(row) + 1, span.high().y())) {
      for (double column = span.low().x();
          ;
          column = Math.min(Math.floor(column) + 1, span.high().x())) {
        // A grid that is turned on the map may have no heights just beyond the extent's corners.
        double heightM = sign * between(column, row);
        most = heightM > most ? heightM : most;
        if (!(column < span.high().x())) {
          break;
        }
      }
      if (!(row < span.high().y())) {
        return sign * most;
      }
    }
  }

  /** No ground in a polygon is higher. Its highest is on its edge, or at a post inside. */
  double highestWithinM(List<Vec2> ring) {
    double most = Double.NEGATIVE_INFINITY;
    for (int corner = 0; corner < ring.size(); corner++) {
      Vec2 from = ring.get(corner);
      Vec2 to = ring.get((corner + 1) % ring.size());
      double pieces = Math.min(MOST_PIECES, Math.floor(from.distanceTo(to) / PIECE_M) + 1);
      for (int i = 0; i < pieces; i++) {
        Box piece = Box.round(List.of(from.lerp(to, i / pieces), from.lerp(to, (i + 1) / pieces)));
        most = Math.max(most, extremeM(piece, 1));
      }
    }
    Box bounds = Box.round(ring);
    Box span = warp.span(new Box(within(bounds.low()), within(bounds.high())));
    for (double row = Math.ceil(span.low().y()); row <= span.high().y(); row++) {
      for (double column = Math.ceil(span.low().x()); column <= span.high().x(); column++) {
        if (between(column, row) > most
            && Structure.encloses(ring, warp.placeOf(new Vec2(column, row)))) {
          most = between(column, row);
        }
      }
    }
    return most;
  }

  private Vec2 within(Vec2 place) {
    return new Vec2(
        Math.max(extent.low().x(), Math.min(extent.high().x(), place.x())),
        Math.max(extent.low().y(), Math.min(extent.high().y(), place.y())));
  }

  private double between(double column, double row) {
    int left = Math.max(0, Math.min(columns - 2, (int) column));
    int near = Math.max(0, Math.min(rows - 2, (int) row));
    double across = Math.max(0, Math.min(1, column - left));
    double along = Math.max(0, Math.min(1, row - near));
    int at = near * columns + left;
    double first = postsM[at] + across * (postsM[at + 1] - postsM[at]);
    double second =
        postsM[at + columns] + across * (postsM[at + columns + 1] - postsM[at + columns]);
    return first + along * (second - first);
  }
}
