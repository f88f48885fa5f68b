package org.lomoro.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lomoro.roads.Maps.line;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;

/** Whenever something in a map that may be a road is not used, a note says how much and why. */
class LeftOutTest {
  private static final String ROAD = line("0,0 100,0", "'highway': 'residential'");

  @TempDir Path folder;

  private RoadNetwork network(String text) {
    return Maps.whole(Maps.read(folder, text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      LineString | 0,0 0,40          | 'highway': 'bus_guideway'               | 40 m of ways of other kinds (bus_guideway 40 m)
      LineString | 0,0 0,40          | 'name': 'Mill Lane'                     | 40 m of lines with no highway tag
      LineString | 0,0               | 'highway': 'road'                       | 1 line with only one point
      Polygon    | 0,0 0,30 40,0 0,0 | 'highway': 'service', 'area': 'yes'     | 120 m round the edges of areas
      Polygon    | 0,0 0,30 40,0 0,0 | 'highway': 'service', 'osm_way_id': '7' | 120 m round the edges of areas
      Polygon    | 0,0 0,30 40,0 0,0 | 'highway': 'pedestrian'                 | 120 m round the edges of areas
      """)
  void namesTheCause(String type, String metres, String properties, String note) {
    RoadNetwork network = network(ROAD + Maps.feature(type, metres, properties));
    assertThat(network.lengthM()).isCloseTo(100, within(0.05));
    assertThat(network.notes()).singleElement().asString().startsWith("Left out " + note);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'highway': '(2:footway,residential)'",
        "'highway': 'footway;residential'",
        "'highway': 'c(\\'footway\\', \\'residential\\')'",
        "'highway': '[\\'footway\\' \\'residential\\']'",
        "'highway': 'road', 'oneway': [true, false]",
        "'highway': 'road', 'area': 1200.5",
        "'highway': 'road', 'access': 'no', 'motorcar': 'yes'",
        "'highway': 'service', 'service': ['driveway', 'alley']",
        "'highway': 'nan', 'tags': '{\\'highway\\': \\'road\\'}'"
      })
  void usesARoadHoweverItsTagsAreKept(String properties) {
    RoadNetwork network = network(ROAD + line("0,0 0,40", properties));
    assertThat(network.lengthM()).isCloseTo(140, within(0.05));
    assertThat(network.notes()).isEmpty();
  }

  @Test
  void theNotesAddUpToWhatTheFileHas() {
    String text =
        line("-90,0 0,0 45,0 90,0", "'highway': 'road'")
            + line("45,0 45,20", "'highway': 'road'")
            + line("0,0 0,80", "'highway': 'path'")
            + line("0,80 0,0", "'highway': 'path'")
            + line("0,-9 30,-9", "'highway': 'road'");
    RoadNetwork network =
        Maps.read(folder, text)
            .network(Maps.EQUATOR, MapOptions.WHOLE.within(Box.about(Vec2.ZERO, new Vec2(50, 50))));
    assertThat(network.lengthM()).isCloseTo(115, within(0.05));
    assertThat(network.notes())
        .map(note -> note.replaceFirst("\\. .*", "."))
        .containsExactly(
            "Left out 50 m of ways of other kinds (path 50 m).",
            "Left out 80 m of road outside the working area.",
            "Left out 30 m of road not joined both ways to the main network.",
            "Left out 5 m of road in slivers at the edge of the working area.");
  }

  @Test
  void withNoTagsALayersNameTellsRoadsFromRivers() {
    String layer =
        "<Folder><name>%s</name><Placemark><LineString><coordinates>0, 0 %s</coordinates></LineString></Placemark></Folder>";
    String rest =
        layer.formatted("Railroads", "0,0.001,5")
            + "<NetworkLink><Link><href>more.kml</href></Link></NetworkLink></kml>";
    RoadNetwork named = network("<kml>" + layer.formatted("Farm roads", "0.001,0") + rest);
    assertThat(named.lengthM()).isCloseTo(111.3, within(0.05));
    assertThat(named.notes())
        .hasSize(2)
        .anyMatch(note -> note.startsWith("Left out 1 network link"))
        .anyMatch(note -> note.startsWith("Left out 111 m of lines in the layer 'Railroads'"));
    assertThat(network("<kml>" + layer.formatted("Mine", "0.001,0") + rest).notes())
        .anyMatch(
            note ->
                note.startsWith("Every line in the layers 'Mine', 'Railroads' is taken as a road"));
  }

  @Test
  void readsTheTagsThatArcGisPutsInADescription() {
    String placemark =
        "<Placemark><description><![CDATA[<tr><td>highway</td>\n<td>%s</td></tr>]]></description><LineString><coordinates>0,0 %s</coordinates></LineString></Placemark>";
    assertThat(
            network(
                    "<kml>"
                        + placemark.formatted("road", "0.001,0")
                        + placemark.formatted("steps", "0,0.001")
                        + "</kml>")
                .notes())
        .singleElement()
        .asString()
        .contains("(steps 111 m)");
  }
}
