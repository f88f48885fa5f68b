package org.lomoro.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.lomoro.figures.Drawn;
import org.lomoro.geo.Box;
import org.lomoro.geo.Jts;
import org.lomoro.geo.Vec2;
import org.lomoro.record.log.RecordJson;
import org.lomoro.scenario.Scenario;
import org.lomoro.terrain.Hills;
import org.lomoro.terrain.Landscape;

/** Terrain and buildings, from a scenario through the recording to the figures and the GeoJSON. */
class LandTest {
  private static final Box SITE = Box.about(Vec2.ZERO, new Vec2(200, 150));

  private final Runs runs = new Runs();
  @TempDir private Path folder;

  private static List<Vec2> square(double x, double y, double half) {
    return List.of(
        new Vec2(x - half, y - half),
        new Vec2(x + half, y - half),
        new Vec2(x + half, y + half),
        new Vec2(x - half, y + half));
  }

  private static boolean inside(List<double[]> rings, Vec2 place) {
    long around =
        rings.stream()
            .filter(ring -> PointLocation.isInRing(Jts.point(place), Jts.ring(Scene.points(ring))))
            .count();
    return around % 2 == 1;
  }

  /** The ground rises by 1 in 10 to the east, and a flies west from x = 30 at z = 25. */
  private void recordOnASlope() {
    Landscape slope = Landscape.of(SITE, 10, place -> 300 + place.x() / 10);
    Landscape land =
        slope.withStructures(
            List.of(
                slope.standing("yard", square(-60, 60, 12), List.of(square(-60, 60, 4)), 9, true)));
    runs.play(
            RunRecorder.open(folder, runs.scenario().withLandscape(land), false),
            step -> List.of(Runs.flying("a", 30 - step / 5.0, 0, 25), Runs.target("t", false)))
        .finish();
  }

  @Test
  void levelAndEmptyGroundAddsNothingToTheScene() {
    assertThat(Json.text(Scene.of(runs.scenario()))).doesNotContain("land", "counts_plans");
  }

  @Test
  void heightsAreChartedAboveTheGroundBetweenTheirLimits() {
    recordOnASlope();
    RunPicture picture = new RunPicture(folder, Window.WHOLE);

    assertThat(picture.outcome().damagedLines()).isZero();
    assertThat(picture.charts().get("heights").csv())
        .isEqualTo("vehicle,t_s,height_m\na,0,22\na,30,28\n");
    assertThat(new RunPicture(folder, new Window(10, 20)).charts().get("heights").csv())
        .endsWith("a,10,24\na,20,26\n");
    assertThat(new Drawn(picture.charts().get("heights").svg()).words("key"))
        .containsExactly("a", "ceiling, 120 m", "clearance, 5 m");
    assertThat(new Drawn(picture.map().svg()).words("key"))
        .contains("contours every 2 m, above sea level", "building", "edge of the terrain");
  }

  @Test
  void theGeoJsonHasHeightsAboveTheGroundAndBuildingsWithTheirCourtyards() throws IOException {
    recordOnASlope();
    GeoJsonExport.write(folder, Window.WHOLE, folder.resolve("run.geojson"));
    List<JsonNode> features =
        RecordJson.MAPPER.readTree(folder.resolve("run.geojson").toFile()).findParents("geometry");

    assertThat(layer(features, "vehicle_track").at("/properties/height_m").asDouble())
        .isEqualTo(28);
    JsonNode building = layer(features, "building");
    assertThat(building.at("/properties/height_m").asDouble()).isEqualTo(9);
    assertThat(building.at("/geometry/coordinates"))
        .map(LandTest::isAnticlockwise)
        .containsExactly(true, false);
  }

  private static JsonNode layer(List<JsonNode> features, String name) {
    return features.stream()
        .filter(feature -> feature.at("/properties/layer").asText().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static boolean isAnticlockwise(JsonNode ring) {
    List<Coordinate> points = new ArrayList<>();
    ring.forEach(at -> points.add(new Coordinate(at.get(0).asDouble(), at.get(1).asDouble())));
    return Orientation.isCCW(points.toArray(Coordinate[]::new));
  }

  @Test
  void aContourEnclosesJustTheGroundAboveItOnHillsWithHollowsAndSaddles() {
    Landscape land =
        Landscape.of(SITE, 2, at -> 101 + 30 * Math.sin(at.x() / 40) * Math.cos(at.y() / 30));
    List<Land.Contour> contours = ReliefSketch.of(land).contours();
    assertThat(contours).extracting(Land.Contour::heightM).hasSize(12).startsWith(75.0, 80.0);

    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      Vec2 place = new Vec2(random.nextDouble(-199, 199), random.nextDouble(-149, 149));
      double heightM = 101 + land.groundZ(place);
      for (Land.Contour contour : contours) {
        if (Math.abs(heightM - contour.heightM()) > 0.2) {
          assertThat(inside(contour.rings(), place))
              .as("%s at %s m", place, contour.heightM())
              .isEqualTo(heightM > contour.heightM());
        }
      }
    }
    Land.Contour labelled = contours.get(5);
    assertThat(Scene.points(labelled.labels()))
        .isNotEmpty()
        .allSatisfy(at -> assertThat(101 + land.groundZ(at)).isCloseTo(100, within(0.1)));
  }

  @Test
  void roughGroundStaysWithinItsBudgetAndLevelGroundHasNoContour() {
    Random random = new Random(1);
    ReliefSketch rough = ReliefSketch.of(Landscape.of(SITE, 6, at -> random.nextDouble(20)));
    assertThat(
            rough.contours().stream()
                .flatMap(one -> one.rings().stream())
                .mapToInt(ring -> ring.length / 2)
                .sum())
        .isBetween(1000, ReliefSketch.MOST_PIECES);
    assertThat(ReliefSketch.of(Landscape.of(SITE, 50, at -> 7)).contours()).isEmpty();
  }

  @Test
  void ofTooManyBuildingsTheTallestAreDrawn() {
    Scenario town = runs.scenario();
    for (int i = 0; i < 5; i++) {
      town = Hills.withBlock(town, Box.about(new Vec2(20 + 15 * i, 50), new Vec2(3, 3)), 4 + i);
    }
    Land land = LandSurvey.of(town, 9);
    assertThat(land.buildings()).extracting(Land.Footprint::heightM).containsExactly(8.0, 7.0);
    assertThat(land.buildingsLeftOut()).isEqualTo(3);
  }

  @Test
  void theAirRoundATowerIsShownAsUnflyableAndTheRoadAtItsFootAsHidden() {
    Vec2 tower = new Vec2(12, 70);
    Land land =
        LandSurvey.of(Hills.withBlock(runs.scenario(), Box.about(tower, new Vec2(8, 8)), 200));
    assertThat(land.unflyable()).singleElement().matches(shape -> inside(shape, tower));
    assertThat(inside(land.unflyable().get(0), Runs.DEPOT.xy())).isFalse();
    assertThat(land.hiddenRoads().stream().flatMap(road -> Scene.points(road).stream()))
        .isNotEmpty()
        .allMatch(at -> at.x() == 0 && inside(land.unflyable().get(0), at));
  }
}
