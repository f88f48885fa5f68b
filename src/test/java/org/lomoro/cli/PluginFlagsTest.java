package org.lomoro.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.plugin.host.PluginSettings;
import org.lomoro.plugin.host.Scripts;

/** Plug-ins in each command that takes a planner. */
class PluginFlagsTest {
  private static final String SMALL =
      "paper-fig1 --duration 30 --set fleet.0.count=4 --set targets.0.count=2";

  @TempDir Path folder;
  private StringWriter out;
  private StringWriter err;

  /** Runs a line of words, and then arguments that may hold spaces. */
  private int run(String line, Object... more) {
    out = new StringWriter();
    err = new StringWriter();
    Stream<String> rest = Stream.of(more).map(Object::toString);
    String[] arguments = Stream.concat(Stream.of(line.split(" ")), rest).toArray(String[]::new);
    return Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
  }

  private String broken() throws IOException {
    return "--plugin=" + Scripts.forEachProblem(folder, "answer null");
  }

  private static JsonNode json(String text) throws IOException {
    return new ObjectMapper().readTree(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {SMALL, SMALL + " --set model=paper"})
  void aRunWhosePluginAlwaysFailsIsRefinedsAndSaysSo(String scenario) throws Exception {
    run("simulate " + scenario + " --planner refined --trace --out", folder.resolve("refined"));
    Path record = folder.resolve("mine");

    assertThat(run("simulate " + scenario + " --planner mine --trace --out", record, broken()))
        .isZero();

    assertThat(record.resolve("vehicles.csv"))
        .hasSameTextualContentAs(folder.resolve("refined/vehicles.csv"));
    JsonNode incidents = json(Files.readString(record.resolve("summary.json"))).get("incidents");
    long fallbacks = incidents.get("plugin_fallbacks").asLong();
    assertThat(fallbacks).isPositive();
    assertThat(incidents.get("plugin_plans").asLong()).isZero();
    assertThat(out.toString())
        .contains("mine planner with fallbacks", "0 plans of its own", fallbacks + " fallback");
    assertThat(record.resolve("events.jsonl")).content().contains("plugin_failed", "no routes");
    assertThat(Scripts.survivors(folder)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "bench sweep " + SMALL + " --seeds 2 --threads 2 --planners=mine",
    "bench fleet --targets 2 --duration 20 --seeds 1 --planners=mine"
  })
  void aCampaignsTablesCountTheFallbacks(String line) throws Exception {
    assertThat(run(line, "--out", folder.resolve("out"), broken())).as(err.toString()).isZero();

    assertThat(folder.resolve("out/tables.md"))
        .content()
        .containsPattern("0 own, 0 repaired, [1-9]\\d* fell back");
    assertThat(out.toString()).contains("None of the figures above is its own");
    assertThat(Scripts.survivors(folder)).isEmpty();
  }

  @Test
  void theOptionsMayStandBeforeOrAfterABenchmarksName() {
    assertThat(run("bench --plugin=a=sh fleet --plugin=b=sh --plugin=c=sh --planners d"))
        .isEqualTo(2);
    assertThat(err.toString()).contains("follow, a, b, c.");
  }

  @Test
  void sizeEndsEveryTrialsProcessAndSaysWhosePlansItTried() throws Exception {
    String options = " --seeds 1 --revisit-factors 1 --no-compare --no-loss --planner mine";

    run("size " + SMALL + options, broken());

    assertThat(out.toString()).contains("mine planner", "Plug-in mine, over all runs: 0 plans");
    assertThat(Scripts.pids(folder)).hasSizeGreaterThan(1);
    assertThat(Scripts.survivors(folder)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"embedded, false", "none, true"})
  void upHandsItsPluginsToTheCoordinatorAndNoAutopilotWaitsForOne(String sim, boolean bounded)
      throws IOException {
    String line =
        "up field-small --print-processes --only coordinator --plugin-timeout 2 --planner mine --sim "
            + sim;

    assertThat(run(line, "--out", folder.resolve("out"), broken())).as(err.toString()).isZero();

    JsonNode coordinator = json(out.toString()).at("/processes/0");
    Map<String, String> environment =
        new ObjectMapper().readerForMapOf(String.class).readValue(coordinator.get("environment"));
    PluginSettings passed = PluginSettings.of(environment);
    assertThat("--plugin=mine=" + passed.programs().get("mine")).isEqualTo(broken());
    assertThat(passed.timeoutS()).isEqualTo(2);
    assertThat(coordinator.get("command").toString().contains("plan_budget_s")).isEqualTo(bounded);
    assertThat(folder.resolve("pids")).doesNotExist();
  }

  @Test
  void aScenarioCanChooseAPluginAndCanBringNone() throws IOException {
    String command = broken().substring("--plugin=mine=".length());
    for (String name : new String[] {"mine", command, "mine=" + command}) {
      assertThat(run("simulate " + SMALL + " --set", "planner.name=\"" + name + "\"")).isEqualTo(2);
      assertThat(err.toString()).contains("no such planner");
    }
    assertThat(run("simulate " + SMALL + " --set", "planner.command=\"" + command + "\""))
        .isEqualTo(2);
    assertThat(run("check " + SMALL.split(" ")[0] + " --set planner.name=mine", broken())).isZero();
    assertThat(folder.resolve("pids")).as("no program has run").doesNotExist();

    run("simulate " + SMALL + " --set planner.name=mine --out", folder.resolve("out"), broken());
    assertThat(Scripts.pids(folder)).hasSize(1);
  }

  @Test
  void aPatrolNeverStartsThePluginAndIsNotCreditedToIt() throws IOException {
    String line =
        "bench sweep " + SMALL + " --seeds 1 --set targets.0.watch=patrol --planners mine";

    assertThat(run(line, "--out", folder.resolve("out"), broken())).isZero();

    assertThat(out.toString()).contains("0 plans of its own", "None of the figures above");
    assertThat(folder.resolve("pids")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      --plugin=mine.py                 | Give NAME=COMMAND
      --plugin=mine=./no-such-planner  | is no program here
      --plugin=mine=sh 'open           | a quote is not closed
      --plugin=refined=sh              | A built-in planner has that name
      --plugin=my planner=sh           | Use a letter
      --plugin-path=no-such.jar        | does not exist
      --plugin-path=pom.xml            | cannot be read as a jar
      --plugin-path=msg                | has no planner
      --plugin-timeout=NaN             | Give seconds
      --planner=refined@0ms            | Use one of refined
      """)
  void aMistakeGetsOneLineWithItsFix(String option, String fix) {
    assertThat(run("simulate " + SMALL, option)).isEqualTo(2);
    assertThat(err.toString()).contains(fix).hasLineCount(1);
  }
}
