package org.lomoro.fences;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.scenario.AirspaceSpec;
import org.lomoro.scenario.ScenarioReader;

/** A site of 400 m by 400 m, and fence files drawn round it in its own metres. */
final class FenceSamples {
  static final GeoPoint ORIGIN = new GeoPoint(47, 9);

  private static final String SCENARIO =
      """
      version: 1
      duration_s: 60
      monitor_s: 3
      origin: {lat: %s, lon: %s}
      map:
        nodes: {w: [-200, 0], c: [0, 0], e: [200, 0], n: [0, 200], s: [0, -200]}
        roads: [[w, c, e], [n, c, s]]
      depot: {x: -100, y: -100}
      stations: [{id: east, x: 100, y: -100, charge_per_s: 0.07}]
      fleet:
        - {count: 2, max_speed_mps: 12, max_accel_mps2: 3, altitude_m: 20, battery: 100,
           drain_per_s: 0.08, reserve: 15, sensor_range_m: 40, max_targets: 4}
      targets: [{count: 1, speed_mps: 1, revisit_s: 120}]
      airspace: {separation_m: 3, %s}
      """;

  private FenceSamples() {}

  static String yaml(GeoPoint origin, String airspace) {
    return SCENARIO.formatted(origin.latDeg(), origin.lonDeg(), airspace);
  }

  static AirspaceSpec at(GeoPoint origin, Path folder, String airspace) {
    return ScenarioReader.parse(yaml(origin, airspace), folder).airspace();
  }

  /** The airspace with one file of this content, and any further keys of its entry. */
  static AirspaceSpec load(Path folder, String content, String options) {
    try {
      Files.writeString(folder.resolve("zones"), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return at(ORIGIN, folder, "files: [{file: zones, " + options + "}]");
  }

  static boolean allows(AirspaceSpec airspace, double x, double y) {
    Geometry point = FenceZone.hull(List.of(new Vec2(x, y)));
    return airspace.zones().stream().allMatch(zone -> zone.allows(point));
  }

  static String notes(AirspaceSpec airspace) {
    return airspace.fenceNotes().stream()
        .map(note -> (note.warning() ? "warning: " : "note: ") + note.text())
        .collect(Collectors.joining("\n"));
  }

  /** As GeoJSON writes a place. */
  static String lonLat(double x, double y) {
    GeoPoint place = new LocalFrame(ORIGIN).toGeo(new Vec2(x, y));
    return "[" + place.lonDeg() + "," + place.latDeg() + "]";
  }

  /** A closed ring through these x and y, which alternate. */
  static String ring(double... xy) {
    return IntStream.rangeClosed(0, xy.length / 2)
        .map(i -> 2 * i % xy.length)
        .mapToObj(i -> lonLat(xy[i], xy[i + 1]))
        .collect(Collectors.joining(",", "[", "]"));
  }

  static String square(double x, double y, double halfM) {
    return ring(
        x - halfM, y - halfM, x + halfM, y - halfM, x + halfM, y + halfM, x - halfM, y + halfM);
  }

  static String polygon(String... rings) {
    return "{\"type\":\"Polygon\",\"coordinates\":[" + String.join(",", rings) + "]}";
  }

  /** The properties are written with apostrophes. */
  static String feature(String properties, String geometry) {
    return "{\"type\":\"Feature\",\"properties\":{%s},\"geometry\":%s}"
        .formatted(properties.replace('\'', '"'), geometry);
  }

  static String collection(String... features) {
    return "{\"type\":\"FeatureCollection\",\"features\":[" + String.join(",", features) + "]}";
  }

  /** An ED-269 file with one prohibited polygon named "Shelf". */
  static String ed269(String ring, String floor, String unit, String reference) {
    return """
        {"features": [{"identifier": "Shelf", "restriction": "PROHIBITED", "geometry": [{
          "lowerLimit": %s, "uomDimensions": "%s", "lowerVerticalReference": "%s",
          "upperLimit": 5000, "upperVerticalReference": "AGL",
          "horizontalProjection": {"type": "Polygon", "coordinates": [%s]}}]}]}
        """
        .formatted(floor, unit, reference, ring);
  }

  static String kml(String folder, String placemark, String ring, double z) {
    String coordinates = ring.replaceAll("\\[+", "").replaceAll("]+,?", "," + z + " ");
    return """
        <kml xmlns="http://www.opengis.net/kml/2.2"><Folder><name>%s</name><Placemark><Polygon>%s
        <outerBoundaryIs><LinearRing><coordinates>%s</coordinates></LinearRing></outerBoundaryIs>
        </Polygon></Placemark></Folder></kml>
        """
        .formatted(folder, placemark, coordinates);
  }

  static String plan() {
    return """
        {"fileType": "Plan", "geoFence": {"version": 2,
          "circles": [{"inclusion": false, "circle": {"center": [47, 9], "radius": 30}}],
          "polygons": [{"inclusion": true, "polygon": %s}]},
         "rallyPoints": {"points": [[47, 9, 0]]}}
        """
        .formatted(square(0, 0, 300).replaceAll("([\\d.]+),([\\d.]+)", "$2,$1"));
  }
}
