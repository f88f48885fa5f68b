package org.lomoro.terrain;

import java.io.IOException;
import java.util.OptionalDouble;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.Vec2;

/** One grid of heights in a file. Opening it reads none of them. */
interface Tile {
  /** A rectangle of posts, by its first column and row and its size. */
  record Posts(int column, int row, int columns, int rows) {
    int count() {
      return columns * rows;
    }
  }

  /** What to call it in a message. */
  String name();

  int columns();

  int rows();

  /** A place's column (x) and row (y), which are whole at the posts; NaN if it has none. */
  Vec2 postAt(GeoPoint place);

  /** The middle of the grid. */
  GeoPoint centre();

  /** The metres in one unit of its heights, if it says. */
  default OptionalDouble unitM() {
    return OptionalDouble.empty();
  }

  /** Whether it says that its heights are above the ellipsoid, and not above sea level. */
  default boolean isEllipsoidal() {
    return false;
  }

  /** The heights of posts that it has, row by row in its own unit, with NaN for a void. */
  float[] read(Posts posts) throws IOException;
}
