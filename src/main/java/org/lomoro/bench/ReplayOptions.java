package org.lomoro.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import org.lomoro.input.InputException;
import org.lomoro.planner.Planners;
import org.lomoro.record.RunFolder;
import org.lomoro.record.RunRecorder;
import org.lomoro.scenario.Scenario;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of a campaign of drawn scenarios, any one of which can be flown again alone. */
final class ReplayOptions {
  private static final String SCENARIO = "scenario.yaml";

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--planner",
      paramLabel = "P",
      description = "The planner (default: ${DEFAULT-VALUE}).")
  private String planner = Planners.DEFAULT;

  @Option(
      names = "--replay",
      paramLabel = "SEED",
      description = "Flies this seed alone, and writes its scenario, trace and report.")
  private Long replay;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where a replay goes (default: a new folder in runs/).")
  private Path out;

  /** Checks the options, and gives the seed to replay; empty for the whole campaign. */
  OptionalLong seed() {
    Checks.planner("--planner", planner);
    if (replay == null && out != null) {
      throw new InputException(
          "--out applies only to a replay. Add --replay SEED, or leave it out.");
    }
    return replay == null ? OptionalLong.empty() : OptionalLong.of(replay);
  }

  String planner() {
    return planner;
  }

  /** The line that tells how to fly a seed again. */
  String hint(long seed) {
    return "  Replay: lomoro bench %s --replay %s%s"
        .formatted(
            spec.name(), seed, planner.equals(Planners.DEFAULT) ? "" : " --planner " + planner);
  }

  /** Opens the replay's record, and writes its scenario there. */
  RunRecorder open(Scenario scenario, String yaml) throws IOException {
    Path folder = out != null ? out : RunFolder.fresh(Path.of("runs"), spec.name() + "-" + replay);
    Path file = folder.resolve(SCENARIO);
    if (Files.exists(file)) {
      throw new InputException(file + " already exists. Give --out another folder.");
    }
    RunRecorder recorder = RunRecorder.open(folder, scenario, true);
    Files.writeString(file, yaml);
    return recorder;
  }

  /** Where a replay's files are. */
  static String paths(RunRecorder recorder) {
    Path report = recorder.report().toAbsolutePath();
    return "Scenario: " + report.resolveSibling(SCENARIO) + "\nReport: " + report;
  }
}
