package org.lomoro.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each command under {@code model: paper}, on runs so short that they cost little. */
class PaperModelCommandsTest {
  private static final String SMALL =
      " paper-fig1 --set model=paper --set targets.0.count=2 --set duration_s=90";

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int run(String line, Object... more) {
    String[] args =
        Stream.concat(Stream.of(line.split(" ")), Stream.of(more).map(Object::toString))
            .toArray(String[]::new);
    return Main.run(new PrintWriter(out), new PrintWriter(err), args);
  }

  private List<String> row(String start) {
    String line =
        out.toString().lines().filter(l -> l.startsWith("| " + start)).findFirst().orElseThrow();
    return Stream.of(line.split("\\|")).skip(1).map(String::strip).toList();
  }

  @Test
  void aRunRecordsItsModelAndCanBeReported() {
    assertThat(run("simulate" + SMALL + " --out", folder)).as(err::toString).isZero();

    assertThat(folder.resolve("resolved.json"))
        .content()
        .containsPattern("\"model\" ?: ?\"paper\"")
        .containsPattern("\"count\" ?: ?\"acting\"");
    assertThat(run("report", folder)).as(err::toString).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"up", "world"})
  void whatCouldFlyAnAircraftRefusesItAndWritesNothing(String command) {
    assertThat(run(command + SMALL + " --out", folder.resolve("made"))).isEqualTo(2);

    assertThat(err.toString()).contains("model: paper", "lomoro simulate");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void sizeCountsVehiclesAndNoPads() {
    assertThat(run("size" + SMALL + " --seeds 1 --revisit-factors 1")).as(err::toString).isZero();

    assertThat(row("80").get(1)).isIn("1", "2");
    assertThat(row("80").get(2)).isEqualTo("any");
  }

  @Test
  void theDifferencesRunFromTheTableAsWrittenToTheOrdinaryTable() {
    String options = " --targets 2 --seeds 1 --duration 60 --out";
    run("bench differences" + options, folder.resolve("a"));
    String first = row("The paper as written").get(2);
    String last = row("Our ordinary simulation").get(2);
    out.getBuffer().setLength(0);
    run("bench table --model paper --planners paper" + options, folder.resolve("b"));
    String asWritten = row("2").get(2);
    out.getBuffer().setLength(0);
    run("bench table --planners paper" + options, folder.resolve("c"));

    assertThat(asWritten).isEqualTo(first + " (-)");
    assertThat(row("2").get(4)).isEqualTo(last).isNotEqualTo(first);
  }

  @Test
  void theReadingsAndTheSweepsGiveThePapersCounts() {
    String options = " --targets 1 --seeds 1 --duration 5 --out";

    assertThat(run("bench readings" + options, folder.resolve("a"))).isZero();
    assertThat(run("bench sweeps --model paper" + options, folder.resolve("b"))).isZero();
    assertThat(row("Planner")).contains("acting", "employed", "planned", "busy");
    assertThat(row("Case")).contains("Per employed vehicle");
  }

  @Test
  void anUnknownModelIsNamed() {
    assertThat(run("bench table --model theirs --out", folder)).isEqualTo(2);
    assertThat(err.toString()).contains("--model is 'theirs'");
  }
}
