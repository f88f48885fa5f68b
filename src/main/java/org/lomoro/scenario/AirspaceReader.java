package org.lomoro.scenario;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.lomoro.geo.Jts;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Fields;
import org.lomoro.input.Value;
import org.lomoro.roads.RoadMap;

/** Reads separation, the ceiling, the fences and the allowances. */
final class AirspaceReader {
  /** A vehicle this near to a place counts as there, so it cannot be held to less. */
  private static final double LEAST_ALLOWANCE_M = 0.5;

  private static final double MOST_ALLOWANCE_M = 50;
  private static final double MOST_GUST_MPS = 100;
  private static final double MOST_CLEARANCE_M = 500;

  private final Places places;
  private int cornersLeft = Limits.MOST_FENCE_CORNERS;

  private AirspaceReader(Places places) {
    this.places = places;
  }

  static AirspaceSpec read(Value value, Places places) {
    Fields fields = Section.AIRSPACE.of(value);
    AirspaceReader reader = new AirspaceReader(places);
    return new AirspaceSpec(
        fields.number("separation_m", 0, 100, 0),
        fields.number("ceiling_m", 2, 10_000, 120),
        fields.optional("keep_in").map(reader::polygon).orElse(List.of()),
        fields.list("no_fly", Limits.MOST_FENCE_CORNERS).stream().map(reader::zone).toList(),
        allowanceM(fields, "horizontal_allowance_m"),
        allowanceM(fields, "vertical_allowance_m"),
        fields.number("gust_mps", 0, MOST_GUST_MPS, AirspaceSpec.DEFAULT_GUST_MPS),
        fields.number("clearance_m", 0, MOST_CLEARANCE_M, AirspaceSpec.DEFAULT_CLEARANCE_M));
  }

  private static double allowanceM(Fields fields, String key) {
    return fields.number(
        key, LEAST_ALLOWANCE_M, MOST_ALLOWANCE_M, AirspaceSpec.DEFAULT_ALLOWANCE_M);
  }

  private List<Vec2> zone(Value value) {
    if (!value.isList()
        || value.list(0, Integer.MAX_VALUE).stream()
            .anyMatch(corner -> !corner.isList() && !corner.isMapping())) {
      throw value.error(
          "is not a list of corners. no_fly is a list of polygons, such as [[[0, 0], [9, 0], [9, 9]]].");
    }
    return polygon(value);
  }

  private List<Vec2> polygon(Value value) {
    List<Value> given = value.list(3, Limits.MOST_FENCE_CORNERS);
    cornersLeft -= given.size();
    if (cornersLeft < 0) {
      throw value.error(
          "passes the limit of %s corners for all fences. Simplify them."
              .formatted(Limits.MOST_FENCE_CORNERS));
    }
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

  private static boolean isSimple(List<Vec2> corners) {
    Polygon polygon = new GeometryFactory().createPolygon(Jts.ring(corners));
    return polygon.isValid() && polygon.getArea() > 0;
  }
}
