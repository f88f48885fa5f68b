package org.lomoro.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lomoro.roads.Maps.assertRefused;
import static org.lomoro.roads.Maps.whole;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;

class GeoJsonTest {
  private static final String ALONG = "[[0, 0], [0.001, 0], [0.002, 0]]";
  private static final String SIDE = "[[0.001, 0], [0.001, 0.001]]";

  @TempDir Path folder;

  private static String feature(String type, String coordinates, String properties) {
    return "{'geometry': {'coordinates': %s, 'type': '%s'}, 'properties': %s, 'type': 'Feature'}"
        .formatted(coordinates, type, properties);
  }

  private static String line(String coordinates) {
    return feature("LineString", coordinates, "null");
  }

  private static String collection(String... features) {
    return ("{'type': 'FeatureCollection', 'features': [\n" + String.join(",\n", features) + "]}")
        .replace('\'', '"');
  }

  private static String withCrs(String name, String collection) {
    return collection.replaceFirst(
        "}$", ", \"crs\": {\"type\": \"name\", \"properties\": {\"name\": \"" + name + "\"}}}");
  }

  private RoadNetwork network(String... features) {
    return whole(Maps.read(folder, collection(features)));
  }

  @Test
  void linesMeetInTheMiddleAndOtherShapesAreNoRoads() {
    RoadNetwork network =
        network(
            feature(
                "MultiLineString", "[" + ALONG + ", [[0.001, 0, 12], [0.001, 0.001, 13]]]", "{}"),
            feature("Point", "[0, 0]", "{}"),
            feature("MultiPoint", "[[0, 0], [0, 0.001]]", "{}"),
            feature("Polygon", "[[[0, 0], [0, 0.001], [-0.001, 0], [0, 0]]]", "{}"),
            "{'geometryType': 'point', 'geometry': {'type': 'Point', 'coordinates': [NaN, null]}}",
            "{'type': 'Feature', 'geometry': null}");
    assertThat(network.junctions()).isEqualTo(1);
    assertThat(network.lengthM()).isCloseTo(2 * 111.319 + 110.574, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'oneway': true}",
        "{'ONEWAY': 'Yes'}",
        "{'oneway': 1}",
        "{'tags': {'oneway': '-1'}}",
        "{'oneway': null, 'other_tags': '\\'lit\\'=>\\'yes\\',\\'oneway\\'=>\\'yes\\''}"
      })
  void findsOneWayWhereverItIsKept(String properties) {
    assertThat(network(line(ALONG), feature("LineString", SIDE, properties)).notes())
        .containsExactly("Left out 111 m of one-way road with no way back.");
  }

  @Test
  void onceOneLineIsAHighwayTheOthersAreNot() {
    assertThat(
            network(
                    feature("LineString", ALONG, "{'highway': ['primary', 'trunk']}"),
                    feature("LineString", SIDE, "{'waterway': 'river'}"))
                .lengthM())
        .isCloseTo(222.639, within(0.01));
  }

  @Test
  void anEndThatJustMissesALineJoinsIt() {
    assertThat(network(line(ALONG), line("[[0.0005, 0.000004], [0.0005, 0.001]]")).junctions())
        .isEqualTo(1);
    assertThat(network(line(ALONG), line("[[0.0005, 0.00002], [0.0005, 0.001]]")).notes())
        .containsExactly("Left out 108 m of road not joined both ways to the main network.");
  }

  @Test
  void readsASequenceOfFeaturesInUtf16() {
    String sequence = ("// two roads\r\n" + line(ALONG) + "\r\n" + line(SIDE)).replace('\'', '"');
    assertThat(whole(Maps.read(folder, sequence.getBytes(StandardCharsets.UTF_16))).junctions())
        .isEqualTo(1);
  }

  @Test
  void projectsADeclaredSystem() {
    // UTM zone 31 has its central meridian, 3 degrees east, at 500 km, and shrinks it by 0.9996.
    RoadMap map =
        Maps.read(
            folder,
            withCrs(
                "urn:ogc:def:crs:EPSG::32631", collection(line("[[500000, 0], [500000, 999.6]]"))));
    Polyline road =
        map.network(new LocalFrame(new GeoPoint(0, 3)), MapOptions.WHOLE).roads().get(0).shape();
    assertThat(road.start().norm()).isLessThan(0.01);
    assertThat(road.end().distanceTo(new Vec2(0, 1000))).isLessThan(0.01);
  }

  @Test
  void shiftsTheDatum() {
    // The Ordnance Survey's worked example, Caister water tower, in the National Grid and in
    // ETRS89.
    GeoPoint place = Crs.named("EPSG:27700").orElseThrow().place(651409.8, 313177.4);
    assertThat(place.distanceM(new GeoPoint(52.658008, 1.716074))).isLessThan(5);
  }

  @Test
  void aMapMayStraddleTheDateLine() {
    RoadMap map = Maps.read(folder, collection(line("[[179.999, -16.8], [-179.999, -16.8]]")));
    assertThat(WorkingArea.choose(map, Maps.EQUATOR, MapOptions.WHOLE, 800).roads().lengthM())
        .isCloseTo(213.2, within(0.1));
  }

  @Test
  void namesWhatIsWrong() {
    assertRefused(
        folder,
        collection(line(ALONG), line("[[37.8, -122.3], [37.9, -122.3]]")),
        "line 3",
        "[37.8, -122.3] has latitude and longitude swapped");
    assertRefused(
        folder,
        collection(line("[[325480, 670978], [325495, 670978]]")),
        "is not a longitude and a latitude",
        "map.crs");
    assertRefused(folder, collection(line("[[0, 0], [50, 0], [50, 50]]")), "If these are metres");
    assertRefused(folder, withCrs("EPSG:32631", collection(line(ALONG))), "looks like degrees");
    assertRefused(
        folder,
        withCrs("local grid", collection(line(ALONG))),
        "crs is 'local grid', which is unknown");
    assertRefused(
        folder, collection(line("[[0, 0], [null, 1]]")), "line 2", "'null' where a number belongs");
    assertRefused(folder, collection(line("[[0, 0], [1]]")), "where a number belongs");
    assertRefused(folder, collection(line("[[0, 0], [0, 0]]")), "no road of any length");
    assertRefused(folder, collection(feature("Point", "[0, 0]", "{}")), "has no roads");
    assertRefused(
        folder,
        collection(feature("LineString", ALONG, "{'a': 1, 'a': 2}")),
        "line 2: duplicate key 'a'");
    assertRefused(folder, "{\"type\": \"Topology\", \"arcs\": []}", "this is TopoJSON");
    assertRefused(folder, "{\"geometryType\": \"esriGeometryPolyline\"}", "this is Esri JSON");
    assertRefused(folder, "{\"features\": " + "[".repeat(100_000), "past a limit");
    // In Shift-JIS, the second byte of many letters is a backslash.
    assertRefused(
        folder,
        collection(feature("LineString", ALONG, "{'name': '\uFFFD\\\uFFFD'}")),
        "Shift-JIS");
  }

  @Test
  void aFileCutAnywhereIsRefused() {
    String text =
        withCrs(
            "CRS84", collection(feature("LineString", ALONG, "{'highway': 'road', 'a': [{}]}")));
    for (int length = 0; length < text.length(); length++) {
      assertRefused(folder, text.substring(0, length));
    }
  }
}
