package org.lomoro.scenario;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Fields;
import org.lomoro.input.InputException;
import org.lomoro.input.Value;
import org.lomoro.input.Words;
import org.lomoro.roads.RoadMap;

/**
 * Reads places, given as {@code x, y} or {@code lat, lon}, into the mission's frame.
 *
 * @param frame empty if the map has no place on Earth
 * @param offMapM how far a point is from the roads
 */
record Places(Optional<LocalFrame> frame, ToDoubleFunction<Vec2> offMapM) {
  private static final double SURELY_DEGREES_M = 2000;

  /** A place that stands alone: a mapping, or {@code [x, y]}. */
  Vec2 read(Value value, double mostOffMapM) {
    if (!value.isList()) {
      return read(Section.PLACE.of(value), mostOffMapM);
    }
    List<Value> pair = value.list(2, 2);
    return metres(value, pair.get(0), pair.get(1), mostOffMapM);
  }

  /** The place among a mapping's other keys, refused if it is too far from the roads. */
  Vec2 read(Fields fields, double mostOffMapM) {
    Value whole = fields.whole();
    boolean degrees = fields.has("lat") || fields.has("lon");
    if (degrees == (fields.has("x") || fields.has("y"))) {
      throw whole.error("needs one place: either x and y in metres, or lat and lon in degrees.");
    }
    if (!degrees) {
      return metres(whole, fields.get("x"), fields.get("y"), mostOffMapM);
    }
    GeoPoint point = degrees(fields);
    if (frame.isEmpty()) {
      throw whole.error(
          "is given by lat and lon, but the map is in metres. Use x and y, or add origin: {lat, lon} to say where the map's (0, 0) is.");
    }
    Vec2 place = frame.get().toLocal(point);
    if (offMapM.applyAsDouble(place) <= mostOffMapM) {
      return place;
    }
    if (isNear(point.swapped(), mostOffMapM)) {
      throw swapped(fields);
    }
    double fromOriginM = point.distanceM(frame.get().origin());
    double offM = fromOriginM > RoadMap.MOST_SPAN_M ? fromOriginM : offMapM.applyAsDouble(place);
    throw farOff(whole, shown(fields), offM, mostOffMapM);
  }

  /** The {@code lat} and {@code lon} of a mapping. */
  static GeoPoint degrees(Fields fields) {
    GeoPoint point = new GeoPoint(fields.get("lat").number(), fields.get("lon").number());
    if (!point.isValid() && point.swapped().isValid()) {
      throw swapped(fields);
    }
    return new GeoPoint(fields.get("lat").number(-90, 90), fields.get("lon").number(-180, 180));
  }

  static InputException swapped(Fields fields) {
    Value whole = fields.whole();
    return whole.error(
        "is at %s: latitude and longitude look swapped. Write lat: %s, lon: %s."
            .formatted(shown(fields), fields.get("lon").text(), fields.get("lat").text()));
  }

  private Vec2 metres(Value whole, Value x, Value y, double mostOffMapM) {
    Vec2 place = new Vec2(x.number(-1e9, 1e9), y.number(-1e9, 1e9));
    GeoPoint asDegrees = new GeoPoint(place.y(), place.x());
    String shown = "x " + x.text() + ", y " + y.text();
    // Degrees taken for metres would put the place beside the origin, where nothing looks wrong.
    boolean fine = Stream.of(x, y).allMatch(value -> value.text().matches(".*\\.\\d{3,}"));
    if (fine
        && place.norm() > 1
        && (isNear(asDegrees, SURELY_DEGREES_M) || isNear(asDegrees.swapped(), SURELY_DEGREES_M))) {
      throw whole.error(
          "is at %s, which look like degrees, but x and y are metres. Write {lat: ..., lon: ...}."
              .formatted(shown));
    }
    double offM = offMapM.applyAsDouble(place);
    if (offM > mostOffMapM) {
      throw farOff(whole, shown, offM, mostOffMapM);
    }
    return place;
  }

  private boolean isNear(GeoPoint point, double mostOffMapM) {
    return frame.isPresent()
        && point.isValid()
        && offMapM.applyAsDouble(frame.get().toLocal(point)) <= mostOffMapM;
  }

  private static InputException farOff(Value whole, String shown, double offM, double mostM) {
    return whole.error(
        "is at %s, far off the map: %s from the roads. Move it to within %s of a road."
            .formatted(shown, Words.distance(offM), Words.distance(mostM)));
  }

  static String shown(Fields fields) {
    return "lat " + fields.get("lat").text() + ", lon " + fields.get("lon").text();
  }
}
