package org.lomoro.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Yaml;
import org.lomoro.roads.Building;
import org.lomoro.roads.Stretch;

class MapSectionTest {
  private static final Box FLOWN = Box.about(Vec2.ZERO, new Vec2(100, 100));
  private static final String DRAWN =
      "nodes: {a: [0, 0], b: [90, 0]}, roads: [{nodes: [a, b], tunnel: true}]";

  private static MapSection read(String keys) {
    return MapSection.read(
        Section.TOP.of(Yaml.parse("map: {" + keys + "}", "s.yaml")),
        Path.of("src/test/resources/maps"),
        "s.yaml");
  }

  @Test
  void buildingsAreReadOnlyIfAskedFor() {
    assertThat(read("file: exports/village.osm").buildings(FLOWN).all()).isEmpty();
    assertThat(
            read("file: exports/village.osm, buildings: true, building_height_m: 30")
                .buildings(FLOWN)
                .all())
        .extracting(Building::heightM)
        .hasSize(4)
        .contains(30.0);
  }

  @Test
  void aFileOfBuildingsTurnsThemOnAndCountsOnce() {
    String more = ", buildings_file: exports/village.kml";
    assertThat(read("file: exports/village.graphml" + more).buildings(FLOWN).all()).hasSize(4);
    assertThat(read("file: exports/village.kml" + more).buildings(FLOWN).all()).hasSize(4);
    assertThatThrownBy(() -> read(DRAWN + more))
        .hasMessageContaining("Give the scenario an origin");
  }

  @Test
  void aDrawnMapListsItsBuildingsAndMarksItsTunnels() {
    MapSection map =
        read(
            DRAWN
                + ", buildings: [{outline: [[0, 5], [9, 5], [9, 9]], height_m: 7.5}, {outline: [[0, -5], [9, -5], [9, -9]]}]");
    assertThat(map.buildings(FLOWN).all()).extracting(Building::heightM).containsExactly(7.5, 12.0);
    assertThat(map.roads().stretches()).extracting(Stretch::lengthM).containsExactly(90.0);
  }

  @Test
  void closedRoadsMayBeSkipped() {
    assertThat(read("file: cases/08-access-no.osm, skip_closed_roads: true").roads().junctions())
        .isEqualTo(5);
  }
}
