package org.lomoro.cli;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import org.lomoro.bench.Checks;
import org.lomoro.bench.SetFlags;
import org.lomoro.cli.setup.Missions;
import org.lomoro.cli.setup.TargetNotes;
import org.lomoro.fences.FenceNote;
import org.lomoro.planner.Planners;
import org.lomoro.record.RunFolder;
import org.lomoro.record.log.FolderClaim;
import org.lomoro.ros.Settings;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The options of every command that flies one scenario and records the run. */
final class RunFlags {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO",
      defaultValue = Scenarios.DEFAULT,
      description = "A scenario file, or the name of a bundled one (default: ${DEFAULT-VALUE}).")
  String source;

  @Mixin private PluginFlags plugins;

  @Option(
      names = "--planner",
      paramLabel = "P",
      completionCandidates = PlannerNames.class,
      description =
          "One of ${COMPLETION-CANDIDATES}, or a plug-in's name (default: the scenario's).")
  String planner;

  @Option(
      names = "--watch",
      paramLabel = "RULE",
      description = "crossings or patrol, for every target (default: each group's own).")
  String watch;

  @Option(names = "--seed", paramLabel = "N", description = "Replaces the scenario's seed.")
  Long seed;

  @Mixin SetFlags set;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The run's folder (default: a new one in runs/).")
  Path out;

  @Option(
      names = "--force",
      description = "Replaces an earlier run in DIR, unless it is still going.")
  boolean force;

  @Option(
      names = "--trace",
      description =
          "Also writes every step's states to vehicles.csv, targets.csv and stations.csv.")
  boolean trace;

  /** The names that {@code --planner} takes. */
  static final class PlannerNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Planners.NAMES.iterator();
    }
  }

  /**
   * The scenario with what the options replace in it; {@code durationS} is null if none is given.
   */
  Scenario scenario(Double durationS) {
    Scenario scenario =
        Settings.replacing(
            Checks.lasting(
                Settings.watching(
                    Missions.load(source, set.edits()), "--watch", Optional.ofNullable(watch)),
                durationS),
            Optional.ofNullable(seed),
            Optional.empty(),
            Optional.ofNullable(planner).map(name -> Checks.planner("--planner", name)));
    TargetNotes.of(scenario).forEach(this::warn);
    scenario.airspace().fenceNotes().stream()
        .filter(FenceNote::warning)
        .map(FenceNote::text)
        .forEach(this::warn);
    return scenario;
  }

  void warn(String note) {
    command.commandLine().getErr().println("Warning: " + note);
  }

  /** Refuses a named folder that holds a run, unless that is over and may be replaced. */
  void requireUnusedFolder() {
    if (out != null && force) {
      FolderClaim.requireIdle(out);
    } else if (out != null) {
      RunFolder.requireUnused(out);
    }
  }

  /** The named folder, or else a new one that this makes. */
  Path folder(Scenario scenario) {
    return out != null ? out : RunFolder.fresh(Path.of("runs"), scenario.name());
  }
}
