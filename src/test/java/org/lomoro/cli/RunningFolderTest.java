package org.lomoro.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.lomoro.record.RunRecorder;
import org.lomoro.record.log.FolderClaim;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.ScenarioReader;

@Timeout(300)
class RunningFolderTest {
  private static final String SCENARIO = "src/test/resources/relay.yaml";
  private static final String REFUSAL = "is in use by a run that is still going";

  private final StringWriter err = new StringWriter();
  @TempDir Path folder;

  private int lomoro(String arguments, Path out) {
    err.getBuffer().setLength(0);
    return Main.run(
        new PrintWriter(new StringWriter()),
        new PrintWriter(err),
        words(arguments, out).toArray(String[]::new));
  }

  private static List<String> words(String arguments, Path out) {
    List<String> words = new ArrayList<>(List.of(arguments.split(" ")));
    words.addAll(List.of("--out", out.toString(), Path.of(SCENARIO).toAbsolutePath().toString()));
    return words;
  }

  private Shell.Job elsewhere(String arguments, Path out, Map<String, String> variables)
      throws IOException {
    Shell shell = new Shell(folder);
    variables.forEach(shell::with);
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    String classes =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(Collectors.joining(File.pathSeparator));
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp", classes, Main.class.getName()));
    command.addAll(words(arguments, out));
    return shell.start(command.toArray());
  }

  @Test
  void aRunningFolderIsRefusedByAnyNameAndAKilledOneCanBeForced() throws Exception {
    Path out = folder.resolve("run");
    Shell.Job first = elsewhere("simulate --live --live-port 0 --speed 0.1 --trace", out, Map.of());
    try {
      while (!Files.exists(out.resolve("summary.json"))) {
        assertThat(first.process().isAlive()).as(Files.readString(first.err())).isTrue();
        Thread.sleep(20);
      }
      Path alias = Files.createSymbolicLink(folder.resolve("alias"), out);
      for (String second :
          List.of("simulate", "simulate --force", "up --force", "up --force --print-processes")) {
        assertThat(lomoro(second, alias)).as(second).isEqualTo(2);
        assertThat(err.toString()).contains(REFUSAL).doesNotContain("add --force");
      }
      assertThat(out.resolve("vehicles.csv")).exists();
    } finally {
      first.process().destroyForcibly().waitFor();
    }

    assertThat(lomoro("simulate --duration 1", out)).isEqualTo(2);
    assertThat(err.toString()).contains("add --force");
    assertThat(lomoro("simulate --duration 1 --force", out)).isZero();
    assertThat(out.toFile().list()).noneMatch(name -> name.startsWith("."));
  }

  @Test
  void aRefusalInTheSameProcessLeavesTheClaimInPlace() throws Exception {
    Path out = folder.resolve("run");
    Scenario scenario = ScenarioReader.read(Path.of(SCENARIO));
    RunRecorder recorder = RunRecorder.open(out, scenario, false);

    assertThatThrownBy(() -> RunRecorder.openEstimated(out, scenario, false, true))
        .hasMessageContaining(REFUSAL);
    assertThat(elsewhere("simulate --force", out, Map.of()).finish().err()).contains(REFUSAL);

    recorder.finish();
    assertThat(lomoro("simulate --duration 1 --force", out)).isZero();
  }

  @Test
  void aSupervisorKeepsItsFolderBeforeAndAfterItsOwnWriterRuns() throws Exception {
    Path out = folder.resolve("run");
    try (FolderClaim supervisor = FolderClaim.take(out)) {
      Map<String, String> lent = supervisor.lend();
      assertThat(elsewhere("simulate --duration 1", out, lent).finish().status()).isZero();
      assertThat(elsewhere("simulate --force", out, Map.of()).finish().err()).contains(REFUSAL);
    }
    assertThat(out.toFile().list()).contains("summary.json").noneMatch(n -> n.startsWith("."));
  }
}
