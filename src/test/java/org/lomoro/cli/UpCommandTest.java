package org.lomoro.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UpCommandTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int describe(String arguments) {
    Stream<String> fixed = Stream.of("up", "--print-processes", "--out", folder.toString());
    return Main.run(
        new PrintWriter(out),
        new PrintWriter(err),
        Stream.concat(fixed, Stream.of(arguments.split(" "))).toArray(String[]::new));
  }

  private JsonNode processes() throws IOException {
    return new ObjectMapper().readTree(out.toString()).get("processes");
  }

  private static List<String> command(JsonNode process) {
    return process.get("command").valueStream().map(JsonNode::asText).toList();
  }

  @Test
  void aSimulatedFleetHasAWorldAndStaysOnLocalhost() throws IOException {
    assertThat(describe("field-small --speed 4 --seed 7 --namespace north -p patience_s:=2"))
        .isZero();

    assertThat(processes().findValuesAsText("name"))
        .containsExactly(
            "world",
            "coordinator",
            "executor_uav_1",
            "executor_uav_2",
            "executor_uav_3",
            "executor_uav_4");
    assertThat(processes().findValuesAsText("on_exit")).startsWith("finish", "restart", "restart");
    assertThat(processes().findValuesAsText("ROS_AUTOMATIC_DISCOVERY_RANGE"))
        .hasSize(6)
        .containsOnly("LOCALHOST");
    assertThat(command(processes().get(0)))
        .contains("speed:=4.0", "seed:=7", "use_sim_time:=true")
        .endsWith("-r", "__ns:=/north", "-p", "patience_s:=2");
    assertThat(command(processes().get(3)))
        .contains("vehicle:=\"uav_2\"", "autopilot:=\"embedded\"");
  }

  private Path withCameras(int vehicles) throws IOException {
    return Files.writeString(
        folder.resolve("cameras.yaml"),
        Files.readString(Path.of("config/scenarios/field-small.yaml"))
            .replace("count: 4", "count: " + vehicles)
            .replace("sensor_range_m: 15", "camera: {fov_deg: 120, max_range_m: 50}"));
  }

  @Test
  void aVehiclesCameraGetsANodeBesideItsExecutor() throws IOException {
    assertThat(describe(withCameras(2) + " --only uav_2 -p min_score:=0.4")).isZero();

    assertThat(processes().findValuesAsText("name"))
        .containsExactly("executor_uav_2", "camera_uav_2");
    assertThat(command(processes().get(1)))
        .containsSequence("node", "camera")
        .contains("vehicle:=\"uav_2\"", "use_sim_time:=true", "min_score:=0.4");
  }

  @Test
  void camerasCountTowardsWhatLocalhostCanDiscover() throws IOException {
    assertThat(describe(withCameras(15).toString())).isEqualTo(2);
    assertThat(err.toString()).contains("15 vehicles and 15 cameras", "--network");
  }

  @Test
  void theGroundStationAloneNeedsNoAutopilotAndUsesTheNetwork() throws IOException {
    assertThat(describe("field-small --sim none --only coordinator")).isZero();

    assertThat(processes().findValuesAsText("name")).containsExactly("coordinator");
    assertThat(processes().findValues("ROS_AUTOMATIC_DISCOVERY_RANGE")).isEmpty();
    assertThat(command(processes().get(0))).contains("simulated:=false", "out:=\"" + folder + "\"");
  }

  @Test
  void anEarlierRunIsKeptUnlessForced() throws IOException {
    Files.writeString(folder.resolve("summary.json"), "{}");
    assertThat(describe("field-small")).isEqualTo(2);
    assertThat(err.toString()).contains("--force");
    assertThat(describe("field-small --force")).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      field-small --speed 0                | from 0.01 to 10000
      field-small --sim none --speed 2     | only to a simulated fleet
      field-small --duration NaN           | --duration is NaN
      field-small --duration 0             | Give a number from 0.1
      field-small --watch often            | --watch is 'often'
      field-small --planner best           | Use one of
      field-small --only uav_9             | world, coordinator, uav_1
      field-small --namespace 9-lives      | letters, digits and underscores
      field-small -p sped:=2               | speed
      field-small --params-file none.yaml  | which is no file
      field-small --sim px4 --px4 nowhere  | --sim embedded
      field-small --sim standin --only uav_1 | --only does not apply
      field-small --sim none               | autopilot
      """)
  void aMistakeIsNamedWithItsFix(String arguments, String expected) {
    assertThat(describe(arguments)).isEqualTo(2);
    assertThat(err.toString()).contains(expected).hasLineCount(1);
    assertThat(out.toString()).isEmpty();
  }
}
