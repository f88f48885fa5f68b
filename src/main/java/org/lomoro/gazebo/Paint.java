package org.lomoro.gazebo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.AffineTransformation;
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

  /**
   * Gazebo fails to extrude an outline now and then if its points are whole centimetres, as when a
   * triangle's middle is exactly as far north as a corner. Leaning the outline by this much, a
   * millimetre in ten kilometres, prevents that. Paint on level ground is left as it is.
   */
  private static final double SHEAR = 1e-7;

  private static final GeometryFactory SHAPES = new GeometryFactory();
  private static final PrecisionModel CENTIMETRES = new PrecisionModel(100);

  private final String name;
  private final Colour colour;
  private final double heightM;
  private final Map<Span, List<Geometry>> coats = new LinkedHashMap<>();
  private Span span;

  /** Where an outline is drawn, and how far up from there it is extruded. */
  private record Span(double baseZ, double heightM) {}

  /** Paint that is higher covers paint that is lower. */
  Paint(String name, Colour colour, double heightM) {
    this.name = name;
    this.colour = colour;
    this.heightM = heightM;
    span = new Span(0, heightM);
  }

  /** Lays the shapes that follow on a level other than 0. */
  Paint from(double baseZ) {
    span = new Span(baseZ, heightM);
    return this;
  }

  /** Makes prisms of the shapes that follow. */
  Paint between(double baseZ, double topZ) {
    span = new Span(baseZ, topZ - baseZ);
    return this;
  }

  void area(Geometry shape) {
    coats.computeIfAbsent(span, any -> new ArrayList<>()).add(shape);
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
    polygon(corners, List.of());
  }

  void polygon(List<Vec2> corners, List<List<Vec2>> holes) {
    LinearRing[] inner = holes.stream().map(Paint::ring).toArray(LinearRing[]::new);
    area(GeometryFixer.fix(SHAPES.createPolygon(ring(corners), inner)));
  }

  /** A line round a polygon. */
  void outline(List<Vec2> corners, double widthM) {
    stroke(Jts.ring(corners), widthM, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE);
  }

  /** Moves each part of all that has been painted to the top of the terrace that it lies on. */
  Paint drapedOver(Terraces terraces) {
    if (terraces.slabs().isEmpty() && terraces.floorZ() == 0) {
      return this;
    }
    Geometry left = merged(coats.values().stream().flatMap(List::stream).toList());
    coats.clear();
    for (int i = terraces.slabs().size() - 1; i >= 0; i--) {
      Terraces.Slab slab = terraces.slabs().get(i);
      from(slab.z())
          .area(
              areas(OverlayNG.overlay(left, slab.outline(), OverlayNG.INTERSECTION, CENTIMETRES)));
      left = without(left, slab.outline());
    }
    from(terraces.floorZ()).area(left);
    return this;
  }

  void addTo(Sdf link) {
    addTo(link, false);
  }

  /** Adds it as something that an aircraft can hit. */
  void addSolidTo(Sdf link) {
    addTo(link, true);
  }

  static Geometry without(Geometry shape, Geometry removed) {
    return areas(OverlayNG.overlay(shape, removed, OverlayNG.DIFFERENCE, CENTIMETRES));
  }

  private void addTo(Sdf link, boolean solid) {
    int count = 0;
    for (Map.Entry<Span, List<Geometry>> coat : coats.entrySet()) {
      List<Geometry> tiles = new ArrayList<>();
      cut(merged(coat.getValue()), tiles);
      for (Geometry tile : tiles) {
        count++;
        Geometry drawn = solid || coat.getKey().baseZ() != 0 ? sheared(tile) : tile;
        extrude(colour.addVisual(link, name + "_" + count), drawn, coat.getKey());
        if (solid) {
          extrude(link.add("collision", name + "_" + count + "_solid"), drawn, coat.getKey());
        }
      }
    }
  }

  private static void extrude(Sdf part, Geometry tile, Span span) {
    if (span.baseZ() != 0) {
      part.with("pose", 0, 0, span.baseZ(), 0, 0, 0);
    }
    Sdf geometry = part.add("geometry");
    for (int i = 0; i < tile.getNumGeometries(); i++) {
      Polygon polygon = (Polygon) tile.getGeometryN(i);
      addOutline(geometry, polygon.getExteriorRing(), span.heightM());
      for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
        addOutline(geometry, polygon.getInteriorRingN(hole), span.heightM());
      }
    }
  }

  private static Geometry sheared(Geometry tile) {
    return AffineTransformation.shearInstance(0, SHEAR).transform(tile);
  }

  private static Geometry merged(List<Geometry> shapes) {
    return shapes.isEmpty()
        ? SHAPES.createMultiPolygon()
        : areas(UnaryUnionNG.union(shapes, SHAPES, CENTIMETRES));
  }

  private static LinearRing ring(List<Vec2> corners) {
    return SHAPES.createLinearRing(Jts.ring(corners));
  }

  private void stroke(Coordinate[] path, double widthM, int cap, int join) {
    BufferParameters style = new BufferParameters(2, cap, join, 2);
    area(BufferOp.bufferOp(SHAPES.createLineString(path), widthM / 2, style));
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

  private static void addOutline(Sdf geometry, LineString ring, double heightM) {
    Sdf polyline = geometry.add("polyline").with("height", heightM);
    for (Coordinate point : ring.getCoordinates()) {
      polyline.with("point", point.x, point.y);
    }
  }
}
