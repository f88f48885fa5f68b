package org.lomoro.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lomoro.record.Runs.in;
import static org.lomoro.record.Runs.looking;
import static org.lomoro.record.Runs.target;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.InputException;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.log.Entry;
import org.lomoro.record.log.RecordJson;
import org.lomoro.record.log.RecordedRun;

class RunRecorderTest {
  private static final IntFunction<List<Object>> WATCHED =
      step -> List.of(looking("a", "t", 0, in(step % 100, 20, 50)), target("t", step == 30));

  private final Runs runs = new Runs();
  @TempDir private Path folder;

  private JsonNode json(String name) throws IOException {
    return RecordJson.MAPPER.readTree(folder.resolve(name).toFile());
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(Path::getFileName).toList();
    }
  }

  @Test
  void writesTheRecordWithTheKeysThatOthersRelyOn() throws IOException {
    runs.play(RunRecorder.open(folder, runs.scenario(), false), WATCHED).finish();
    assertThat(files())
        .extracting(Path::toString)
        .containsExactlyInAnyOrder(
            "summary.json", "resolved.json", "events.jsonl", "recording.jsonl", "report.html");
    JsonNode summary = json("summary.json");
    assertThat(
            Stream.of(
                    "/version",
                    "/success",
                    "/complete",
                    "/peak_active",
                    "/vehicles_used",
                    "/junction_crossings",
                    "/violations/revisit",
                    "/violations/junction",
                    "/violations/battery",
                    "/replans",
                    "/replan_ms/p99",
                    "/safety/least_distance_m",
                    "/revisits/met")
                .map(key -> summary.at(key).asText()))
        .containsExactly("1", "true", "true", "1", "1", "1", "0", "0", "0", "0", "0", "null", "3");
    assertThat(summary.get("mean_active").asDouble()).isCloseTo(0.31, within(1e-12));
    JsonNode resolved = json("resolved.json");
    assertThat(
            Stream.of(
                    "/version",
                    "/duration_s",
                    "/depot/radius_m",
                    "/stations/0/charge_per_s",
                    "/vehicles/1/id",
                    "/vehicles/0/drain_per_s/hover",
                    "/targets/0/revisit_s",
                    "/targets/0/leave_s",
                    "/planner/trigger_horizon_s",
                    "/airspace/horizontal_allowance_m",
                    "/airspace/vertical_allowance_m",
                    "/airspace/gust_mps")
                .map(key -> resolved.at(key).asText()))
        .containsExactly("1", "30", "1", "2", "b", "0", "10", "null", "10", "1.25", "1.25", "12");
  }

  @Test
  void namesStayTextInTheTablesAndMatchTheResolvedScenario() throws IOException {
    runs.vehicles = List.of("=SUM(A1)");
    runs.targets = List.of("a,\"b\"\nc");
    runs.play(
            RunRecorder.open(folder, runs.scenario(), true),
            0,
            0,
            step ->
                List.of(
                    new Frame.VehicleTruth(
                        "=SUM(A1)",
                        new Vec3(-0.0004, -0.0506, 1234.5),
                        99.9996,
                        VehicleState.MONITOR,
                        "a,\"b\"\nc"),
                    new Frame.TargetTruth("a,\"b\"\nc", new Vec2(1, -2.5), "@j")))
        .finish();
    assertThat(Files.readString(folder.resolve("vehicles.csv")))
        .isEqualTo(
            "t,vehicle,x,y,z,battery,state,target\n0.000,'=SUM(A1),0.000,-0.051,1234.500,100.000,monitor,\"a,\"\"b\"\"\nc\"\n");
    assertThat(Files.readString(folder.resolve("targets.csv")))
        .isEqualTo("t,target,x,y,junction\n0.000,\"a,\"\"b\"\"\nc\",1.000,-2.500,'@j\n");
    assertThat(json("resolved.json").at("/vehicles/0/id").asText()).isEqualTo("'=SUM(A1)");
    assertThat(json("resolved.json").at("/vehicles/0/name").asText()).isEqualTo("=SUM(A1)");
  }

  @Test
  void aRunThatEndsEarlyIsResolvedAsItWasFlown() throws IOException {
    runs.targets = List.of("t", "late");
    RunRecorder recorder =
        runs.play(
            RunRecorder.open(folder, runs.scenario(), false),
            0,
            150,
            step -> List.of(target("t", false), target("new", false)));
    Summary summary = recorder.finish();
    runs.play(recorder, 151, 160, WATCHED);
    assertThat(recorder.finish()).isSameAs(summary);
    assertThat(summary.complete()).isFalse();
    assertThat(json("resolved.json").get("duration_s").asDouble()).isEqualTo(15);
    assertThat(json("resolved.json").get("targets").findValuesAsText("id"))
        .containsExactly("t", "new");
    assertThat(json("resolved.json").get("targets_not_entered").findValuesAsText("id"))
        .containsExactly("late");
    assertThat(Files.readAllLines(folder.resolve("events.jsonl")))
        .hasSize(2)
        .first()
        .isEqualTo(
            "{\"t\":10,\"kind\":\"violation\",\"subject\":\"t\",\"message\":\"t broke the revisit rule: no vehicle was sent to look\",\"figures\":{}}");
  }

  @Test
  void anEarlierRunIsKeptUnlessItsReplacementIsAskedFor() throws IOException {
    runs.play(RunRecorder.open(folder, runs.scenario(), true), WATCHED).finish();
    Files.writeString(folder.resolve("notes.txt"), "mine");
    assertThatThrownBy(() -> RunRecorder.open(folder, runs.scenario(), false))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("already holds a run")
        .hasMessageContaining("--force");
    assertThat(json("summary.json").get("looks").asInt()).isEqualTo(3);
    RunRecorder.open(folder, runs.scenario(), false, true).finish();
    assertThat(json("summary.json").get("looks").asInt()).isZero();
    assertThat(files())
        .extracting(Path::toString)
        .contains("notes.txt")
        .doesNotContain("vehicles.csv");
  }

  @Test
  void aFileInPlaceOfTheFolderIsNamed() throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "mine");
    assertThatThrownBy(() -> RunRecorder.open(file, runs.scenario(), false, true))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(file + " is in the way");
    assertThat(file).hasContent("mine");
  }

  @Test
  void freshFoldersAreNumberedAndStayInsideTheirParent() {
    assertThat(
            Stream.of("town", "town", "../..", "my town/1")
                .map(name -> folder.relativize(RunFolder.fresh(folder, name)).toString()))
        .containsExactly("town", "town-2", "run", "my-town-1");
  }

  @Test
  @Timeout(60)
  void whatItWasToldReachesTheFilesWithoutAnyFurtherCall() throws Exception {
    RunRecorder recorder =
        runs.play(RunRecorder.open(folder, runs.scenario(), true), 0, 125, WATCHED);
    while (!Files.exists(folder.resolve("summary.json"))
        || json("summary.json").get("duration_s").asDouble() < 12.5) {
      Thread.sleep(20);
    }
    Report.Outcome outcome = Report.write(folder, Window.WHOLE, folder.resolve("now.html"));
    assertThat(outcome.endS()).isEqualTo(12.5);
    assertThat(outcome.ended()).isFalse();
    assertThat(Files.readAllLines(folder.resolve("vehicles.csv"))).hasSize(127);
    recorder.finish();
  }

  @Test
  void plansThatOnlyChangeTheirTimesAreThinnedAndOthersAreNot() throws IOException {
    RunRecorder recorder = RunRecorder.open(folder, runs.scenario(), false);
    for (int step = 0; step <= 300; step++) {
      recorder.plan(Runs.plan("a", step + 1, step < 230 ? "t" : "u", 40, 50 + step));
      recorder.plan(Runs.plan("a", 1, "resent", 40, 50));
      runs.play(recorder, step, step, WATCHED);
    }
    recorder.finish();
    List<Entry.Planned> plans = new ArrayList<>();
    new RecordedRun(folder)
        .entries(
            entry ->
                Optional.of(entry)
                    .filter(Entry.Planned.class::isInstance)
                    .map(Entry.Planned.class::cast)
                    .ifPresent(plans::add));
    assertThat(plans)
        .extracting(
            plan -> plan.t() + " " + plan.legs().get(1).subject() + " " + plan.legs().get(1).endS())
        .containsExactly("0.0 t 50.0", "10.0 t 150.0", "20.0 t 250.0", "23.0 u 280.0");
  }
}
