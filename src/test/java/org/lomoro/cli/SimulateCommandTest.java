package org.lomoro.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.lomoro.cli.MainTest.run;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulateCommandTest {
  private static final Path REFEREE = Path.of("../shared/referee.py").toAbsolutePath();

  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource({
    "paper-fig1, 150",
    "paper-fig3, 80",
    "paper-membership, 200",
    "field-small, 400",
    "town, 300"
  })
  void theRefereePassesABundledScenario(String name, int durationS) throws Exception {
    Shell.Result result = run("simulate", name, "--duration", durationS, "--trace", "--out", temp);

    assertThat(result.status()).as(result.toString()).isZero();
    assertThat(result.out())
        .startsWith("Success")
        .endsWith("Report: " + temp.resolve("report.html") + "\n");
    assumeTrue(Files.exists(REFEREE), "the referee is not in ../shared");
    Shell.Result verdict = new Shell(temp).run("python3", REFEREE, temp);
    assertThat(verdict.status()).as(verdict.toString()).isZero();
  }

  @Test
  void tooFewVehiclesStaySafeAndTheMissesAreListed() throws IOException {
    Files.copy(Path.of("config/scenarios/paper-50x50.yaml"), temp.resolve("paper-50x50.yaml"));
    Path scenario =
        Files.writeString(
            temp.resolve("short.yaml"),
            Files.readString(Path.of("config/scenarios/paper-fig1.yaml"))
                .replace("count: 20", "count: 2"));

    Shell.Result result =
        run("simulate", scenario, "--duration", 150, "--out", temp.resolve("run"));

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out())
        .startsWith("Rules broken")
        .contains("2 used", "0 empty")
        .containsPattern(
            "At \\d+\\.\\d s, target_\\d+ broke the (junction|revisit) rule: .*uncovered")
        .containsPattern("Coverage +[1-9]\\d* of \\d+ crossings")
        .doesNotContainPattern("uav_\\d broke");
  }

  @Test
  void anEarlierRunIsReplacedOnlyOnRequest() throws IOException {
    Path summary = temp.resolve("summary.json");
    run("simulate", "paper-fig1", "--duration", 1, "--out", temp, "--trace");
    Files.writeString(temp.resolve("notes.txt"), "mine");
    String first = Files.readString(summary);

    Shell.Result refused = run("simulate", "paper-fig1", "--duration", 2, "--out", temp);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("already holds a run", "--force");
    assertThat(summary).hasContent(first);

    assertThat(
            run(
                    "simulate",
                    "paper-fig1",
                    "--duration",
                    2,
                    "--seed",
                    7,
                    "--planner",
                    "paper",
                    "--out",
                    temp,
                    "--force")
                .out())
        .contains("paper planner, seed 7, 2 s");
    assertThat(temp.resolve("vehicles.csv")).doesNotExist();
    assertThat(temp.resolve("notes.txt")).hasContent("mine");
  }

  @ParameterizedTest
  @CsvSource({
    "twon, town",
    "--planner=best, refined",
    "--watch=often, Use crossings or patrol",
    "--duration=0, --duration",
    "--duration=NaN, --duration",
    "--duration=1e300, --duration",
    "--speed=2, --live",
    "--live --speed=0, speed"
  })
  void badInputGetsOneLineAndLeavesNoFolder(String arguments, String hint) {
    Path out = temp.resolve("run");

    Shell.Result result =
        run(
            Stream.concat(Stream.of("simulate", "--out", out), Stream.of(arguments.split(" ")))
                .toArray());

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).hasLineCount(1).contains(hint);
    assertThat(out).doesNotExist();
  }

  @Test
  void aPortInUseCostsNoEarlierRun() throws IOException {
    Files.writeString(temp.resolve("summary.json"), "earlier");
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      Shell.Result result =
          run(
              "simulate",
              "--duration",
              1,
              "--live",
              "--live-port",
              taken.getLocalPort(),
              "--out",
              temp,
              "--force");

      assertThat(result.status()).isEqualTo(2);
      assertThat(result.err()).contains(String.valueOf(taken.getLocalPort()));
    }
    assertThat(temp.resolve("summary.json")).hasContent("earlier");
  }

  @Test
  void aPatrolThatMissesARevisitSaysSoAndExitsWithOne() throws Exception {
    Path scenario = temp.resolve("grounded.yaml");
    Files.writeString(
        scenario,
        Files.readString(Path.of("config/scenarios/field-small.yaml"))
            + IntStream.rangeClosed(1, 4)
                .mapToObj(i -> "  - {at_s: 0, crash: uav_" + i + "}\n")
                .collect(Collectors.joining("", "\nfaults:\n", "")));
    Shell.Result result =
        run(
            "simulate",
            scenario,
            "--watch",
            "patrol",
            "--duration",
            50,
            "--out",
            temp.resolve("run"));

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).contains("0.00% of revisits met (0 of 1)", "worst gap 50.0 s");
    assertThat(temp.resolve("run/resolved.json")).content().contains("\"watch\" : \"patrol\"");
  }
}
