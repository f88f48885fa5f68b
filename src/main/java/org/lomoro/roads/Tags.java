package org.lomoro.roads;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a line's OpenStreetMap tags, or a GIS's copy of them, say about it as a road. */
final class Tags {
  /** The values of {@code highway} that are used unless the scenario lists its own. */
  static final List<String> ROADS =
      List.of(
          "motorway",
          "motorway_link",
          "trunk",
          "trunk_link",
          "primary",
          "primary_link",
          "secondary",
          "secondary_link",
          "tertiary",
          "tertiary_link",
          "unclassified",
          "residential",
          "living_street",
          "service",
          "road",
          "track");

  /** The values that are used on a map with none of {@link #ROADS}. */
  static final List<String> PATHS =
      List.of(
          "footway",
          "path",
          "pedestrian",
          "cycleway",
          "bridleway",
          "steps",
          "driveway",
          "parking_aisle",
          "busway",
          "raceway");

  /** No tag that matters here is longer. */
  static final int LONGEST_TAG = 80;

  private static final Set<String> KEYS =
      Set.of("highway", "fclass", "oneway", "one_way", "junction", "area", "service");
  private static final Pattern HSTORE = Pattern.compile("\"(\\w{1,20})\" ?=> ?\"([^\"]{0,40})\"");

  private final Map<String, String> values = new HashMap<>();

  void put(String key, String value) {
    String name = key.strip().toLowerCase(Locale.ROOT);
    if (name.equals("other_tags")) {
      for (Matcher pair = HSTORE.matcher(value); pair.find(); ) {
        put(pair.group(1), pair.group(2));
      }
    } else if (KEYS.contains(name) && !value.isBlank() && value.length() <= LONGEST_TAG) {
      values.putIfAbsent(name, value.strip().toLowerCase(Locale.ROOT));
    }
  }

  boolean isEmpty() {
    return values.isEmpty();
  }

  /**
   * The kind of road; empty if there is no such tag. Driveways and aisles are kinds of their own.
   */
  String highway() {
    String highway = values.getOrDefault("highway", values.getOrDefault("fclass", ""));
    String service = values.getOrDefault("service", "");
    return highway.equals("service") && PATHS.contains(service) ? service : highway;
  }

  /** Whether the line is the outline of a square or a car park, and not a way across it. */
  boolean isArea() {
    return "yes".equals(values.get("area"));
  }

  boolean isRoundabout() {
    return List.of("roundabout", "circular").contains(values.getOrDefault("junction", ""));
  }

  /** 1 if traffic runs only along the line, -1 if only against it, and 0 if both ways. */
  int direction() {
    return switch (values.getOrDefault("oneway", values.getOrDefault("one_way", ""))) {
      case "yes", "true", "1", "1.0", "y", "ft" -> 1;
      case "-1", "-1.0", "reverse", "tf" -> -1;
      // Geofabrik's shapefiles say F, T or B. Elsewhere those letters may mean false and true.
      case "f" -> values.containsKey("fclass") ? 1 : 0;
      case "t" -> values.containsKey("fclass") ? -1 : 1;
      case "" -> isRoundabout() || highway().equals("motorway") ? 1 : 0;
      default -> 0;
    };
  }
}
