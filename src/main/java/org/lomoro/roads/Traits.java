package org.lomoro.roads;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a line's tags say about it as a road.
 *
 * @param kinds its values of {@code highway}, in order of name; driveways and aisles are kinds of
 *     their own
 * @param direction 1 if traffic runs only along the line, -1 if only against it, and 0 if both ways
 * @param closed whether the traffic that it is made for may not use it
 * @param outline whether it runs round a square or a car park, and is no way across it
 */
record Traits(List<String> kinds, int direction, boolean closed, boolean outline, Grade grade) {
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

  /** The kinds whose traffic walks or cycles, and so has tags of its own. */
  private static final List<String> NO_CARS =
      List.of("footway", "path", "pedestrian", "cycleway", "bridleway", "steps");

  private static final List<String> ROOFED = List.of("building_passage", "avalanche_protector");

  static Traits of(Tags tags) {
    List<String> kinds = kinds(tags);
    boolean noCars = !kinds.isEmpty() && NO_CARS.containsAll(kinds);
    String access =
        noCars
            ? tags.first("foot", "access")
            : tags.first("motorcar", "motor_vehicle", "vehicle", "access");
    // A cycleway that says foot=no is open to its own traffic.
    boolean closed =
        List.of("no", "private")
            .contains(kinds.contains("cycleway") ? tags.first("access") : access);
    return new Traits(
        kinds,
        direction(tags, kinds, noCars),
        closed,
        tags.first("area").matches("yes|true"),
        grade(tags));
  }

  /**
   * The traits of a polygon's edge. Some exporters turn every closed way into a polygon, so it is a
   * ring road unless something shows that it is an area. GDAL drops area=yes, but gives osm_way_id
   * to areas alone.
   */
  static Traits ofPolygon(Tags tags, boolean holes) {
    Traits line = of(tags);
    boolean area =
        holes
            || tags.has("osm_way_id")
            || tags.first("type").equals("multipolygon")
            || line.kinds.isEmpty()
            || line.kinds.contains("pedestrian");
    boolean outline = line.outline || area && !isRoundabout(tags);
    return new Traits(line.kinds, line.direction, line.closed, outline, line.grade);
  }

  /** Whether a polygon may be a road. Geofabrik's fclass on one names a place, such as a track. */
  static boolean mayRing(Tags tags) {
    return tags.has("highway") || isRoundabout(tags);
  }

  private static List<String> kinds(Tags tags) {
    List<String> stated = tags.all(tags.has("highway") ? "highway" : "fclass");
    if (stated.isEmpty()) {
      return List.of();
    }
    List<String> services = tags.all("service");
    boolean minor = !services.isEmpty() && PATHS.containsAll(services);
    return stated.stream()
        .flatMap(kind -> kind.equals("service") && minor ? services.stream() : Stream.of(kind))
        .distinct()
        .sorted()
        .toList();
  }

  /** Whether it is of any of these kinds. Geofabrik's track_grade1 to 5 are tracks too. */
  boolean isAnyOf(Collection<String> wanted) {
    return kinds.stream().anyMatch(wanted::contains)
        || wanted.contains("track")
            && kinds.stream().anyMatch(kind -> kind.startsWith("track_grade"));
  }

  private static boolean isRoundabout(Tags tags) {
    return List.of("roundabout", "circular").contains(tags.first("junction"));
  }

  private static int direction(Tags tags, List<String> kinds, boolean noCars) {
    String own = kinds.contains("cycleway") ? "oneway_bicycle" : "oneway_foot";
    List<String> stated = tags.all(noCars && tags.has(own) ? own : "oneway");
    if (stated.isEmpty()) {
      return isRoundabout(tags) || kinds.equals(List.of("motorway")) ? 1 : 0;
    }
    // Merged ways are one-way only if they all agree, whichever is listed first.
    int first = direction(stated.get(0), tags);
    return stated.stream().allMatch(value -> direction(value, tags) == first) ? first : 0;
  }

  private static int direction(String oneway, Tags tags) {
    return switch (oneway) {
      case "yes", "true", "1", "1.0", "y", "ft" -> 1;
      case "-1", "-1.0", "reverse", "tf" -> -1;
      // Geofabrik's shapefiles say F, T or B. Elsewhere those letters may mean false and true.
      case "f" -> tags.has("fclass") ? 1 : 0;
      case "t" -> tags.has("fclass") ? -1 : 1;
      default -> 0;
    };
  }

  private static Grade grade(Tags tags) {
    Optional<Stretch.Kind> structure = structure(tags);
    String layer = tags.first("layer").replaceFirst("\\.0*$", "");
    // Exporters write 0 where a bridge or a tunnel has no layer.
    return layer.matches("[-+]?[1-9]")
        ? new Grade(structure, Integer.parseInt(layer))
        : structure.map(Grade::of).orElse(Grade.GROUND);
  }

  private static Optional<Stretch.Kind> structure(Tags tags) {
    if (tags.says("tunnel") && !ROOFED.containsAll(tags.all("tunnel"))
        || tags.first("location").equals("underground")) {
      return Optional.of(Stretch.Kind.TUNNEL);
    }
    if (tags.says("tunnel") || tags.says("covered")) {
      return Optional.of(Stretch.Kind.COVERED);
    }
    return tags.says("bridge") ? Optional.of(Stretch.Kind.BRIDGE) : Optional.empty();
  }
}
