package org.lomoro.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.figures.Drawn;

/** The benchmarks and the sizing, on runs so short that they cost little. */
class BenchCommandTest {
  /** One slow target near the station, which one vehicle can see to. */
  private static final String ONE_TARGET =
      """
      version: 1
      duration_s: 70
      monitor_s: 2
      map:
        nodes: {w: [-20, 0], c: [0, 0], n: [0, 20], s: [0, -20]}
        roads: [[w, c], [c, n], [c, s]]
      depot: {x: 2, y: 2}
      stations: [{id: home, x: 3, y: 3, charge_per_s: 0.2}]
      fleet:
        - {count: 4, max_speed_mps: 1.5, max_accel_mps2: 4, altitude_m: 0, battery: 30, reserve: 0,
           drain_per_s: {hover: 0.2, cruise: 0.2}, sensor_range_m: 3, max_targets: 2}
      targets: [{count: 1, speed_mps: 0.2, revisit_s: 40}]
      planner: {trigger_horizon_s: 30, charge_levels: 2}
      """;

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
  void eachRunIsToldOfAsItEnds() {
    List<String> shown = new ArrayList<>();
    StringWriter terminal =
        new StringWriter() {
          @Override
          public void flush() {
            shown.add(toString());
          }
        };
    String[] arguments =
        "bench fleet --targets 1 --planners paper --seeds 2 --duration 5 --out _".split(" ");
    arguments[arguments.length - 1] = folder.toString();

    Main.run(new PrintWriter(new StringWriter()), new PrintWriter(terminal, true), arguments);

    assertThat(shown).anyMatch(text -> text.contains("seed 1:") && !text.contains("seed 2:"));
  }

  @Test
  void thePatrolTableAgreesWithTheRecordThatItKeeps() throws IOException {
    assertThat(run("bench patrol --seeds 1 --duration 300 --risk 0.5 --trace --out", folder))
        .isZero();

    JsonNode summary =
        new ObjectMapper().readTree(folder.resolve("runs/1-patrol/summary.json").toFile());
    assertThat(row("patrol").get(1))
        .isEqualTo(summary.at("/revisits/met") + " of " + summary.at("/revisits/due"));
    assertThat(Double.parseDouble(row("patrol").get(7)))
        .isPositive()
        .isCloseTo(summary.get("mean_airborne").asDouble(), within(0.006));
  }

  @Test
  void theFleetTableAgreesWithTheRecordsThatItKeeps() throws IOException {
    assertThat(run("bench fleet --targets 3 --seeds 4-4 --duration 60 --trace --out", folder))
        .isZero();

    Path record = folder.resolve("runs/4-3-targets-paper");
    double settled =
        new ObjectMapper()
            .readTree(record.resolve("summary.json").toFile())
            .get("mean_active_settled")
            .asDouble();
    assertThat(row("3 targets").subList(1, 3)).containsExactly("paper", "1 of 1");
    assertThat(Double.parseDouble(row("3 targets").get(3))).isCloseTo(settled, within(0.006));
    assertThat(record.resolve("vehicles.csv")).isNotEmptyFile();
    assertThat(folder.resolve("tables.md")).hasContent(out.toString());
  }

  @Test
  void aCaseOverItsTimeLimitShowsNoFigureBesideThePublishedOne() {
    run("bench table --targets 8 --planners greedy --limit 0.001 --out", folder);

    assertThat(row("8").subList(2, 6)).containsExactly("over time", "- (63.4%)", "-", "- (3.38)");
  }

  @Test
  void theSweepsMakeFourTablesAndFourPlots() {
    assertThat(run("bench sweeps --targets 1 --seeds 1 --duration 5 --out", folder)).isZero();

    assertThat(out.toString().lines().filter(line -> line.startsWith("## Figure 4"))).hasSize(4);
    assertThat(folder.toFile().list())
        .contains("figure-4a.svg", "figure-4b.svg", "figure-4c.svg", "figure-4d.svg");
  }

  @Test
  void oneCommandMakesThePapersFiguresWithTheirPanelsAndData() throws IOException {
    assertThat(run("bench figures --targets 1 --seeds 1 --duration 29 --out", folder)).isZero();

    Map.of(1, 7, 3, 3, 4, 4, 5, 3)
        .forEach(
            (number, panels) -> {
              Drawn sheet =
                  new Drawn(
                      contentOf(
                          folder.resolve("figure-" + number + ".svg").toFile(),
                          StandardCharsets.UTF_8));
              assertThat(sheet.words("title")).hasSize(panels);
              String last = "figure-" + number + (char) ('a' + panels - 1);
              assertThat(folder.resolve(last + ".csv")).content().contains(",");
            });
    assertThat(new Drawn(Files.readString(folder.resolve("figure-5a.svg"))).words("key"))
        .contains("vehicle in the air")
        .doesNotContain("failed");
    assertThat(new Drawn(Files.readString(folder.resolve("figure-5b.svg"))).words("key"))
        .contains("failed");
    assertThat(run("bench figures --only 2 --out", folder.resolve("none"))).isEqualTo(2);
  }

