package org.lomoro.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lomoro.record.Runs;

class ReportCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  @TempDir private Path folder;

  @BeforeEach
  void record() {
    Runs.recordNeglect(folder);
  }

  private int report(Object... args) {
    return run("report", args);
  }

  private int run(String command, Object... args) {
    String[] line =
        Stream.concat(Stream.of(command), Arrays.stream(args).map(Object::toString))
            .toArray(String[]::new);
    return Main.run(new PrintWriter(out), new PrintWriter(err), line);
  }

  @Test
  void rebuildsTheSameReportAndListsTheMisses() throws IOException {
    Path original = Files.move(folder.resolve("report.html"), folder.resolve("original.html"));
    assertThat(report(folder)).isZero();
    assertThat(folder.resolve("report.html")).hasSameBinaryContentAs(original);
    assertThat(out.toString())
        .contains(
            "At 10.0 s, t broke the revisit rule", "Report: " + folder.resolve("report.html"));
    assertThat(err.toString()).isEmpty();
  }

  @Test
  void aPartGetsItsOwnFile() {
    assertThat(report(folder, "--from", 5, "--to", 20)).isZero();
    assertThat(report(folder, "--from", 5, "--geojson")).isZero();
    assertThat(folder.resolve("report-5-20.html")).isNotEmptyFile();
    assertThat(folder.resolve("run-5-end.geojson"))
        .content()
        .startsWith("{\"type\":\"FeatureCollection\"");
  }

  @Test
  void anotherFileIsReplacedOnlyByForce() throws IOException {
    Path mine = Files.writeString(folder.resolve("mine.html"), "mine");
    assertThat(report(folder, "--out", mine)).isEqualTo(2);
    assertThat(mine).hasContent("mine");
    assertThat(report(folder, "--out", mine, "--force")).isZero();
    assertThat(mine).content().startsWith("<!doctype html>");
  }

  @Test
  void figuresGoInAFolderOfTheirOwnAndReplaceNothingUnasked() throws IOException {
    assertThat(run("figures", folder, "--from", 5, "--to", 20)).isZero();
    assertThat(folder.resolve("figures-5-20/intervals.csv"))
        .hasContent("target,t_s,unseen_s\nt,5,5\nt,20,20");

    Path figures = Files.createDirectory(folder.resolve("figures"));
    Path mine = Files.writeString(figures.resolve("actions.csv"), "mine");
    assertThat(run("figures", folder)).isEqualTo(2);
    assertThat(err.toString()).contains("actions.csv exists", "--force");
    assertThat(figures.toFile().list()).containsExactly("actions.csv");
    assertThat(run("figures", folder, "--out", mine)).isEqualTo(2);
    assertThat(mine).hasContent("mine");

    assertThat(run("figures", folder, "--force")).isZero();
    assertThat(figures.resolve("map.svg")).content().contains("Trajectories, 0 to 30 s");
  }

  @Test
  void mistakesAreNamed() {
    assertThat(report(folder.resolve("absent"))).isEqualTo(2);
    assertThat(report(folder, "--from", 20, "--to", 10)).isEqualTo(2);
    assertThat(report(folder, "--out", folder.resolve("absent/report.html"))).isEqualTo(2);
    assertThat(err.toString().lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("absent is not a folder"),
            line -> assertThat(line).contains("--from before --to"),
            line -> assertThat(line).contains("Cannot write to", "its folder does not exist"));
  }
}
