package org.lomoro.terrain;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.lomoro.geo.Box;
import org.lomoro.input.Internal;

/** The ground on a grid of triangles, from which marching triangles cut the areas above a level. */
@Internal
public final class Contours {
  private static final GeometryFactory SHAPES = new GeometryFactory();

  /** A rim this far outside the terrain, and lower than all of it, closes every contour. */
  private static final double RIM_M = 1;

  /** A contour keeps this share of an edge from its ends, so that no two of its pieces touch. */
  private static final double LEAST_SHARE = 0.01;

  private final Coordinate[][] posts;

  /** A grid with about so many cells along the terrain's longer side. */
  public Contours(Landscape landscape, Box area, int cells, double rimZ) {
    double cellM = Math.max(area.size().x(), area.size().y()) / cells;
    double[] xs = lines(area.low().x(), area.high().x(), cellM);
    double[] ys = lines(area.low().y(), area.high().y(), cellM);
    posts = new Coordinate[xs.length][ys.length];
    for (int i = 0; i < xs.length; i++) {
      for (int j = 0; j < ys.length; j++) {
        boolean rim = i == 0 || j == 0 || i == xs.length - 1 || j == ys.length - 1;
        posts[i][j] = new Coordinate(xs[i], ys[j], rim ? rimZ : landscape.groundZ(xs[i], ys[j]));
      }
    }
  }

  /** How many straight pieces the contours at these levels have in all. */
  public long pieces(double[] levelsZ) {
    long[] count = {0};
    for (double z : levelsZ) {
      trace(z, piece -> count[0]++);
    }
    return count[0];
  }

  /** Where the ground is at this level or higher. */
  public Geometry above(double z) {
    Polygonizer rings = new Polygonizer(true);
    trace(z, piece -> rings.add(SHAPES.createLineString(piece)));
    return SHAPES.createMultiPolygon(GeometryFactory.toPolygonArray(rings.getPolygons()));
  }

  private void trace(double z, Consumer<Coordinate[]> pieces) {
    for (int i = 1; i < posts.length; i++) {
      for (int j = 1; j < posts[i].length; j++) {
        cross(posts[i - 1][j - 1], posts[i][j - 1], posts[i][j], z, pieces);
        cross(posts[i - 1][j - 1], posts[i - 1][j], posts[i][j], z, pieces);
      }
    }
  }

  /** The contour parts one corner of a triangle from the other two. */
  private static void cross(
      Coordinate a, Coordinate b, Coordinate c, double z, Consumer<Coordinate[]> pieces) {
    boolean splitsAb = a.z >= z != b.z >= z;
    boolean splitsAc = a.z >= z != c.z >= z;
    if (splitsAb || splitsAc) {
      List<Coordinate> order =
          splitsAb && splitsAc ? List.of(a, b, c) : splitsAb ? List.of(b, a, c) : List.of(c, a, b);
      pieces.accept(
          new Coordinate[] {
            between(order.get(0), order.get(1), z), between(order.get(0), order.get(2), z)
          });
    }
  }

  /** Always reckoned from the lower end, so that both triangles of an edge get the same point. */
  private static Coordinate between(Coordinate one, Coordinate other, double z) {
    Coordinate low = one.z < other.z ? one : other;
    Coordinate high = one.z < other.z ? other : one;
    double share = Math.max(LEAST_SHARE, Math.min(1 - LEAST_SHARE, (z - low.z) / (high.z - low.z)));
    return new Coordinate(low.x + share * (high.x - low.x), low.y + share * (high.y - low.y));
  }

  private static double[] lines(double fromM, double toM, double cellM) {
    int cells = (int) Math.max(1, Math.ceil((toM - fromM) / cellM));
    double[] lines = new double[cells + 3];
    Arrays.setAll(lines, i -> fromM + (toM - fromM) * (i - 1) / cells);
    lines[0] = fromM - RIM_M;
    lines[cells + 2] = toM + RIM_M;
    return lines;
  }
}
