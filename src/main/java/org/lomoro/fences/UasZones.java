package org.lomoro.fences;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lomoro.fences.HeightLimit.Datum;
import org.lomoro.fences.ZoneJson.Axes;

/**
 * Reads the geographical zones that aviation authorities publish: EUROCAE's ED-269, and ED-318,
 * which is GeoJSON with layers and circles.
 */
final class UasZones {
  static final String UNRESTRICTED = "NO_RESTRICTION";

  private static final List<String> LIST_KEYS = List.of("features", "UASZoneList", "ZoneList");
  private static final Map<String, Double> UNITS_M = Map.of("M", 1.0, "FT", HeightLimit.FOOT_M);
  private static final Map<String, Datum> DATUMS =
      Map.of("AGL", Datum.GROUND, "AMSL", Datum.SEA, "WGS84", Datum.ELLIPSOID);

  private final String name;
  private final JsonNode properties;

  private UasZones(String name, JsonNode properties) {
    this.name = name;
    this.properties = properties;
  }

  static boolean holds(JsonNode root) {
    return features(root).valueStream().anyMatch(UasZones::isZone);
  }

  private static boolean isZone(JsonNode feature) {
    JsonNode geometry = feature.path("geometry");
    JsonNode properties = feature.path("properties");
    return geometry.isArray()
        || geometry.findValue("layer") != null
        || geometry.findValue("extent") != null
        || properties.has("identifier") && properties.has("country") && properties.has("type");
  }

  static void read(JsonNode root, ZoneFile into) {
    JsonNode features = features(root);
    for (int i = 0; i < features.size(); i++) {
      JsonNode geometry = features.get(i).path("geometry");
      JsonNode properties =
          geometry.isArray() ? features.get(i) : features.get(i).path("properties");
      UasZones zone = new UasZones(nameIn(properties).orElse("zone " + (i + 1)), properties);
      if (properties
          .path(geometry.isArray() ? "restriction" : "type")
          .asText()
          .equals(UNRESTRICTED)) {
        into.notes().note(zone.name, "left out, since it restricts nothing");
      } else {
        into.add(
            zone.name,
            () ->
                geometry.isArray()
                    ? zone.ed269(geometry)
                    : zone.ed318(geometry, MissingNode.getInstance()));
      }
    }
  }

  private static JsonNode features(JsonNode root) {
    return LIST_KEYS.stream()
        .map(root::path)
        .filter(JsonNode::isArray)
        .findFirst()
        .orElse(root.isArray() ? root : JsonNodeFactory.instance.arrayNode().add(root));
  }

  private static Optional<String> nameIn(JsonNode properties) {
    return Stream.of("/name", "/name/0/text", "/identifier")
        .map(path -> properties.at(path).asText("").strip())
        .filter(text -> !text.isEmpty())
        .findFirst();
  }

  private List<Zone> ed269(JsonNode volumes) {
    return shaped(volumes.valueStream().map(this::ed269Volume).toList());
  }

  private Zone ed269Volume(JsonNode volume) {
    JsonNode shape = volume.path("horizontalProjection");
    JsonNode unit = volume.path("uomDimensions");
    List<String> remarks = timesIgnored();
    boolean round = shape.path("type").asText().equalsIgnoreCase("Circle");
    if (round && unit.asText().equalsIgnoreCase("FT")) {
      remarks.add(
          "its heights are in feet, but its radius is taken as metres, which is the wider reading");
    }
    return new Zone(
        name,
        ZoneSense.NO_FLY,
        round ? circle(shape.path("center"), shape) : ZoneJson.rings(shape.path("coordinates")),
        limit(volume.path("lowerLimit"), unit, volume.path("lowerVerticalReference"), remarks),
        limit(
            volume.path("upperLimit"),
            unit,
            volume.path("upperVerticalReference"),
            new ArrayList<>()),
        remarks);
  }

  private List<Zone> ed318(JsonNode geometry, JsonNode outerLayer) {
    JsonNode layer = geometry.has("layer") ? geometry.get("layer") : outerLayer;
    JsonNode coordinates = geometry.path("coordinates");
    return shaped(
        switch (geometry.path("type").asText()) {
          case "GeometryCollection" ->
              ZoneJson.items(geometry.path("geometries"), "geometries").stream()
                  .flatMap(part -> ed318(part, layer).stream())
                  .toList();
          case "MultiPolygon" ->
              ZoneJson.items(coordinates, "polygons").stream()
                  .map(part -> layered(ZoneJson.rings(part), layer))
                  .toList();
          case "Polygon" -> List.of(layered(ZoneJson.rings(coordinates), layer));
          case "Point" -> List.of(layered(circle(coordinates, geometry.path("extent")), layer));
          default -> List.of();
        });
  }

  private Zone layered(Zone.Outline outline, JsonNode layer) {
    JsonNode unit = ZoneJson.isGiven(layer.path("uom")) ? layer.get("uom") : TextNode.valueOf("m");
    List<String> remarks = timesIgnored();
    return new Zone(
        name,
        ZoneSense.NO_FLY,
        outline,
        limit(layer.path("lower"), unit, layer.path("lowerReference"), remarks),
        limit(layer.path("upper"), unit, layer.path("upperReference"), new ArrayList<>()),
        remarks);
  }

  private static List<Zone> shaped(List<Zone> zones) {
    if (zones.isEmpty()) {
      throw new BadZone("it is neither a polygon nor a circle");
    }
    return zones;
  }

  private static Zone.Circle circle(JsonNode centre, JsonNode extent) {
    return new Zone.Circle(
        ZoneJson.place(centre, Axes.LON_LAT), ZoneJson.number(extent.path("radius")));
  }

  private static Optional<HeightLimit> limit(
      JsonNode value, JsonNode unit, JsonNode reference, List<String> remarks) {
    double number = ZoneJson.number(value);
    Double unitM = UNITS_M.get(unit.asText().toUpperCase(Locale.ROOT));
    Datum datum = DATUMS.get(reference.asText().toUpperCase(Locale.ROOT));
    if (!Double.isNaN(number) && unitM != null && datum != null) {
      return Optional.of(new HeightLimit(number * unitM, datum));
    }
    if (ZoneJson.isGiven(value) && number != 0) {
      remarks.add(
          "its lower limit has no known number, unit or reference, so it is taken to reach the ground");
    }
    return Optional.empty();
  }

  private List<String> timesIgnored() {
    boolean timed =
        !properties.path("limitedApplicability").isEmpty()
            || properties
                .path("applicability")
                .valueStream()
                .anyMatch(period -> !period.path("permanent").asText().equals("YES"));
    return new ArrayList<>(
        timed ? List.of("its dates and hours are not read, so it always applies") : List.of());
  }
}
