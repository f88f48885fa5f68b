package org.lomoro.ros.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.lomoro.sim.ProcessSpec;
import org.lomoro.sim.ProcessSpec.OnExit;

@Timeout(120)
class SupervisorTest {
  private static final String FOREVER = "while :; do sleep 0.05; done";

  @TempDir Path folder;
  private final StringWriter console = new StringWriter();

  private ProcessSpec shell(String name, OnExit onExit, String script) {
    return new ProcessSpec(name, List.of("sh", "-c", script), Map.of(), folder, onExit);
  }

  private int run(List<ProcessSpec> simulators, BooleanSupplier stop, ProcessSpec... nodes) {
    return new Supervisor(
            new FleetProcesses(folder, simulators, List.of(nodes)), new PrintWriter(console))
        .run(stop);
  }

  private static String once(String file) {
    return "until [ -s " + file + " ]; do sleep 0.05; done; ";
  }

  @Test
  void theWorldsStatusIsTheRunsAndGrandchildrenDoNotOutliveIt() throws Exception {
    int status =
        run(
            List.of(shell("sim", OnExit.ABORT, "sleep 600 & echo $! >pid; wait")),
            () -> false,
            shell("world", OnExit.FINISH, once("pid") + "echo missed >&2; exit 1"));

    assertThat(status).isEqualTo(1);
    assertThat(console.toString()).isEqualTo("[world] missed\n");
    assertThat(folder.resolve("logs/world.log")).hasContent("missed");
    long pid = Long.parseLong(Files.readString(folder.resolve("pid")).strip());
    while (ProcessHandle.of(pid).flatMap(handle -> handle.info().command()).isPresent()) {
      Thread.sleep(20);
    }
  }

  @Test
  void aKilledNodeIsStartedAgain() {
    int status =
        run(
            List.of(),
            () -> false,
            shell("world", OnExit.FINISH, once("second")),
            shell(
                "node",
                OnExit.RESTART,
                "if [ -e first ]; then echo x >second; "
                    + FOREVER
                    + "; fi; touch first; kill -9 $$"));

    assertThat(status).isZero();
    assertThat(console.toString()).contains("node ended with status 137. Starting it again.");
  }

  @Test
  void aNodeThatKeepsCrashingIsLeftStoppedAndTheOthersGoOn() throws IOException {
    int status =
        run(
            List.of(),
            () -> console.toString().contains("left stopped"),
            shell("other", OnExit.RESTART, FOREVER),
            shell("node", OnExit.RESTART, "echo x >>starts; exit 3"));

    assertThat(status).isEqualTo(3);
    assertThat(Files.readAllLines(folder.resolve("starts"))).hasSize(6);
  }

  @Test
  void aNodeThatRefusesItsInputEndsTheRun() {
    assertThat(
            run(
                List.of(),
                () -> false,
                shell("world", OnExit.FINISH, FOREVER),
                shell("node", OnExit.RESTART, "exit 2")))
        .isEqualTo(2);
  }

  @Test
  void aSimulatorThatDiesEndsTheRunWithItsLastWordsButAClosedWindowDoesNot() throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve("logs")).resolve("sim.log"), "stale\n");
    List<ProcessSpec> simulators =
        List.of(
            shell("window", OnExit.IGNORE, "echo x >closed"),
            shell("sim", OnExit.ABORT, once("closed") + "echo no model; exit 4"));

    assertThat(run(simulators, () -> false, shell("world", OnExit.FINISH, FOREVER))).isEqualTo(2);
    assertThat(console.toString())
        .contains("sim ended with status 4", "  no model")
        .doesNotContain("window", "stale");
  }

  @Test
  void stopsTheWorldFirstAndSimulatorsLast() throws IOException {
    Function<String, String> script =
        name -> "trap 'echo " + name + " >>order; exit 0' TERM; touch " + name + "; " + FOREVER;
    int status =
        run(
            List.of(shell("sim", OnExit.ABORT, script.apply("sim"))),
            () ->
                Stream.of("sim", "node", "world")
                    .allMatch(name -> Files.exists(folder.resolve(name))),
            shell("node", OnExit.RESTART, script.apply("node")),
            shell("world", OnExit.FINISH, script.apply("world")));

    assertThat(status).isZero();
    assertThat(Files.readAllLines(folder.resolve("order"))).containsExactly("world", "node", "sim");
  }
}
