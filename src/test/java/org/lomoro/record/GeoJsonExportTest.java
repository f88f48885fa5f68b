package org.lomoro.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.log.RecordJson;
import org.lomoro.scenario.AirspaceSpec;

class GeoJsonExportTest {
  /** At 60 degrees north on WGS84. */
  private static final double METRES_PER_DEGREE_EAST = 55_800;

  private final Runs runs = new Runs();
  @TempDir private Path folder;

  @BeforeEach
  void record() {
    runs.airspace =
        new AirspaceSpec(
            0,
            120,
            List.of(),
            List.of(List.of(new Vec2(10, 10), new Vec2(10, 20), new Vec2(20, 10))));
    RunRecorder recorder = RunRecorder.open(folder, runs.scenario(), false);
    recorder.plan(Runs.plan("a", 1, "t", 5, 8));
    runs.play(
            recorder,
            step ->
                List.of(
                    step < 100
                        ? Runs.vehicle("a", VehicleState.IDLE, Runs.DEPOT, 100)
                        : Runs.flying("a", 0, -20 + (step - 100) / 10.0, 25),
                    new Frame.TargetTruth("t", new Vec2(step / 10.0, 0), step == 0 ? "hub" : "")))
        .finish();
  }

  private List<JsonNode> export(Window window, String layer) throws IOException {
    GeoJsonExport.write(folder, window, folder.resolve("run.geojson"));
    JsonNode collection = RecordJson.MAPPER.readTree(folder.resolve("run.geojson").toFile());
    assertThat(collection.get("type").asText()).isEqualTo("FeatureCollection");
    List<JsonNode> features = new ArrayList<>();
    collection.get("features").forEach(features::add);
    return features.stream()
        .filter(feature -> feature.at("/properties/layer").asText().equals(layer))
        .toList();
  }

  @Test
  void aTrackIsInLongitudeThenLatitude() throws IOException {
    JsonNode line = export(Window.WHOLE, "target_track").get(0).at("/geometry/coordinates");
    assertThat(line.get(0)).hasToString("[25.0,60.0]");
    assertThat(line.get(60).get(0).asDouble())
        .isCloseTo(25 + 30 / METRES_PER_DEGREE_EAST, within(2e-7));
    assertThat(line).hasSize(61);
  }

  @Test
  void aVehicleHasOneFeatureForEachThingThatItDid() throws IOException {
    assertThat(export(Window.WHOLE, "vehicle_track"))
        .extracting(
            feature ->
                Stream.of(
                        "/geometry/type",
                        "/properties/state",
                        "/properties/start_s",
                        "/properties/end_s",
                        "/properties/height_m")
                    .map(key -> feature.at(key).asText())
                    .collect(Collectors.joining(" ")))
        .containsExactly("Point idle 0 10 0", "LineString travel 10 30 25");
  }

  @Test
  void plansAndTheMapComeToo() throws IOException {
    assertThat(export(Window.WHOLE, "plan"))
        .extracting(feature -> feature.at("/properties/action").asText())
        .containsExactly("travel", "monitor", "land");
    assertThat(export(Window.WHOLE, "road")).hasSize(3);
    assertThat(export(Window.WHOLE, "pad")).hasSize(2);
    assertThat(export(Window.WHOLE, "crossing")).hasSize(1);
    JsonNode ring = export(Window.WHOLE, "no_fly").get(0).at("/geometry/coordinates/0");
    assertThat(ring.get(3)).isEqualTo(ring.get(0));
    assertThat(ring.get(1).get(0).asDouble())
        .as("anticlockwise, so east first")
        .isGreaterThan(ring.get(2).get(0).asDouble());
  }

  @Test
  void aPartOfTheRunLeavesTheRestOut() throws IOException {
    Window part = new Window(15, 20);
    assertThat(export(part, "vehicle_track"))
        .singleElement()
        .extracting(feature -> feature.at("/geometry/coordinates").size())
        .isEqualTo(11);
    assertThat(export(part, "plan")).isEmpty();
  }
}
