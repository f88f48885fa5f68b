package org.lomoro.roads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.lomoro.geo.Jts;
import org.lomoro.geo.Vec2;

/**
 * The ground that a building covers, as valid polygons. Where the outline is broken, it errs
 * towards covering more.
 *
 * @param parts none if the outline encloses no ground
 * @param mended whether the outline was open or crossed itself, so that its hull stands for it
 */
record GroundPlan(List<Polygon> parts, boolean mended) {
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  /** Less than this is the rounding of points that lie in a line. */
  private static final double LEAST_AREA_M2 = 0.01;

  /** Past this many pairs of an outline and a courtyard, the courtyards are taken as built over. */
  private static final int MOST_PAIRS = 1000;

  /** Takes the outer and inner edges as lines that join end to end, in any order and direction. */
  static GroundPlan of(List<List<Vec2>> outer, List<List<Vec2>> inner) {
    List<Polygon> shells = new ArrayList<>();
    if (!enclose(outer, shells)) {
      Coordinate[] corners = Jts.points(outer.stream().flatMap(List::stream).toList());
      return new GroundPlan(polygons(new ConvexHull(corners, GEOMETRY).getConvexHull()), true);
    }
    List<Polygon> holes = new ArrayList<>();
    if ((long) shells.size() * inner.size() <= MOST_PAIRS) {
      enclose(inner, holes);
    }
    List<Polygon> parts = new ArrayList<>();
    for (Polygon shell : shells) {
      // A hole that is larger than a shell is the courtyard in which that shell stands.
      List<Geometry> own =
          holes.stream()
              .filter(hole -> hole.getArea() < shell.getArea() && shell.intersects(hole))
              .map(Geometry.class::cast)
              .toList();
      parts.addAll(
          polygons(
              own.isEmpty()
                  ? shell
                  : OverlayNGRobust.overlay(
                      shell, OverlayNGRobust.union(own), OverlayNG.DIFFERENCE)));
    }
    return new GroundPlan(parts, false);
  }

  /** A ring's corners, in the reverse of JTS's normal order and with the first not repeated. */
  static List<Vec2> corners(LineString ring) {
    return Arrays.stream(ring.reverse().getCoordinates())
        .skip(1)
        .map(corner -> new Vec2(corner.x, corner.y))
        .toList();
  }

  /** Adds the rings that the lines make, filled, and tells whether every line is in one. */
  private static boolean enclose(List<List<Vec2>> lines, List<Polygon> rings) {
    Polygonizer open = new Polygonizer();
    boolean sound = true;
    for (List<Vec2> line : lines) {
      if (line.size() > 3 && line.get(0).equals(line.get(line.size() - 1))) {
        Polygon ring = GEOMETRY.createPolygon(Jts.points(line));
        sound &= ring.isValid() && rings.add(ring);
      } else if (line.stream().distinct().count() > 1) {
        open.add(GEOMETRY.createLineString(Jts.points(line)));
      } else {
        sound = false;
      }
    }
    Collection<?> faces = open.getPolygons();
    for (Object face : faces) {
      rings.add(GEOMETRY.createPolygon(((Polygon) face).getExteriorRing()));
    }
    return sound
        && open.getDangles().isEmpty()
        && open.getCutEdges().isEmpty()
        && open.getInvalidRingLines().isEmpty();
  }

  private static List<Polygon> polygons(Geometry geometry) {
    List<?> found = PolygonExtracter.getPolygons(geometry.norm());
    return found.stream()
        .map(Polygon.class::cast)
        .filter(part -> part.getArea() >= LEAST_AREA_M2)
        .toList();
  }
}
