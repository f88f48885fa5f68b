package org.lomoro.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.lomoro.roads.Maps.assertRefused;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.Vec2;

/** One village, as GDAL and OSMnx write it in each format. */
class ExportsTest {
  @TempDir Path folder;

  private static RoadMap village(String name) {
    return MapFile.read(Maps.FILES.resolve("exports").resolve(name));
  }

  private static RoadNetwork roads(RoadMap map) {
    return map.network(Maps.VILLAGE, MapOptions.WHOLE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "village.osm",
        "village-overpass.json",
        "village.geojson",
        "village-shp.zip",
        "village.gpkg.gz",
        "village.kml",
        "village.kmz",
        "village.graphml",
        "village-undirected-utm.graphml"
      })
  void eachHasTheSameRoads(String name) {
    RoadNetwork network = roads(village(name));
    assertThat(network.lengthM()).isCloseTo(1200, within(0.1));
    assertThat(network.junctions()).isEqualTo(4);
    assertThat(network.roads())
        .filteredOn(Road::oneWay)
        .singleElement()
        .satisfies(
            road -> assertThat(road.shape().start().distanceTo(new Vec2(0, 100))).isLessThan(0.05));
    assertThat(network.stretches())
        .singleElement()
        .returns(Stretch.Kind.TUNNEL, Stretch::kind)
        .satisfies(tunnel -> assertThat(tunnel.lengthM()).isCloseTo(80, within(0.05)));
    assertThat(network.notes())
        .anyMatch(note -> note.startsWith("Left out 50 m of ways of other kinds (footway 50 m)"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "village.osm",
        "village-overpass.json",
        "village.geojson",
        "village-shp.zip",
        "village.gpkg.gz",
        "village.kml",
        "village.kmz"
      })
  void eachHasTheSameBuildings(String name) {
    Buildings buildings = village(name).buildings(Maps.VILLAGE, Maps.BLOCK, 14);
    assertThat(buildings.all())
        .extracting(
            building -> Math.round(building.polygon().getArea() / 10) * 10,
            building -> Math.round(building.bounds().low().x()),
            building -> Math.round(building.heightM() * 1000),
            Building::height)
        .containsExactlyInAnyOrder(
            tuple(400L, 20L, 12_192L, Building.Height.STATED),
            tuple(100L, 60L, 9000L, Building.Height.LEVELS),
            tuple(900L, -60L, 14_000L, Building.Height.DEFAULT),
            tuple(3200L, 20L, 7500L, Building.Height.STATED));
    assertThat(buildings.notes())
        .singleElement()
        .asString()
        .contains("4 buildings", "height of 2", "levels of 1", "14 m");
  }

  @Test
  void placesAPointAsProjDoesInEachSystem() throws IOException {
    List<String> rows = Files.readAllLines(Maps.FILES.resolve("exports/systems.tsv"));
    assertThat(rows).hasSize(14);
    for (String row : rows) {
      String[] cells = row.split("\t");
      double[] numbers = Arrays.stream(cells, 1, 5).mapToDouble(Double::parseDouble).toArray();
      GeoPoint place = DeclaredCrs.of(cells[5]).orElseThrow().place(numbers[0], numbers[1]);
      assertThat(place.distanceM(new GeoPoint(numbers[3], numbers[2]))).as(cells[0]).isLessThan(2);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Transverse_Mercator, Krovak",
    "Scale_Factor, Height",
    "6378137.0, 6378000.0",
    "'Greenwich\",0.0', 'Paris\",2.3'"
  })
  void aSystemThatIsNotUnderstoodIsNeverGuessed(String known, String strange) throws IOException {
    Map<String, byte[]> files = Maps.unzipped("exports/village-shp.zip");
    String system = new String(files.get("village/lines.prj"), StandardCharsets.UTF_8);
    files.put(
        "village/lines.prj",
        system.replace(known, strange).replace("D_ETRS", "D_Own").getBytes(StandardCharsets.UTF_8));
    assertRefused(folder, Maps.zip(files), "which is unknown", "map.crs");
    RoadMap stated = MapFile.read(folder.resolve("MAP.DAT"), Crs.named("EPSG:25832"));
    assertThat(roads(stated).lengthM()).isCloseTo(1200, within(0.1));
  }

  @Test
  void anOldDatumIsWarnedOf() {
    assertThat(roads(village("village.gpkg.gz")).notes())
        .anyMatch(note -> note.startsWith("The datum of EPSG:2056"));
    assertThat(roads(village("village-shp.zip")).notes()).noneMatch(note -> note.contains("datum"));
  }

  @Test
  void aShapefileSaysWhichPartItLacks() throws IOException {
    Map<String, byte[]> files = Maps.unzipped("exports/village-shp.zip");
    byte[] table = files.remove("village/lines.dbf");
    assertThat(roads(Maps.read(folder, Maps.zip(files))).notes())
        .anyMatch(note -> note.startsWith("'lines.shp' has no .dbf file"));
    files.put("village/LINES.DBF", files.get("village/areas.dbf"));
    assertRefused(folder, Maps.zip(files), "has 4 rows, which is not one for each shape");
    files.put("village/LINES.DBF", table);
    files.remove("village/lines.prj");
    assertRefused(
        folder, Maps.zip(files), "record 1 of 'lines.shp'", "If the coordinates are projected");
  }

  @Test
  void aShapefilesDeletedRowsAndCutTagsAreNamed() throws IOException {
    Files.write(folder.resolve("a.shp"), Maps.bytes("cases/12-grid.shp"));
    ByteBuffer table = ByteBuffer.allocate(65 + 6 * 255).order(ByteOrder.LITTLE_ENDIAN);
    table.putInt(3).putInt(6).putShort((short) 65).putShort((short) 255);
    table
        .put(32, "other_tags\0C".getBytes(StandardCharsets.UTF_8))
        .put(48, (byte) 254)
        .put(64, (byte) '\r');
    String rows = "*" + " ".repeat(255) + "x".repeat(254) + " ".repeat(4 * 255);
    Files.write(
        folder.resolve("a.dbf"), table.put(65, rows.getBytes(StandardCharsets.UTF_8)).array());
    RoadNetwork network = roads(MapFile.read(folder.resolve("a.shp")));
    assertThat(network.lengthM()).isCloseTo(2000, within(0.5));
    assertThat(network.notes())
        .hasSize(2)
        .contains("Left out 1 feature that 'a.shp' marks as deleted.")
        .anyMatch(note -> note.startsWith("The column 'other_tags' of 'a.dbf' is full in 1 row"));
  }

  @Test
  void aGeoPackageIsReadWithItsUnsavedLogButNotItsViews() throws IOException, SQLException {
    Path file =
        Files.write(folder.resolve("open #1%20.gpkg"), Maps.bytes("exports/village.gpkg.gz"));
    try (Connection editor = DriverManager.getConnection("jdbc:sqlite:" + file.toUri());
        Statement edit = editor.createStatement()) {
      edit.execute("PRAGMA journal_mode = WAL");
      edit.execute("UPDATE lines SET highway = 'track' WHERE highway = 'footway'");
      edit.execute(
          "CREATE VIEW endless AS WITH RECURSIVE n(geom) AS (SELECT NULL UNION ALL SELECT NULL FROM n) SELECT * FROM n");
      edit.execute(
          "INSERT INTO gpkg_geometry_columns VALUES ('endless', 'geom', 'GEOMETRY', 4326, 0, 0)");
      RoadNetwork network = roads(MapFile.read(file));
      assertThat(network.lengthM()).isCloseTo(1250, within(0.1));
      assertThat(network.notes()).anyMatch(note -> note.startsWith("Left out the layer 'endless'"));
    }
    assertThat(roads(MapFile.read(file)).lengthM()).isCloseTo(1250, within(0.1));
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @Test
  void aZipMayHoldOneMapOfAnyFormat() throws IOException {
    byte[] map = Maps.bytes("exports/village.osm");
    byte[] zip =
        Maps.zip(
            Map.of("../v.osm", map, "__MACOSX/._v.osm", new byte[9], "about.xml", new byte[9]));
    assertThat(roads(Maps.read(folder, zip)).lengthM()).isCloseTo(1200, within(0.1));
    assertRefused(folder, Maps.zip(Map.of("a.osm", map, "b.osm", map)), "an archive with 2 maps");
  }

  @Test
  void refusesZipBombs() throws IOException {
    byte[] bomb =
        Maps.zip(
            Map.of("doc.kml", ("<kml>" + " ".repeat(5 << 20)).getBytes(StandardCharsets.UTF_8)));
    assertRefused(folder, bomb, "more than 200 times its size");
    // The same, with a small size stated in the archive's list.
    int list = new String(bomb, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
    ByteBuffer.wrap(bomb).order(ByteOrder.LITTLE_ENDIAN).putInt(list + 24, 100);
    assertRefused(folder, bomb, "does not match its size");
    Map<String, byte[]> many =
        IntStream.rangeClosed(0, 1000)
            .boxed()
            .collect(Collectors.toMap(i -> i + ".kml", i -> new byte[0]));
    assertRefused(folder, Maps.zip(many), "more than 1000 files");
  }

  @ParameterizedTest
  @ValueSource(strings = {"kml", "graphml"})
  void resolvesNoEntity(String root) throws IOException {
    Path own = Files.writeString(folder.resolve("own.txt"), "x");
    String text =
        "<!DOCTYPE r [<!ENTITY e SYSTEM '%s'>]><%s>&e;</%2$s>".formatted(own.toUri(), root);
    assertRefused(folder, text, "never resolved");
    assertRefused(
        folder,
        Maps.zip(Map.of("a." + root, text.getBytes(StandardCharsets.UTF_8))),
        "never resolved");
  }

  @Test
  void anOverpassAnswerThatStoppedEarlyIsRefused() throws IOException {
    String text = new String(Maps.bytes("cases/11-overpass.json"), StandardCharsets.UTF_8);
    assertRefused(
        folder,
        text.replace("\n]}", "], \"remark\": \"runtime error: Query timed out\"}"),
        "incomplete",
        "Query timed out");
  }
}
