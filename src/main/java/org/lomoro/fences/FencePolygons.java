package org.lomoro.fences;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.lomoro.geo.Jts;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;

/** Turns circles, holes and over-fine outlines into simple polygons that forbid no less. */
@Internal
public final class FencePolygons {
  static final GeometryFactory JTS = new GeometryFactory();

  /** A circle's polygon strays by this share of the radius, which takes 32 of PX4's 64 corners. */
  private static final double STRAY_SHARE = 0.005;

  private static final double LEAST_STRAY_M = 1;
  private static final double MOST_STRAY_M = 15;
  private static final int LEAST_SIDES = 12;

  private FencePolygons() {}

  /** A regular polygon that lies within the circle if it keeps in, and round it if not. */
  public static List<Vec2> circle(Vec2 centre, double radiusM, boolean keepsIn) {
    double strayM = Math.min(MOST_STRAY_M, Math.max(LEAST_STRAY_M, STRAY_SHARE * radiusM));
    int sides =
        (int) Math.max(LEAST_SIDES, Math.ceil(Math.PI / Math.acos(radiusM / (radiusM + strayM))));
    double cornerM = keepsIn ? radiusM : radiusM / StrictMath.cos(Math.PI / sides);
    return IntStream.range(0, sides)
        .mapToDouble(i -> 2 * Math.PI * i / sides)
        .mapToObj(
            angle ->
                centre.plus(new Vec2(StrictMath.cos(angle), StrictMath.sin(angle)).times(cornerM)))
        .toList();
  }

  /** The outer ring, and then the holes. */
  public static Polygon polygon(List<List<Vec2>> rings) {
    return JTS.createPolygon(
        JTS.createLinearRing(Jts.ring(rings.get(0))),
        rings.stream()
            .skip(1)
            .map(hole -> JTS.createLinearRing(Jts.ring(hole)))
            .toArray(LinearRing[]::new));
  }

  /** Polygons without holes that together cover just this area. */
  public static List<FenceZone> noFly(Geometry area) {
    List<FenceZone> pieces = new ArrayList<>();
    Deque<Polygon> left = new ArrayDeque<>(parts(area));
    while (!left.isEmpty()) {
      Polygon part = left.pop();
      if (part.getNumInteriorRing() == 0) {
        pieces.add(new FenceZone(false, part));
        continue;
      }
      // A cut through a hole opens it, and the two sides share the cut's edge.
      Envelope all = part.getEnvelopeInternal();
      double cutX = part.getInteriorRingN(0).getEnvelopeInternal().centre().x;
      for (double edgeX : new double[] {all.getMinX() - 1, all.getMaxX() + 1}) {
        left.addAll(
            parts(
                common(
                    part,
                    JTS.toGeometry(
                        new Envelope(cutX, edgeX, all.getMinY() - 1, all.getMaxY() + 1)))));
      }
    }
    return pieces;
  }

  /** The outer ring as a keep-in zone, and then each hole as a no-fly zone. */
  public static List<FenceZone> keepIn(Polygon area) {
    List<FenceZone> zones = new ArrayList<>();
    zones.add(new FenceZone(true, JTS.createPolygon(area.getExteriorRing())));
    for (int i = 0; i < area.getNumInteriorRing(); i++) {
      zones.add(new FenceZone(false, JTS.createPolygon(area.getInteriorRingN(i))));
    }
    return zones;
  }

  static Geometry common(Geometry one, Geometry other) {
    return JTS.buildGeometry(parts(OverlayNGRobust.overlay(one, other, OverlayNG.INTERSECTION)));
  }

  /** Without the points and lines that an overlay may leave. */
  static List<Polygon> parts(Geometry area) {
    return IntStream.range(0, area.getNumGeometries())
        .mapToObj(area::getGeometryN)
        .filter(part -> part instanceof Polygon && !part.isEmpty())
        .map(Polygon.class::cast)
        .toList();
  }
}
