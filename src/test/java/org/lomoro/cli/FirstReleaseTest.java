package org.lomoro.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
import org.lomoro.coordinator.Coordinator;
import org.lomoro.coordinator.CoordinatorOptions;
import org.lomoro.coordinator.StateFile;
import org.lomoro.executor.ExecutorMemory;
import org.lomoro.executor.MemoryFile;
import org.lomoro.mission.Command;
import org.lomoro.mission.FleetStatus;
import org.lomoro.mission.PlanId;
import org.lomoro.record.Json;
import org.lomoro.record.Report;
import org.lomoro.record.Window;
import org.lomoro.scenario.Scenarios;

/**
 * Files that the first release wrote must open whole, so never write them anew. They are a scenario
 * from {@code init}, 40 s of its run with the export, and the state of field-small at 25 s, with
 * uav_3 recalled and uav_4 out of service.
 */
class FirstReleaseTest {
  private static final Path STORED = Path.of("src/test/resources/first-release");

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  @TempDir private Path folder;

  private void lomoro(Object... args) {
    String[] line = Stream.of(args).map(Object::toString).toArray(String[]::new);
    assertThat(Main.run(new PrintWriter(out), new PrintWriter(err), line)).as("%s", err).isZero();
  }

  /** A later build may add keys, and must keep every value. */
  private static void assertKeeps(Path stored, Path written) throws IOException {
    ObjectMapper json = new ObjectMapper();
    assertKeeps("", json.readTree(stored.toFile()), json.readTree(written.toFile()));
  }

  private static void assertKeeps(String place, JsonNode stored, JsonNode written) {
    if (stored.isObject()) {
      stored
          .fieldNames()
          .forEachRemaining(
              key -> assertKeeps(place + "/" + key, stored.get(key), written.path(key)));
    } else if (stored.isArray()) {
      assertThat(written.size()).as(place).isEqualTo(stored.size());
      for (int i = 0; i < stored.size(); i++) {
        assertKeeps(place + "/" + i, stored.get(i), written.get(i));
      }
    } else if (stored.isNumber()) {
      assertThat(written.asDouble(Double.NaN)).as(place).isCloseTo(stored.asDouble(), within(1e-6));
    } else {
      assertThat(written.toString()).as(place).isEqualTo(stored.toString());
    }
  }

  @Test
  void aScenarioKeepsItsPadsVehiclesAndDefaults() throws IOException {
    lomoro("simulate", STORED.resolve("site.yaml"), "--duration", 40, "--out", folder);
    assertKeeps(STORED.resolve("run/resolved.json"), folder.resolve("resolved.json"));
  }

  @Test
  void aRunGivesItsVerdictItsReportAndTheSameExport() throws IOException {
    lomoro("report", STORED.resolve("run"), "--out", folder.resolve("report.html"));
    assertThat(out.toString()).startsWith("Success: grid, refined planner, seed 1, 40 s");
    assertThat(folder.resolve("report.html")).isNotEmptyFile();

    lomoro("report", STORED.resolve("run"), "--geojson", "--out", folder.resolve("run.geojson"));
    assertKeeps(STORED.resolve("run.geojson"), folder.resolve("run.geojson"));
    assertThat(err.toString()).isEmpty();
  }

  @Test
  void everyLineOfARunIsReadAndItsSummaryKeepsEveryFigure() throws IOException {
    Report.Outcome outcome =
        Report.write(STORED.resolve("run"), Window.WHOLE, folder.resolve("report.html"));
    assertThat(outcome.damagedLines()).isZero();
    assertThat(outcome.ended()).isTrue();
    Files.writeString(folder.resolve("summary.json"), Json.text(outcome.summary().orElseThrow()));
    assertKeeps(STORED.resolve("run/summary.json"), folder.resolve("summary.json"));
  }

  @Test
  void aCoordinatorGoesOnFromItsStateAndKeepsItsHolds() throws IOException {
    Path stored = STORED.resolve("coordinator.json");
    StateFile.write(folder.resolve("state.json"), StateFile.read(stored).orElseThrow());
    assertKeeps(stored, folder.resolve("state.json"));

    Coordinator coordinator =
        new Coordinator(
            Scenarios.load("field-small"),
            CoordinatorOptions.SIMULATION,
            StateFile.read(stored),
            26);
    coordinator.onCommand(new Command.Resume(""), 26);
    FleetStatus status = coordinator.status(26);
    assertThat(status.vehicles())
        .filteredOn(view -> view.recalled() || !view.inService())
        .extracting(view -> view.telemetry().vehicle())
        .isEqualTo(List.of("uav_3", "uav_4"));
    assertThat(status.targets()).extracting(FleetStatus.TargetView::id).containsExactly("target_1");
  }

  @Test
  void anExecutorRemembersItsFlight() {
    assertThat(MemoryFile.read(STORED.resolve("executor_uav_3.json")))
        .contains(new ExecutorMemory(new PlanId(1, 6), 0, 2, "charger_3", "", false, false, -1, 1));
  }
}
