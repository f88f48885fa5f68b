package org.lomoro.cli.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Words;
import org.lomoro.scenario.Scenario;
import org.lomoro.terrain.HgtFiles;
import org.lomoro.terrain.Landscape;

class InitOnHillsTest {
  private static final LocalFrame FRAME = new LocalFrame(new GeoPoint(46.5, 7.5));

  @TempDir private static Path folder;
  private static Path map;
  private static Path tile;

  /**
   * A ring road about a hall, with a lake to its west. West of the middle the ground is gentle, and
   * east of it 1 in 4.
   */
  @BeforeAll
  static void writeTheTown() throws IOException {
    map =
        Files.writeString(
            folder.resolve("town.osm"),
            "<osm version='0.6'>"
                + square(10, 0, 120)
                + square(20, -30, 25)
                + way(10, "highway", "residential")
                + way(20, "building", "yes")
                + square(30, -230, 100)
                + way(30, "natural", "water")
                + "</osm>");
    tile =
        Files.write(
            folder.resolve("N46E007.hgt"),
            HgtFiles.tile(
                HgtFiles.COARSE,
                (column, row) -> 100 + column + 15 * Math.max(0, Math.min(20, column - 600))));
  }

  private static String square(int firstId, double eastM, double halfM) {
    StringBuilder nodes = new StringBuilder();
    for (int i = 0; i < 4; i++) {
      GeoPoint at =
          FRAME.toGeo(new Vec2(eastM + (i < 2 ? -halfM : halfM), i % 3 == 0 ? -halfM : halfM));
      nodes.append(
          Words.format(
              "<node id='%d' lat='%.7f' lon='%.7f'/>", firstId + i, at.latDeg(), at.lonDeg()));
    }
    return nodes.toString();
  }

  private static String way(int firstId, String key, String value) {
    StringBuilder way = new StringBuilder("<way id='" + firstId + "'>");
    Stream.of(0, 1, 2, 3, 0)
        .forEach(i -> way.append("<nd ref='").append(firstId + i).append("'/>"));
    return way + "<tag k='" + key + "' v='" + value + "'/></way>";
  }

  @Test
  void sitesStandOnLevelOpenGroundAndTheMissionFliesSafely() throws IOException {
    Outcome made = init("--terrain", tile, "--watch", "patrol");
    assertThat(made.status()).as(made.err()).isZero();
    assertThat(made.out()).contains("1 building").doesNotContain("warning:", "taken as level");
    Path file = folder.resolve("made.yaml");
    assertThat(file).content().contains("  - \"N46E007.hgt\"", "buildings: true");
    Scenario scenario = Missions.load(file.toString());
    Landscape land = scenario.landscape();
    assertThat(scenario.sites().stream().flatMap(site -> site.pads().stream()))
        .allMatch(pad -> land.slope(pad.position()).norm() < 0.05)
        .allMatch(pad -> land.nearestStructure(pad.position(), 13).isEmpty())
        .noneMatch(pad -> pad.position().x() < -130 && Math.abs(pad.position().y()) < 100);

    Path run = folder.resolve("run");
    Outcome flown = Outcome.of("simulate", file, "--duration", 120, "--trace", "--out", run);
    assertThat(flown.status()).as(flown.out()).isZero();
    assertThat(flown.out()).containsPattern("Clearance +least [1-9]\\d\\.\\d m");
    List<String> rows = Files.readAllLines(run.resolve("vehicles.csv"));
    assertThat(rows.get(0)).isEqualTo("t,vehicle,x,y,z,battery,state,target,ground");
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split(",");
      assertThat(Double.parseDouble(cells[8]))
          .isCloseTo(
              land.groundZ(Double.parseDouble(cells[2]), Double.parseDouble(cells[3])),
              within(0.002));
    }
  }

  @Test
  void withoutTerrainInitAndCheckSayThatTheGroundIsTakenAsLevel() {
    assertThat(init().out()).contains("The ground is taken as level and empty.");
    assertThat(Outcome.of("check", folder.resolve("made.yaml")).out())
        .contains("The ground is taken as level and empty.");
    assertThat(folder.resolve("made.yaml"))
        .content()
        .doesNotContain("buildings: true", "clearance_m");
  }

  @Test
  void buildingsCanBeLeftOutAndAFilesUnitIsWrittenDown() {
    assertThat(init("--terrain", tile, "--no-buildings", "--terrain-unit", "ft").out())
        .contains("taken as bare", "in feet");
    assertThat(folder.resolve("made.yaml"))
        .content()
        .contains("{file: \"N46E007.hgt\", unit: ft}")
        .doesNotContain("buildings: true");
  }

  @Test
  void refusesOptionsThatAreAtOddsAndNeverWritesOverTheTerrain() {
    init("--buildings", "--no-buildings").assertRefused("Drop one");
    init("--geoid", 48).assertRefused("Name it with --terrain");
    init("--terrain", map).assertRefused("neither a GeoTIFF nor an SRTM");
    Outcome.of("init", map, "--terrain", tile, "--out", tile, "--force")
        .assertRefused("is the terrain itself");
  }

  private static Outcome init(Object... options) {
    return Outcome.of(
        Stream.concat(
                Stream.of(
                    "init", map, "--targets", 2, "--force", "--out", folder.resolve("made.yaml")),
                Stream.of(options))
            .toArray());
  }
}