  @Test
  void earlierResultsAreNeverOverwritten() throws IOException {
    Files.writeString(folder.resolve("tables.md"), "mine");

    assertThat(run("bench replans --out", folder)).isEqualTo(2);
    assertThat(err.toString()).contains("is not empty");
    assertThat(folder.resolve("tables.md")).hasContent("mine");
  }

  @ParameterizedTest
  @CsvSource({
    "bench fleet --seeds 9-3, Give a count such as 20",
    "bench table --targets 0, --targets is 0",
    "bench table --planners best, --planners names 'best'",
    "bench fleet --duration NaN, --duration is NaN",
    "bench fleet town --targets 8, not both",
    "bench patrol town --risk 2, --risk is 2",
    "size field-small --revisit-factors 0, --revisit-factors is 0",
    "size field-small --max-vehicles 0, --max-vehicles is 0",
    "size field-small --share 0.2, Give a share from 0.5 to 1",
    "size field-small --share 101%, --share is",
    "size field-small --share most, --share is",
    "size field-small --vehicles 3, applies only to --interval",
    "size field-small --interval --vehicles 0, --vehicles is 0",
    "size field-small --interval --max-vehicles 3, --interval keeps the fleet"
  })
  void badOptionsAreNamed(String line, String message) {
    assertThat(run(line)).isEqualTo(2);
    assertThat(err.toString()).contains(message);
  }

  @Test
  void oneTargetNeedsOneVehicleAndASpareForACrash() throws IOException {
    Path file = Files.writeString(folder.resolve("one.yaml"), ONE_TARGET);

    assertThat(run("size --seeds 2 --revisit-factors 1 --duration 170", file))
        .as("%s", err)
        .isZero();
    assertThat(row("40")).containsExactly("40", "1", "1", "2", "1");
  }

  @Test
  void setsFollowCrossingsAndPatrolSideBySide() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("four.yaml"),
            ONE_TARGET.replace(
                "count: 1, speed_mps: 0.2, revisit_s: 40",
                "count: 4, speed_mps: 0.2, revisit_s: 70"));

    assertThat(
            run(
                "size --watch patrol --share 99% --seeds 1 --revisit-factors 1 --no-loss --duration 120",
                file))
        .as("%s", err)
        .isZero();
    int patrol = Integer.parseInt(row("patrol").get(2));
    assertThat(row("70").get(1)).isEqualTo("" + patrol);
    assertThat(row("patrol").get(1)).isEqualTo("99% of revisits met");
    assertThat(Integer.parseInt(row("follow").get(2))).isGreaterThanOrEqualTo(patrol);
    assertThat(Double.parseDouble(row("follow").get(3)))
        .isGreaterThan(Double.parseDouble(row("patrol").get(3)));
    assertThat(Integer.parseInt(row("crossings").get(2))).isGreaterThanOrEqualTo(patrol);
  }

  @Test
  void theShortestIntervalHoldsAndOneSecondLessDoesNot() throws IOException {
    String away = ONE_TARGET.replace("{x: 2, y: 2}", "{x: 25, y: 0}");
    Path file = Files.writeString(folder.resolve("away.yaml"), away);

    assertThat(
            run(
                "size --interval --vehicles 4 --no-compare --no-loss --seeds 1 --duration 90",
                file))
        .as("%s", err)
        .isZero();
    int heldS = Integer.parseInt(row("crossings").get(2));
    assertThat(heldS).isBetween(10, 39);
    for (int revisitS : List.of(heldS, heldS - 1)) {
      Files.writeString(file, away.replace("revisit_s: 40", "revisit_s: " + revisitS));
      assertThat(
              run("simulate --seed 1 --duration 90 --out", folder.resolve("run" + revisitS), file))
          .isEqualTo(revisitS == heldS ? 0 : 1);
    }
  }

  @Test
  void aFleetThatHoldsNoIntervalSaysWhy() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("far.yaml"), ONE_TARGET.replace("{x: 2, y: 2}", "{x: 90, y: 0}"));

    assertThat(run("size --interval --no-compare --no-loss --seeds 1", file)).isEqualTo(1);
    assertThat(row("crossings")).containsExactly("crossings", "no miss", "none");
    assertThat(out.toString())
        .contains("None up to half the duration", "Revisit 35 s", "target_1 broke the");
  }

  @Test
  void aMissionThatNoFleetCanFlySaysWhy() throws IOException {
    String tooFar = ONE_TARGET.replace("{x: 2, y: 2}", "{x: 90, y: 0}");
    Path file = Files.writeString(folder.resolve("far.yaml"), tooFar);

    assertThat(run("size --seeds 1 --revisit-factors 1 --no-loss --max-vehicles 2", file))
        .isEqualTo(1);
    assertThat(row("40")).containsExactly("40", "none", "-");
    assertThat(out.toString()).contains("No fleet was enough", "2 vehicles", "target_1 broke the");
  }
}
