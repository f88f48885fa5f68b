package org.lomoro.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lomoro.roads.Maps.line;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.algorithm.Orientation;
import org.lomoro.geo.Jts;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;

class BuildingsTest {
  private static final String ROAD = line("0,0 100,0", "'highway': 'road'");

  @TempDir Path folder;

  private static String square(int west, String properties) {
    return Maps.feature(
        "Polygon", "%d,10 %d,10 %2$d,20 %1$d,20 %1$d,10".formatted(west, west + 10), properties);
  }

  private Buildings buildings(String text) {
    return Maps.read(folder, text).buildings(Maps.EQUATOR, Maps.BLOCK, 11);
  }

  private static List<Vec2> points(String text) {
    return Stream.of(text.split(" "))
        .map(pair -> pair.split(","))
        .map(xy -> new Vec2(Double.parseDouble(xy[0]), Double.parseDouble(xy[1])))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      height          | 12 m       | 12
      HEIGHT          | 12,5m      | 12.5
      height          | 12 Metres  | 12
      height          | 40 ft      | 12.192
      height          | 1,250 feet | 381
      height          | 12'6"      | 3.81
      height          | 12' 6''    | 3.81
      height          | 12 ft 6 in | 3.81
      height          | ~12        | 12
      height          | 10-14 m    | 14
      height          | 9;21       | 21
      height          | [9.0, 21]  | 21
      height_ft       | 40         | 12.192
      building:height | 8          | 8
      building:levels | 2,5        | 7.5
      building_l      | 3;5        | 15
      num_floors      | 4.0        | 12
      height          | tall       |
      height          | 12 yd      |
      height          | -4         |
      height          | 12000      |
      building:levels | 0          |
      """)
  void readsAHeight(String key, String value, Double heightM) {
    Tags tags = new Tags();
    tags.put(key, value);
    BuildingTags building = new BuildingTags(tags);
    assertThat(building.statedM().orElse(building.fromLevelsM().orElse(0)))
        .isCloseTo(heightM == null ? 0 : heightM, within(1e-9));
  }

  @Test
  void aHeightThatCannotBeReadIsNamedAndTheLevelsStandForIt() {
    Buildings found =
        buildings(
            ROAD
                + square(
                    0,
                    "'building': 'yes', 'height': 'tall', 'building:levels': 5, 'roof:height': '2 m'"));
    assertThat(found.all()).extracting(Building::heightM).containsExactly(17.0);
    assertThat(found.notes())
        .anyMatch(note -> note.contains("cannot be read, such as 'tall' at line 2"));
  }

  @Test
  void warnsOfHeightsInFeet() {
    assertThat(buildings(ROAD + square(0, "'building': 'yes', 'height': 40, 'levels': 4")).notes())
        .anyMatch(note -> note.contains("look like feet"));
    assertThat(buildings(ROAD + square(0, "'building': 'yes', 'height': 14, 'levels': 4")).notes())
        .hasSize(1);
  }

  @Test
  void takesWhatStandsUpNearTheArea() {
    Buildings found =
        buildings(
            ROAD
                + square(0, "'building': 'no', 'height': 1")
                + square(20, "'landuse': 'forest', 'height': 2")
                + square(40, "'building': 'parking', 'location': 'underground'")
                + square(60, "'man_made': 'chimney', 'height': 3")
                + square(80, "'building:part': 'yes', 'height': 4")
                + square(395, "'building': 'yes', 'height': 5")
                + square(405, "'building': 'yes', 'height': 6"));
    assertThat(found.all()).extracting(Building::heightM).containsExactly(3.0, 4.0, 5.0);
    assertThat(found.notes())
        .anyMatch(note -> note.startsWith("Left out 1 building under the ground"));
  }

  @Test
  void untaggedPolygonsCountOnlyInAFileOfBuildings() throws IOException {
    RoadMap map = Maps.read(folder, ROAD + square(0, ""));
    Buildings none = map.buildings(Maps.EQUATOR, Maps.BLOCK, 11);
    assertThat(none.all()).isEmpty();
    assertThat(none.notes()).hasSize(2).allMatch(note -> note.contains("map.buildings_file"));
    Path own =
        Files.writeString(
            folder.resolve("own"), square(0, "'height': -1") + square(20, "'height': 7"));
    assertThat(map.buildings(Maps.EQUATOR, Maps.BLOCK, 11, Optional.of(own)).all())
        .extracting(Building::heightM)
        .containsExactly(11.0, 7.0);
  }

  @Test
  void aRaisedKmlPolygonHasItsAltitudeAsItsHeight() {
    String kml =
        "<kml><Placemark><LineString><coordinates>0,0 0.001,0</coordinates></LineString></Placemark><Placemark><Polygon>"
            + "<altitudeMode>relativeToGround</altitudeMode><outerBoundaryIs><LinearRing><coordinates>0,0,25 0,0.0001,31 0.0001,0,25"
            + "</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>";
    assertThat(buildings(kml).all()).extracting(Building::heightM).containsExactly(31.0);
  }

  @Test
  void findsTheEdgesOfWater() throws IOException {
    assertThat(
            buildings(ROAD + square(0, "'natural': 'water'") + square(900, "'natural': 'water'"))
                .shores())
        .extracting(shore -> Math.round(shore.lengthM()))
        .containsExactly(40L);
    String text =
        new String(Maps.bytes("exports/village.osm"), StandardCharsets.UTF_8)
            .replace("k=\"building\" v=\"school\"", "k='natural' v='water'")
            .replace("k=\"highway\" v=\"footway\"", "k='natural' v='coastline'");
    assertThat(Maps.read(folder, text).buildings(Maps.VILLAGE, Maps.BLOCK, 11).shores())
        .extracting(shore -> Math.round(shore.lengthM()))
        .containsExactly(50L, 240L, 80L);
  }

  @Test
  void aWayThatLacksANodeIsItsHull() throws IOException {
    String text =
        new String(Maps.bytes("exports/village.osm"), StandardCharsets.UTF_8)
            .replaceFirst("<node id=\"12\".*", "");
    Buildings found = Maps.read(folder, text).buildings(Maps.VILLAGE, Maps.BLOCK, 11);
    assertThat(found.all()).hasSize(4);
    assertThat(found.notes())
        .anyMatch(note -> note.contains("the one at way 108, is open, lacks nodes"));
  }

  @Test
  void joinsAnOutlineFromItsWaysAndKeepsAnIslandInItsCourtyard() {
    GroundPlan plan =
        GroundPlan.of(
            List.of(
                points("0,0 90,0 90,90"),
                points("40,40 50,40 50,50 40,50 40,40"),
                points("0,0 0,90 90,90")),
            List.of(points("20,20 70,20 70,70"), points("70,70 20,70 20,20")));
    assertThat(plan.mended()).isFalse();
    assertThat(plan.parts())
        .extracting(part -> part.getArea())
        .containsExactlyInAnyOrder(90.0 * 90 - 50 * 50, 100.0);
  }

  @Test
  void anyOutlineGivesValidPartsThatReachEveryCorner() {
    for (int seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      List<Vec2> outer = scribble(random);
      BuildingSurvey survey = new BuildingSurvey("map", Maps.EQUATOR, Maps.BLOCK, 9);
      boolean holed = seed % 2 == 0;
      survey.add(
          "a",
          List.of(outer),
          holed ? List.of(scribble(random)) : List.of(),
          new BuildingTags(new Tags()));
      for (Building part : survey.result().all()) {
        assertThat(part.polygon().isValid()).as("seed %d", seed).isTrue();
        assertThat(Orientation.isCCW(Jts.ring(part.outline()))).as("seed %d", seed).isTrue();
        assertThat(outer)
            .as("seed %d", seed)
            .allMatch(
                corner ->
                    holed
                        || part.polygon()
                            .covers(part.polygon().getFactory().createPoint(Jts.point(corner))));
      }
    }
  }

  private static List<Vec2> scribble(SplittableRandom random) {
    List<Vec2> ring = new ArrayList<>();
    for (int left = random.nextInt(1, 7); left > 0; left--) {
      ring.add(new Vec2(random.nextInt(6), random.nextInt(6)));
    }
    ring.add(ring.get(random.nextInt(5) == 0 ? ring.size() - 1 : 0));
    return ring;
  }

  @Test
  void refusesAnOutlineWithTooManyCorners() {
    BuildingSurvey survey = new BuildingSurvey("map", Maps.EQUATOR, Maps.BLOCK, 9);
    List<Vec2> ring = Stream.generate(() -> Vec2.ZERO).limit(20_001).toList();
    assertThatThrownBy(
            () -> survey.add("way 1", List.of(ring), List.of(), new BuildingTags(new Tags())))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("way 1 has more than 20000 corners");
  }
}
