package org.lomoro.terrain;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.lomoro.geo.Box;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;
import org.lomoro.input.Words;

/**
 * The part of one tile that lies in an area of the map.
 *
 * @param warp gives columns and rows that count from the patch's own first post
 * @param postsM metres above sea level, row by row, with NaN for a void
 * @param unitM the metres in the unit that the tile was read in
 */
record Patch(String name, Warp warp, int columns, float[] postsM, double unitM) {
  /** No land is lower than the Dead Sea's shore, or higher than Everest. */
  private static final double LOWEST_M = -500;

  private static final double HIGHEST_M = 8900;

  /** What tools write for a void, and often fail to declare. Floats have their own extremes. */
  private static final Set<Float> VOIDS =
      Set.of(-9999f, -32767f, -32768f, -99999f, -999999f, 32767f, 65535f);

  private static final float VOID_BEYOND = 1e30f;

  /** How far the warp may put a place from where its projection does. */
  private static final double MOST_WARP_ERROR_M = 2;

  /** A place this near to a post, in posts, is on it. It lets tiles share a grid exactly. */
  private static final double ON_POST = 1e-3;

  /** Empty if no part of the tile lies in the area. It has at most this many posts. */
  static Optional<Patch> cut(
      Tile tile, TerrainFile file, LocalFrame frame, Box area, long mostPosts) throws IOException {
    UnaryOperator<Vec2> exact = place -> tile.postAt(frame.toGeo(place));
    Warp warp = Warp.fitted(area, exact);
    Box span = warp.span(area);
    double left = Math.max(0, Math.floor(span.low().x()) - 1);
    double top = Math.max(0, Math.floor(span.low().y()) - 1);
    double columns = Math.min(tile.columns() - 1, Math.ceil(span.high().x()) + 1) - left + 1;
    double rows = Math.min(tile.rows() - 1, Math.ceil(span.high().y()) + 1) - top + 1;
    if (!(columns >= 1 && rows >= 1)) {
      return Optional.empty();
    }
    for (double share : List.of(0.2, 0.8)) {
      Vec2 place = area.low().lerp(area.high(), share);
      if (!(exact.apply(place).distanceTo(warp.postAt(place)) * warp.spacingM()
          < MOST_WARP_ERROR_M)) {
        throw new InputException(
            tile.name()
                + " cannot be laid over the site, which is too near a pole or the edge of its grid. Convert it to a local projection with gdalwarp -t_srs.");
      }
    }
    if (columns * rows > mostPosts) {
      throw Mosaic.tooFine(tile.name(), warp, area);
    }
    if (tile.isEllipsoidal() && file.geoidM().isEmpty()) {
      throw new InputException(
          tile.name()
              + " gives heights above the ellipsoid, which is up to 100 m from sea level. Say how far sea level is above the ellipsoid at the site (a GPS receiver's geoid separation): give the file geoid_m, or init --geoid.");
    }
    double unitM =
        file.unit().map(TerrainFile.Unit::metres).orElseGet(() -> tile.unitM().orElse(1));
    float[] posts = tile.read(new Tile.Posts((int) left, (int) top, (int) columns, (int) rows));
    for (int i = 0; i < posts.length; i++) {
      posts[i] = metres(tile, posts[i], unitM, file.geoidM().orElse(0));
    }
    return Optional.of(
        new Patch(tile.name(), warp.from((int) left, (int) top), (int) columns, posts, unitM));
  }

  private static float metres(Tile tile, float value, double unitM, double geoidM) {
    double heightM = value * unitM - geoidM;
    if (heightM >= LOWEST_M && heightM <= HIGHEST_M) {
      return (float) heightM;
    }
    if (!(Math.abs(value) < VOID_BEYOND) || VOIDS.contains(value)) {
      return Float.NaN;
    }
    throw new InputException(
        "%s has a height of %s m near the site, and no land has. %s"
            .formatted(
                tile.name(),
                Words.number(Math.rint(heightM)),
                heightM > 0
                    ? "If its heights are in feet, give the file unit: ft, or init --terrain-unit ft. If not, it is damaged."
                    : "It may hold the sea floor, or voids that it does not declare, or be damaged. Use a model of the land and the water's surface."));
  }

  int rows() {
    return postsM.length / columns;
  }

  /** Whether a post of some grid lies in one of the patch's pixels. */
  boolean holds(Vec2 post) {
    return post.x() >= -0.5
        && post.x() <= columns - 0.5
        && post.y() >= -0.5
        && post.y() <= rows() - 0.5;
  }

  /** The bilinear height at a column and row that it holds; NaN beside a void. */
  float heightM(Vec2 post) {
    double column = Math.max(0, Math.min(columns - 1, post.x()));
    double row = Math.max(0, Math.min(rows() - 1, post.y()));
    int near = (int) (row + ON_POST);
    double first = along(near, column);
    return (float)
        (row - near < ON_POST ? first : first + (row - near) * (along(near + 1, column) - first));
  }

  private double along(int row, double column) {
    int left = (int) (column + ON_POST);
    int at = row * columns + left;
    return column - left < ON_POST
        ? postsM[at]
        : postsM[at] + (column - left) * (postsM[at + 1] - postsM[at]);
  }
}
