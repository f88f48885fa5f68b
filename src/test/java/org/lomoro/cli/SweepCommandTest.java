package org.lomoro.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepCommandTest {
  private static final String SMALL =
      "paper-fig1 --duration 20 --set fleet.0.count=4 --set targets.0.count=2";
  private static final String SWEEP =
      "bench sweep " + SMALL + " --vary targets.0.speed_mps=0.2,[0.1,0.3] --planners greedy,paper";

  @TempDir Path folder;
  private StringWriter out;
  private StringWriter err;

  private int run(String line, String into) {
    out = new StringWriter();
    err = new StringWriter();
    String[] arguments = (line + " --out " + folder.resolve(into)).split(" ");
    return Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
  }

  private List<Map<String, String>> table(String file) throws IOException {
    CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
    return format.parse(new StringReader(Files.readString(folder.resolve(file)))).stream()
        .map(CSVRecord::toMap)
        .toList();
  }

  private List<Path> finished(String sweep) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve(sweep).resolve("finished"))) {
      return files.sorted().toList();
    }
  }

  private static double active(List<Map<String, String>> runs, int row) {
    return Double.parseDouble(runs.get(row).get("mean_active_settled"));
  }

  @Test
  void eachRowIsWhatSimulateGivesAndDifferencesArePairedBySeed() throws IOException {
    assertThat(run(SWEEP + " --seeds 2", "sweep")).isZero();
    assertThat(out.toString()).contains("Means, on seeds 1 to 2", "planner=greedy");
    List<Map<String, String>> runs = table("sweep/runs.csv");
    assertThat(runs).hasSize(8);
    assertThat(runs.get(7))
        .containsAllEntriesOf(
            Map.of("targets.0.speed_mps", "[0.1,0.3]", "planner", "paper", "seed", "2"))
        .containsKeys("violations.revisit", "replan_ms.p99", "wall_s");

    run(
        "simulate " + SMALL + " --set targets.0.speed_mps=[0.1,0.3] --planner paper --seed 2",
        "one");
    JsonNode summary = new ObjectMapper().readTree(folder.resolve("one/summary.json").toFile());
    assertThat(active(runs, 7))
        .isPositive()
        .isEqualTo(summary.get("mean_active_settled").asDouble());

    List<Map<String, String>> differences = table("sweep/differences.csv");
    assertThat(differences)
        .extracting(row -> row.get("baseline"))
        .containsExactly("0.2", "0.2", "greedy", "greedy");
    double expected = (active(runs, 3) - active(runs, 1) + active(runs, 7) - active(runs, 5)) / 2;
    assertThat(Double.parseDouble(differences.get(1).get("difference")))
        .isNotZero()
        .isCloseTo(expected, within(1e-9));
  }

  @Test
  void onlyWhatIsMissingSpoiltOrChangedIsFlownAgain() throws IOException {
    run(SWEEP + " --seeds 1", "sweep");
    Files.delete(finished("sweep").get(0));
    Files.writeString(finished("sweep").get(0), "{\"version\": 1, \"wall");
    run(SWEEP + " --seeds 1", "sweep");
    assertThat(err.toString()).contains("Flying 2 runs. 2 more are kept");
    run(SWEEP + ",follow --seeds 1", "sweep");
    assertThat(err.toString()).contains("Flying 2 runs. 4 more are kept");
    run(SWEEP + " --seeds 1 --set monitor_s=3", "sweep");
    assertThat(err.toString()).contains("Flying 4 runs. 0 more are kept");
    assertThat(table("sweep/runs.csv")).hasSize(4);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void shardsCountedFromZeroOrOneFlyEveryRunOnce(int first) throws IOException {
    for (int shard = first; shard < first + 2; shard++) {
      assertThat(folder.resolve("sweep/runs.csv")).doesNotExist();
      assertThat(run(SWEEP + " --seeds 1 --shard " + shard + "/2", "sweep")).isZero();
      assertThat(err.toString()).contains("Flying 2 runs. 0 more are kept");
    }
    assertThat(table("sweep/runs.csv")).hasSize(4);
  }

  @Test
  void aRunThatIsCutShortCountsInNoMean() throws IOException {
    run("bench sweep paper-fig1 --seeds 1 --limit 0.001", "sweep");
    assertThat(err.toString()).contains("leave out 1 run that passed --limit");
    assertThat(table("sweep/runs.csv").get(0)).containsEntry("complete", "false");
    assertThat(out.toString()).containsPattern("refined +\\| 0 +\\| 0 +\\| - ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --vary monitor_s=2,-1                 | monitor_s is -1
          --vary monitor=2,3                    | Did you mean 'monitor_s'
          --vary monitor_s=2,2                  | given twice
          --vary monitor_s=2 --vary monitor_s=3 | names a key twice
          --vary seed=1,2                       | Use --seeds
          --vary planner.name=paper,greedy      | Use --planners
          --vary duration_s=5,6                 | --duration would undo
          --planners best                       | --planners names 'best'
          --metrics mean_activ                  | Did you mean 'mean_active'
          --shard 3/2                           | Write I/N
          --threads 0                           | --threads is 0
          --seeds 100000 --vary name=a,b,c      | Split it
          """)
  void aMistakeIsNamedBeforeAnythingIsWritten(String options, String expected) {
    assertThat(run("bench sweep " + SMALL + " " + options, "sweep")).isEqualTo(2);
    assertThat(err.toString()).contains(expected);
    assertThat(folder.resolve("sweep")).doesNotExist();
  }

  @Test
  void aFolderOfOtherFilesIsLeftAlone() throws IOException {
    Files.writeString(folder.resolve("runs.csv"), "mine");
    assertThat(run(SWEEP, "")).isEqualTo(2);
    assertThat(folder.resolve("runs.csv")).hasContent("mine");
  }
}
