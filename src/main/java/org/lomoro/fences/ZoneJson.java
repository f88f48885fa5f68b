package org.lomoro.fences;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.lomoro.geo.GeoPoint;

/** The parts that the JSON formats share. Each refuses what is not what it should be. */
final class ZoneJson {
  /** The order of a place's two numbers. */
  enum Axes {
    LAT_LON,
    LON_LAT
  }

  private ZoneJson() {}

  /** The items of a list that may be left out. */
  static List<JsonNode> items(JsonNode list, String what) {
    if (!list.isArray() && isGiven(list)) {
      throw new BadZone("it has no list where its " + what + " should be");
    }
    return list.valueStream().toList();
  }

  static boolean isGiven(JsonNode value) {
    return !value.isMissingNode() && !value.isNull();
  }

  /** Not a number unless the value is one, or is one in quotes. */
  static double number(JsonNode value) {
    double number = value.isNumber() || value.isTextual() ? value.asDouble(Double.NaN) : Double.NaN;
    return Double.isFinite(number) ? number : Double.NaN;
  }

  static GeoPoint place(JsonNode pair, Axes axes) {
    double first = number(pair.path(0));
    double second = number(pair.path(1));
    if (Double.isNaN(first + second)) {
      throw new BadZone("it has a place that is not a pair of numbers");
    }
    return axes == Axes.LAT_LON ? Zone.place(first, second) : Zone.place(second, first);
  }

  static List<GeoPoint> ring(JsonNode corners, Axes axes) {
    return items(corners, "corners").stream().map(corner -> place(corner, axes)).toList();
  }

  /** A GeoJSON polygon's coordinates. */
  static Zone.Rings rings(JsonNode rings) {
    return new Zone.Rings(
        items(rings, "rings").stream().map(ring -> ring(ring, Axes.LON_LAT)).toList());
  }
}
