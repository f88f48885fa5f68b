package org.lomoro.fences;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.lomoro.geo.Box;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.Jts;
import org.lomoro.geo.Vec2;

/** The box round a mission within which zones matter, and how they lie on its map. */
final class Vicinity {
  /** From the roads and pads. No shortest route goes so far unless a zone forces it to. */
  static final double REACH_M = 5000;

  /** Files draw edges straight in degrees. One this long bends by a decimetre on the map. */
  private static final double LONGEST_EDGE_DEG = 0.02;

  /** A zone this near to a road or a pad stands in the way of the work. */
  private static final double BESIDE_M = 10;

  private static final double TURN_DEG = 360;
  private static final double ANTIMERIDIAN_NEAR_DEG = 179;

  private final FenceSite site;
  private final Geometry work;
  private final Geometry box;
  private final Envelope degrees = new Envelope();

  /**
   * A zone's area in the vicinity.
   *
   * @param area empty if none of it is there
   * @param clipped whether more of it lies beyond
   * @param tangled whether its outline crosses itself, so that the area is its convex hull
   */
  record Placed(Geometry area, boolean clipped, boolean tangled) {}

  Vicinity(FenceSite site) {
    this.site = site;
    GeometryFactory jts = FencePolygons.JTS;
    Stream<Geometry> roads =
        site.roads().stream().map(road -> jts.createLineString(Jts.points(road.points())));
    Stream<Geometry> pads =
        site.pads().values().stream()
            .map(places -> jts.createMultiPointFromCoords(Jts.points(places)));
    work = jts.buildGeometry(Stream.concat(roads, pads).toList());
    Envelope bounds = new Envelope(work.getEnvelopeInternal());
    bounds.expandBy(REACH_M);
    box = jts.toGeometry(bounds);
    bounds.expandBy(REACH_M);
    for (Coordinate corner : jts.toGeometry(bounds).getCoordinates()) {
      GeoPoint place = site.frame().toGeo(new Vec2(corner.x, corner.y));
      degrees.expandToInclude(inDegrees(place).x(), place.latDeg());
    }
  }

  Geometry box() {
    return box;
  }

  Placed place(Zone.Outline outline, boolean keepsIn) {
    if (outline instanceof Zone.Circle circle) {
      Vec2 centre = site.frame().toLocal(circle.anchor());
      return clipped(
          FencePolygons.polygon(List.of(FencePolygons.circle(centre, circle.radiusM(), keepsIn))),
          false);
    }
    Polygon stated =
        FencePolygons.polygon(
            ((Zone.Rings) outline).rings().stream().map(this::inDegrees).toList());
    if (!degrees.intersects(stated.getEnvelopeInternal())) {
      return new Placed(FencePolygons.JTS.createPolygon(), true, false);
    }
    boolean tangled = !stated.isValid();
    Geometry area = tangled ? stated.convexHull().buffer(0) : stated;
    if (!degrees.covers(area.getEnvelopeInternal())) {
      area = FencePolygons.common(area, FencePolygons.JTS.toGeometry(degrees));
    }
    return clipped(projected(area), tangled);
  }

  boolean isOverWork(Geometry area) {
    return area.isWithinDistance(work, BESIDE_M);
  }

  /** Whether the area holds the whole depot. */
  boolean holdsDepot(Geometry area) {
    List<Vec2> depot = site.pads().values().iterator().next();
    return area.covers(FencePolygons.JTS.createMultiPointFromCoords(Jts.points(depot)));
  }

  /** The first site that has a pad in the area. */
  Optional<String> siteIn(Geometry area) {
    return site.pads().entrySet().stream()
        .filter(
            pads ->
                area.intersects(
                    FencePolygons.JTS.createMultiPointFromCoords(Jts.points(pads.getValue()))))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** Above sea level; empty without terrain. */
  OptionalDouble highestGroundM(Geometry area) {
    Envelope bounds = area.getEnvelopeInternal();
    Box under =
        new Box(
            new Vec2(bounds.getMinX(), bounds.getMinY()),
            new Vec2(bounds.getMaxX(), bounds.getMaxY()));
    return site.landscape().originAboveSeaM().stream()
        .map(originM -> originM + site.landscape().highestGroundZ(under))
        .findAny();
  }

  double distanceM(GeoPoint place) {
    return place.distanceM(site.frame().origin());
  }

  private Placed clipped(Geometry area, boolean tangled) {
    boolean within = box.getEnvelopeInternal().covers(area.getEnvelopeInternal());
    return new Placed(within ? area : FencePolygons.common(area, box), !within, tangled);
  }

  private Geometry projected(Geometry area) {
    Densifier densifier = new Densifier(area);
    densifier.setDistanceTolerance(LONGEST_EDGE_DEG);
    densifier.setValidate(false);
    Geometry onMap = densifier.getResultGeometry().copy();
    onMap.apply(
        (CoordinateFilter)
            corner ->
                corner.setCoordinate(
                    Jts.point(site.frame().toLocal(new GeoPoint(corner.y, corner.x)))));
    onMap.geometryChanged();
    return onMap.isValid() ? onMap : GeometryFixer.fix(onMap);
  }

  private List<Vec2> inDegrees(List<GeoPoint> ring) {
    return ring.stream().map(this::inDegrees).toList();
  }

  /** Longitude and latitude, which run on across the antimeridian if the mission is beside it. */
  private Vec2 inDegrees(GeoPoint place) {
    double originDeg = site.frame().origin().lonDeg();
    double turns =
        Math.abs(originDeg) > ANTIMERIDIAN_NEAR_DEG
            ? Math.rint((originDeg - place.lonDeg()) / TURN_DEG)
            : 0;
    return new Vec2(place.lonDeg() + turns * TURN_DEG, place.latDeg());
  }
}
