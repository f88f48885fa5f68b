package org.lomoro.gazebo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;
import org.lomoro.geo.Jts;
import org.lomoro.geo.Vec2;

/**
 * Flat shapes of one colour, merged and written as a few extruded outlines.
 *
 * <p>A visual for each road would be simpler, but while PX4 listens Gazebo lists the pose of every
 * visual at every physics step. One outline for all is no better, as the time to triangulate it
 * grows with the square of its points. So the merged shape is cut into tiles.
 */
final class Paint {
  static final int MOST_POINTS_PER_VISUAL = 1500;

  private static final GeometryFactory SHAPES = new GeometryFactory();
  private static final PrecisionModel CENTIMETRES = new PrecisionModel(100);

  private final String name;
  private final Colour colour;
  private final double heightM;
  private final List<Geometry> shapes = new ArrayList<>();

  /** Paint that is higher covers paint that is lower. */
  Paint(String name, Colour colour, double heightM) {
    this.name = name;
    this.colour = colour;
    this.heightM = heightM;
  }

  /** A line with round ends, so that lines which meet leave no notch. */
  void band(List<Vec2> path, double widthM) {
    stroke(Jts.points(path), widthM, BufferParameters.CAP_ROUND, BufferParameters.JOIN_ROUND);
  }

  /** A line with square ends and sharp corners. */
  void line(List<Vec2> path, double widthM) {
    stroke(Jts.points(path), widthM, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE);
  }

  void polygon(List<Vec2> corners) {
    shapes.add(GeometryFixer.fix(SHAPES.createPolygon(Jts.ring(corners))));
  }

  /** A line round a polygon. */
  void outline(List<Vec2> corners, double widthM) {
    stroke(Jts.ring(corners), widthM, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE);
  }

  void addTo(Sdf link) {
    if (shapes.isEmpty()) {
      return;
    }
    List<Geometry> tiles = new ArrayList<>();
    cut(areas(UnaryUnionNG.union(shapes, SHAPES, CENTIMETRES)), tiles);
    for (int i = 0; i < tiles.size(); i++) {
      Sdf geometry = colour.addVisual(link, name + "_" + (i + 1)).add("geometry");
      for (int part = 0; part < tiles.get(i).getNumGeometries(); part++) {
        Polygon polygon = (Polygon) tiles.get(i).getGeometryN(part);
        addOutline(geometry, polygon.getExteriorRing());
        for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
          addOutline(geometry, polygon.getInteriorRingN(hole));
        }
      }
    }
  }

  private void stroke(Coordinate[] path, double widthM, int cap, int join) {
    BufferParameters style = new BufferParameters(2, cap, join, 2);
    shapes.add(BufferOp.bufferOp(SHAPES.createLineString(path), widthM / 2, style));
  }

  /** Halves a shape across its longer side until each piece is small enough. */
  private static void cut(Geometry shape, List<Geometry> tiles) {
    if (shape.getNumPoints() <= MOST_POINTS_PER_VISUAL) {
      if (!shape.isEmpty()) {
        tiles.add(shape);
      }
      return;
    }
    Envelope box = shape.getEnvelopeInternal();
    Coordinate middle = box.centre();
    Envelope half =
        box.getWidth() > box.getHeight()
            ? new Envelope(box.getMinX() - 1, middle.x, box.getMinY() - 1, box.getMaxY() + 1)
            : new Envelope(box.getMinX() - 1, box.getMaxX() + 1, box.getMinY() - 1, middle.y);
    for (int operation : new int[] {OverlayNG.INTERSECTION, OverlayNG.DIFFERENCE}) {
      cut(areas(OverlayNG.overlay(shape, SHAPES.toGeometry(half), operation, CENTIMETRES)), tiles);
    }
  }

  /** Drops the lines and points that rounding can leave of a thin shape. */
  private static Geometry areas(Geometry shape) {
    return SHAPES.createMultiPolygon(
        Arrays.stream(GeometryFactory.toPolygonArray(PolygonExtracter.getPolygons(shape)))
            .filter(polygon -> !polygon.isEmpty())
            .toArray(Polygon[]::new));
  }

  private void addOutline(Sdf geometry, LineString ring) {
    Sdf polyline = geometry.add("polyline").with("height", heightM);
    for (Coordinate point : ring.getCoordinates()) {
      polyline.with("point", point.x, point.y);
    }
  }
}
