package org.lomoro.fences;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lomoro.fences.HeightLimit.Datum;
import org.lomoro.geo.GeoPoint;
import org.lomoro.gis.Feature;
import org.lomoro.gis.Shape;
import org.lomoro.input.Words;

/** Reads zones from the shapes of a GeoJSON or KML file, whose meaning is only in their labels. */
final class DrawnZones {
  /** The most telling first. */
  private static final List<String> LABEL_KEYS = List.of("kind", "type", "zone", "fence", "name");

  private final ZoneFile into;
  private int count;

  DrawnZones(ZoneFile into) {
    this.into = into;
  }

  void add(Feature feature) {
    count++;
    String name = property(feature, "name").orElse("shape " + count);
    if (property(feature, "restriction").filter(UasZones.UNRESTRICTED::equals).isPresent()) {
      into.notes().note(name, "left out, since it restricts nothing");
    } else if (feature.shapes().isEmpty()) {
      into.notes().warn(name, "left out, since it has no shape");
    } else {
      into.add(
          name,
          () ->
              feature.shapes().stream()
                  .flatMap(shape -> zone(name, feature, shape).stream())
                  .toList());
    }
  }

  private Optional<Zone> zone(String name, Feature feature, Shape shape) {
    return outline(name, feature, shape)
        .map(
            outline ->
                new Zone(
                    name,
                    sense(feature),
                    outline,
                    height(feature, "floor_m"),
                    height(feature, "ceiling_m").or(() -> drawnTop(feature, shape)),
                    List.of()));
  }

  private Optional<Zone.Outline> outline(String name, Feature feature, Shape shape) {
    List<List<GeoPoint>> parts = shape.parts().stream().map(DrawnZones::places).toList();
    if (shape.kind() == Shape.Kind.POLYGON
        || shape.kind() == Shape.Kind.LINE && isClosed(parts.get(0))) {
      return Optional.of(new Zone.Rings(parts));
    }
    if (shape.kind() == Shape.Kind.LINE) {
      into.notes().warn(name, "left out, since it is an open line. Draw it as a polygon");
      return Optional.empty();
    }
    Optional<Double> radiusM = number(feature, "radius_m").or(() -> number(feature, "radius"));
    if (radiusM.isEmpty()) {
      into.notes().warn(name, "left out, since it is a point. For a circle, give it a radius_m");
    }
    return radiusM.map(metres -> new Zone.Circle(parts.get(0).get(0), metres));
  }

  private static boolean isClosed(List<GeoPoint> line) {
    return line.size() > 3 && line.get(0).equals(line.get(line.size() - 1));
  }

  private static List<GeoPoint> places(double[] lonLat) {
    return IntStream.range(0, lonLat.length / 2)
        .mapToObj(i -> Zone.place(lonLat[2 * i + 1], lonLat[2 * i]))
        .toList();
  }

  private static ZoneSense sense(Feature feature) {
    Optional<String> inclusion = property(feature, "inclusion");
    if (inclusion.isPresent()) {
      return inclusion.get().matches("(?i)true|yes|1") ? ZoneSense.KEEP_IN : ZoneSense.NO_FLY;
    }
    if (property(feature, "restriction").isPresent()) {
      return ZoneSense.NO_FLY;
    }
    return Stream.concat(
            LABEL_KEYS.stream().flatMap(key -> property(feature, key).stream()),
            Stream.of(feature.layer()))
        .map(ZoneSense::saidBy)
        .reduce(ZoneSense.UNSTATED, ZoneSense::or);
  }

  /**
   * KML draws a volume as a raised outline. One at a height above the sea may only lie on a hill.
   */
  private static Optional<HeightLimit> drawnTop(Feature feature, Shape shape) {
    String mode = property(feature, "altitudeMode").orElse("");
    boolean walled =
        property(feature, "extrude").filter(text -> text.matches("1|true")).isPresent();
    if (!(shape.topZ() > 0)
        || !(mode.equals("relativeToGround") || mode.equals("absolute") && walled)) {
      return Optional.empty();
    }
    return Optional.of(
        new HeightLimit(shape.topZ(), mode.equals("absolute") ? Datum.SEA : Datum.GROUND));
  }

  private static Optional<HeightLimit> height(Feature feature, String key) {
    return number(feature, key).map(metres -> new HeightLimit(metres, Datum.GROUND));
  }

  private static Optional<Double> number(Feature feature, String key) {
    return property(feature, key)
        .map(
            text -> {
              double number = ZoneJson.number(TextNode.valueOf(text));
              if (Double.isNaN(number)) {
                throw new BadZone(
                    "its "
                        + key
                        + " is "
                        + Words.quote(text)
                        + ", and not a plain number of metres");
              }
              return number;
            });
  }

  private static Optional<String> property(Feature feature, String key) {
    return feature.property(key).map(String::strip).filter(text -> !text.isEmpty());
  }
}
