package org.lomoro.gis;

import java.util.List;
import org.lomoro.input.Internal;

/**
 * One point, line or polygon, in the file's own coordinates.
 *
 * @param parts each is east, north, east, north and so on, all finite. A point or a line has one,
 *     with at least one position. A polygon has its outline and then its holes, which a careless
 *     file may leave open
 * @param topZ the highest third coordinate; NaN if there is none, or if the format is binary
 */
@Internal
public record Shape(Kind kind, List<double[]> parts, double topZ) {
  /** The most positions in one feature. */
  public static final int MOST_POSITIONS = 5_000_000;

  /** The most lines and rings in one feature. */
  static final int MOST_PARTS = 1_000_000;

  static final String TOO_LARGE =
      "a feature has more than %d points or %d parts, which is the limit. Cut out your area first, for example with QGIS."
          .formatted(MOST_POSITIONS, MOST_PARTS);

  /** What the parts mean. */
  @Internal
  public enum Kind {
    POINT,
    LINE,
    POLYGON
  }

  /** The shapes that these lists of positions make: one polygon, or a point or a line of each. */
  static List<Shape> of(Kind kind, List<double[]> parts, double topZ) {
    List<double[]> filled = parts.stream().filter(part -> part.length > 0).toList();
    if (kind == Kind.POLYGON) {
      return filled.isEmpty() || parts.get(0).length == 0
          ? List.of()
          : List.of(new Shape(kind, filled, topZ));
    }
    return filled.stream().map(part -> new Shape(kind, List.of(part), topZ)).toList();
  }

  /** The greater of two heights, either of which may be NaN for none. */
  static double higher(double z, double other) {
    return Double.isNaN(z) || other > z ? other : z;
  }
}
