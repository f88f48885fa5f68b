package org.lomoro.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.input.InputException;

/** Small maps, as tools export them, that are easily misread. */
class MapCasesTest {
  private static RoadNetwork network(String name, MapOptions options) {
    return WorkingArea.choose(
            MapFile.read(Maps.FILES.resolve("cases").resolve(name)), Maps.EQUATOR, options, 800)
        .roads();
  }

  @ParameterizedTest
  @CsvSource({
    "00-control-grid.osm, 2400, 5, 0",
    "01-history.osh, 2400, 5, 2",
    "02-list-as-text.geojson, 2400, 5, 0",
    "03a-list-footway-first.geojson, 2400, 5, 0",
    "03b-list-residential-first.geojson, 2400, 5, 0",
    "04-ring-road-as-polygon.geojson, 2400, 5, 0",
    "05-fclass-track-grade.geojson, 2400, 5, 0",
    "07a-bridge-shared-vertex.geojson, 2400, 4, 0",
    "07b-bridge-join-crossings.geojson, 2400, 4, 0",
    "08-access-no.osm, 3531, 9, 1",
    "10-antimeridian.osm, 1200, 0, 0",
    "11-overpass.json, 2400, 5, 0",
    "12-grid.shp, 2400, 5, 0",
    "12-grid.dbf, 2400, 5, 0",
    "12-grid.shx, 2400, 5, 0",
    "12-grid.gpkg.gz, 2400, 5, 0",
    "12-grid.kml, 2400, 5, 0",
    "12-grid.graphml, 2400, 5, 0",
    "15-overpass-tags-geom.osm, 303, 0, 0",
    "16-oneway-foot.osm, 939, 0, 1",
    "17-sequence.geojsonseq.gz, 2400, 5, 0"
  })
  void eachGivesItsRoads(String name, double lengthM, int junctions, int notes) {
    RoadNetwork network = network(name, MapOptions.WHOLE);
    assertThat(network.lengthM()).isCloseTo(lengthM, within(0.5));
    assertThat(network.junctions()).isEqualTo(junctions);
    assertThat(network.notes()).hasSize(notes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"07a-bridge-shared-vertex.geojson", "07b-bridge-join-crossings.geojson"})
  void aBridgeIsNotJoinedToTheRoadUnderIt(String name) {
    assertThat(network(name, new MapOptions(Optional.empty(), false, List.of(), true)).junctions())
        .isEqualTo(4);
  }

  @Test
  void closedRoadsAreUsedWithANoteUnlessTheyAreSkipped() {
    assertThat(network("08-access-no.osm", MapOptions.WHOLE).notes())
        .singleElement()
        .asString()
        .contains("Targets use 1131 m", "skip_closed_roads");
    RoadNetwork open =
        network(
            "08-access-no.osm", new MapOptions(Optional.empty(), false, List.of(), false, true));
    assertThat(open.lengthM()).isCloseTo(2400, within(0.5));
    assertThat(open.notes())
        .singleElement()
        .asString()
        .startsWith("Left out 1131 m of road that is closed");
  }

  @ParameterizedTest
  @CsvSource({
    "06-overpass-timeout.osm, the query ran out of time while printing",
    "12-grid.gpx, is GPX"
  })
  void theRestAreRefusedByName(String name, String cause) {
    assertThatThrownBy(() -> network(name, MapOptions.WHOLE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
