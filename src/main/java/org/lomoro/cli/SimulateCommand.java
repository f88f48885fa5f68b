package org.lomoro.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.lomoro.input.InputException;
import org.lomoro.record.RunRecorder;
import org.lomoro.record.Summary;
import org.lomoro.record.SummaryText;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.TargetSpec;
import org.lomoro.sim.Simulation;
import org.lomoro.web.LiveServer;
import org.lomoro.web.LiveSource;
import org.lomoro.web.Pace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "simulate",
    sortOptions = false,
    description = "Flies a scenario in the embedded simulator, and writes the run record.")
final class SimulateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private RunFlags run;

  @Option(
      names = "--duration",
      paramLabel = "S",
      description = "Replaces the scenario's duration, in seconds.")
  private Double durationS;

  @Option(names = "--live", description = "Serves the live page, and runs in real time.")
  private boolean live;

  @Option(
      names = "--speed",
      paramLabel = "X",
      description = "With --live, simulated seconds for each real one (default: 1).")
  private Double speed;

  @Mixin private LiveFlags liveFlags;

  /** Made after the live server, so that a port in use leaves no folder and replaces no run. */
  private Simulation simulation;

  @Override
  public Integer call() {
    Scenario scenario = run.scenario(durationS);
    if (scenario.targets().stream().anyMatch(TargetSpec::isOutside)) {
      run.warn(
          "No detector can report to simulate, so modelled targets stand in for the outside ones. Use up for the real ones.");
    }
    if (scenario.model().isPaper()) {
      run.warn(
          "Under model: paper, active vehicles are not counted by our rules. See docs/paper.md.");
    }
    for (String option : List.of("--speed", "--live-port", "--live-bind", "--live-host")) {
      if (!live && spec.commandLine().getParseResult().hasMatchedOption(option)) {
        throw new InputException(
            option + " applies only to a live run. Add --live, or leave it out.");
      }
    }
    run.requireUnusedFolder();
    if (!live) {
      return record(scenario, interruption -> {});
    }
    Pace pace = new Pace(speed == null ? 1 : speed);
    LiveSource fleet =
        LiveSource.fleet(() -> simulation.status(), command -> simulation.command(command))
            .withFaults(fault -> simulation.inject(fault))
            .withPace(pace);
    try (LiveServer server = LiveServer.start(scenario, liveFlags.options(), fleet)) {
      spec.commandLine().getErr().println("Live page: " + server.url());
      return record(
          scenario,
          interruption ->
              pace.await(
                  simulation.timeS(),
                  () -> {
                    server.poll();
                    if (interruption.requested()) {
                      pace.setPaused(false);
                    }
                  }));
    }
  }

  private int record(Scenario scenario, Consumer<Interruption> betweenSteps) {
    try (Interruption interruption = new Interruption()) {
      Path folder = run.folder(scenario);
      RunRecorder recorder = RunRecorder.open(folder, scenario, run.trace, run.force);
      Summary summary;
      try (Progress progress = new Progress(spec.commandLine().getErr(), scenario.durationS())) {
        simulation = new Simulation(scenario, recorder);
        while (!simulation.finished() && !interruption.requested()) {
          simulation.step();
          progress.reached(simulation.timeS());
          betweenSteps.accept(interruption);
        }
        simulation.close();
      } finally {
        summary = recorder.finish();
      }
      PrintWriter results = spec.commandLine().getOut();
      results.print(SummaryText.of(summary));
      results.println("Report: " + recorder.report().toAbsolutePath().normalize());
      results.flush();
      return summary.success() ? Main.SUCCESS : Main.RULE_BROKEN;
    }
  }
}
