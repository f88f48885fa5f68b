package org.lomoro.scenario;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Polygon;
import org.lomoro.fences.FencePolygons;
import org.lomoro.fences.FenceZone;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Fields;
import org.lomoro.input.Value;
import org.lomoro.roads.RoadMap;

/** Reads the fences that a scenario writes out: polygons, polygons with holes, and circles. */
final class FenceReader {
  private static final double LEAST_RADIUS_M = 0.1;

  private final Places places;
  private int cornersLeft = Limits.MOST_FENCE_CORNERS;

  private FenceReader(Places places) {
    this.places = places;
  }

  /** The keep-in zone, if there is one, and then the no-fly zones. */
  static List<FenceZone> read(Fields airspace, Places places) {
    FenceReader reader = new FenceReader(places);
    List<FenceZone> zones = new ArrayList<>();
    airspace
        .optional("keep_in")
        .ifPresent(value -> zones.addAll(FencePolygons.keepIn(reader.shape(value, true))));
    for (Value zone : airspace.list("no_fly", Limits.MOST_FENCE_CORNERS)) {
      if (!isCircle(zone)
          && !(zone.isList()
              && items(zone).stream().allMatch(item -> item.isList() || item.isMapping()))) {
        throw zone.error(
            "is not a list of corners. no_fly is a list of polygons and circles, such as [[[0, 0], [9, 0], [9, 9]], {x: 0, y: 0, radius_m: 30}].");
      }
      zones.addAll(FencePolygons.noFly(reader.shape(zone, false)));
    }
    return zones;
  }

  private Polygon shape(Value value, boolean keepsIn) {
    if (isCircle(value)) {
      Fields circle = Section.CIRCLE.of(value);
      Vec2 centre = places.read(circle, RoadMap.MOST_SPAN_M);
      double radiusM = circle.get("radius_m").number(LEAST_RADIUS_M, RoadMap.MOST_SPAN_M);
      List<Vec2> corners = FencePolygons.circle(centre, radiusM, keepsIn);
      spend(corners.size(), value);
      return FencePolygons.polygon(List.of(corners));
    }
    if (!hasRings(value)) {
      return FencePolygons.polygon(List.of(ring(value)));
    }
    Polygon holed = FencePolygons.polygon(items(value).stream().map(this::ring).toList());
    if (!holed.isValid()) {
      throw value.error(
          "has a hole that overlaps another, or is not within the first ring. Give the outline first, and then its holes.");
    }
    return holed;
  }

  private static boolean isCircle(Value value) {
    return value.isMapping()
        && value.entries().keySet().stream().anyMatch(key -> key.startsWith("radius"));
  }

  /** Whether its first item is itself a list of places. */
  private static boolean hasRings(Value value) {
    return items(value).stream()
        .limit(1)
        .filter(Value::isList)
        .flatMap(first -> items(first).stream())
        .anyMatch(item -> item.isList() || item.isMapping());
  }

  private static List<Value> items(Value list) {
    return list.list(0, Integer.MAX_VALUE);
  }

  private List<Vec2> ring(Value value) {
    List<Value> given = value.list(3, Limits.MOST_FENCE_CORNERS);
    spend(given.size(), value);
    List<Vec2> corners = new ArrayList<>();
    for (Value corner : given) {
      Vec2 place = places.read(corner, RoadMap.MOST_SPAN_M);
      if (corners.isEmpty() || !place.equals(corners.get(corners.size() - 1))) {
        corners.add(place);
      }
    }
    if (corners.get(0).equals(corners.get(corners.size() - 1))) {
      corners.remove(corners.size() - 1);
    }
    if (corners.size() < 3 || !isSimple(corners)) {
      throw value.error(
          "crosses itself or has no area. List its corners in order, going round it once.");
    }
    return corners;
  }

  private void spend(int corners, Value on) {
    cornersLeft -= corners;
    if (cornersLeft < 0) {
      throw on.error(
          "passes the limit of %s corners for all fences. Simplify them."
              .formatted(Limits.MOST_FENCE_CORNERS));
    }
  }

  private static boolean isSimple(List<Vec2> corners) {
    Polygon polygon = FencePolygons.polygon(List.of(corners));
    return polygon.isValid() && polygon.getArea() > 0;
  }
}
