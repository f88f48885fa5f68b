package org.lomoro.roads;

import java.util.List;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.lomoro.geo.Box;
import org.lomoro.geo.Jts;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;

/**
 * A prism with a flat roof, which is solid down to the ground. No ring repeats its first corner.
 *
 * @param id names it in the map, for messages; the parts of one building share it
 * @param outline runs anticlockwise if it was read from a map, and the holes clockwise
 * @param heightM above the ground on which it stands
 */
@Internal
public record Building(
    String id, List<Vec2> outline, List<List<Vec2>> holes, double heightM, Height height) {
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  /** How the height is known. */
  @Internal
  public enum Height {
    STATED,
    LEVELS,
    DEFAULT
  }

  public Building {
    if (outline.size() < 3 || !(heightM > 0)) {
      throw new IllegalArgumentException("building " + id + " needs three corners and a height");
    }
    outline = List.copyOf(outline);
    holes = holes.stream().map(List::copyOf).toList();
  }

  /** A building of a stated height, with no courtyard. */
  public Building(String id, List<Vec2> outline, double heightM) {
    this(id, outline, List.of(), heightM, Height.STATED);
  }

  public Box bounds() {
    return Box.round(outline);
  }

  /** The footprint, made anew at each call. */
  public Polygon polygon() {
    return GEOMETRY.createPolygon(
        ring(outline), holes.stream().map(Building::ring).toArray(LinearRing[]::new));
  }

  private static LinearRing ring(List<Vec2> corners) {
    return GEOMETRY.createLinearRing(Jts.ring(corners));
  }
}
