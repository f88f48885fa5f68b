package org.lomoro.scenario;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.lomoro.geo.Box;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Fields;
import org.lomoro.input.Value;
import org.lomoro.input.Words;
import org.lomoro.roads.Buildings;
import org.lomoro.roads.Crs;
import org.lomoro.roads.DrawnMap;
import org.lomoro.roads.MapFile;
import org.lomoro.roads.MapOptions;
import org.lomoro.roads.RoadMap;
import org.lomoro.roads.RoadNetwork;

/**
 * A scenario's roads, and where they lie.
 *
 * @param frame empty if neither the map nor the scenario gives a place on Earth
 * @param hasBuildings whether the scenario asks for buildings and tunnels
 * @param buildingHeightM for a building with neither a height nor levels
 * @param buildingsFile holds more buildings than the map does
 */
record MapSection(
    RoadNetwork roads,
    Optional<LocalFrame> frame,
    boolean hasBuildings,
    double buildingHeightM,
    RoadMap map,
    Optional<Path> buildingsFile) {
  private static final int MOST_HIGHWAYS = 100;

  static MapSection read(Fields top, Path folder, String source) {
    Fields fields = Section.MAP.of(top.get("map"));
    RoadMap map = map(fields, folder, source);
    Optional<Fields> area = fields.optional("area").map(Section.AREA::of);
    Optional<Fields> anchor =
        top.optional("origin")
            .map(Section.ORIGIN::of)
            .or(() -> area.filter(given -> given.has("lat") && map.centre().isPresent()));
    Optional<LocalFrame> frame =
        anchor.map(given -> origin(given, map)).or(map::centre).map(LocalFrame::new);
    Places places = new Places(frame, Vec2::norm);
    MapOptions options =
        new MapOptions(
            area.map(given -> area(given, places)),
            fields.flag("ignore_one_way", false),
            fields.list("highways", MOST_HIGHWAYS).stream()
                .map(kind -> kind.name().toLowerCase(Locale.ROOT))
                .toList(),
            fields.flag("join_crossings", false),
            fields.flag("skip_closed_roads", false));
    return new MapSection(
        map.network(frame.orElse(new LocalFrame(Scenario.NOWHERE)), options),
        frame,
        hasBuildings(fields),
        fields.number("building_height_m", 1, Buildings.MOST_HEIGHT_M, Buildings.DEFAULT_HEIGHT_M),
        map,
        fields.optional("buildings_file").map(value -> buildingsFile(value, folder, frame)));
  }

  private static Path buildingsFile(Value value, Path folder, Optional<LocalFrame> frame) {
    if (frame.isEmpty()) {
      throw value.error("needs the map to have a place on Earth. Give the scenario an origin.");
    }
    return file(value, folder);
  }

  /** A map that is drawn in the scenario lists its buildings where another says true. */
  private static boolean hasBuildings(Fields fields) {
    return fields
        .optional("buildings")
        .map(value -> value.isList() && !fields.has("file") || value.flag())
        .orElse(fields.has("buildings_file"));
  }

  /** The buildings in and about a box, if the scenario asks for them. Each call reads the file. */
  Buildings buildings(Box flown) {
    if (!hasBuildings) {
      return Buildings.NONE;
    }
    LocalFrame about = frame.orElse(new LocalFrame(Scenario.NOWHERE));
    return map.buildings(about, flown, buildingHeightM, buildingsFile);
  }

  private static RoadMap map(Fields fields, Path folder, String source) {
    if (fields.has("file") == (fields.has("nodes") || fields.has("roads"))) {
      throw fields.whole().error("needs either a file, or nodes and roads.");
    }
    return fields.has("file")
        ? MapFile.read(
            file(fields.get("file"), folder), fields.optional("crs").map(MapSection::crs))
        : new DrawnMap(fields, source);
  }

  private static Crs crs(Value value) {
    return Crs.named(value.text())
        .orElseThrow(() -> value.mustBe("a known EPSG code, such as EPSG:27700"));
  }

  private static GeoPoint origin(Fields given, RoadMap map) {
    GeoPoint origin = Places.degrees(given);
    if (map.reaches(origin)) {
      return origin;
    }
    if (map.reaches(origin.swapped())) {
      throw Places.swapped(given);
    }
    GeoPoint centre = map.centre().orElseThrow();
    Value whole = given.whole();
    throw whole.error(
        "is at %s, far off the map, which lies about lat %s, lon %s. Move it onto the map."
            .formatted(
                Places.shown(given), Words.number(centre.latDeg()), Words.number(centre.lonDeg())));
  }

  static Path file(Value value, Path folder) {
    Path file;
    try {
      // A bundled scenario's folder is inside the jar, where no absolute path is meant to lead.
      Path named = Path.of(value.text());
      file = named.isAbsolute() ? named : folder.resolve(value.text());
      if (!Files.exists(file)) {
        Path fromWindows = folder.resolve(value.text().replace('\\', '/'));
        file = Files.exists(fromWindows) ? fromWindows : file;
      }
    } catch (InvalidPathException wrong) {
      throw value.mustBe("a path that this system's locale can spell");
    }
    if (!Files.isRegularFile(file)) {
      throw value.error(
          "is %s, but there is no file %s. Correct the path, which is relative to the scenario."
              .formatted(Words.quote(value.text()), file.toAbsolutePath().normalize()));
    }
    return file;
  }

  private static Box area(Fields area, Places places) {
    double widthM = area.get("width_m").number(1, RoadMap.MOST_SPAN_M);
    double heightM = area.number("height_m", 1, RoadMap.MOST_SPAN_M, widthM);
    return Box.about(places.read(area, RoadMap.MOST_SPAN_M), new Vec2(widthM / 2, heightM / 2));
  }

  Places places() {
    return new Places(frame, roads::distanceM);
  }
}
