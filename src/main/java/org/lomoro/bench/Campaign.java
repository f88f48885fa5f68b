package org.lomoro.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lomoro.input.Folders;
import org.lomoro.input.InputException;
import org.lomoro.input.WriteFailures;
import org.lomoro.record.RunFolder;
import org.lomoro.record.RunObserver;
import org.lomoro.record.RunRecorder;
import org.lomoro.record.Summary;
import org.lomoro.scenario.Limits;
import org.lomoro.scenario.Scenario;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that the benchmarks share, and the running and reporting that they govern. */
final class Campaign {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--seeds",
      paramLabel = "N|A-B",
      converter = Seeds.Reader.class,
      description = "Runs the seeds 1 to N, or A to B.")
  private Seeds seeds;

  @Option(names = "--duration", paramLabel = "S", description = "Replaces each run's duration.")
  private Double durationS;

  @Option(
      names = "--limit",
      paramLabel = "S",
      description = "Gives up a case when one run takes this much wall time (default: 600).")
  private double limitS = 600;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "An empty folder for tables and plots (default: a new one in runs/).")
  private Path folder;

  @Option(names = "--trace", description = "Keeps every run's record and trace in DIR/runs.")
  private boolean trace;

  private final Map<Scenario, SeedRuns> done = new HashMap<>();
  private final PluginNotes plugins = new PluginNotes();

  /** Checks the options and makes the folder, before any time is spent. */
  void open(int usualSeeds) {
    seeds = seeds == null ? new Seeds(1, usualSeeds) : seeds;
    Checks.within("--limit", limitS, 0.001, Limits.MOST_TIME_S);
    if (durationS != null) {
      Checks.within("--duration", durationS, 1, Limits.MOST_TIME_S);
    }
    if (folder == null) {
      folder = RunFolder.fresh(Path.of("runs"), "bench-" + spec.name());
    }
    try (Stream<Path> files = Files.list(Folders.make(folder))) {
      if (files.findAny().isPresent()) {
        throw new InputException(folder + " is not empty. Give --out a new or empty folder.");
      }
    } catch (IOException e) {
      throw WriteFailures.cannotWrite(folder, e);
    }
    write(
        "runs.csv",
        "case,seed,success,mean_active,mean_active_settled,vehicles_used,violations,replans,"
            + "replan_mean_ms,replan_p99_ms,wall_s\n");
    spec.commandLine().getErr().println("Writing to " + folder.toAbsolutePath().normalize());
  }

  Seeds seeds() {
    return seeds;
  }

  /** Tells the user how the work goes. */
  void progress(String line) {
    spec.commandLine().getErr().println(line);
  }

  Path folder() {
    return folder;
  }

  Scenario timed(Scenario scenario) {
    return Checks.lasting(scenario, durationS);
  }

  /** Runs a case on every seed, unless the same one has been run already. */
  SeedRuns run(String name, Scenario scenario) {
    return done.computeIfAbsent(scenario, unused -> run(name, scenario, RunObserver.NONE));
  }

  SeedRuns run(String name, Scenario scenario, RunObserver observer) {
    return runEach(name, scenario, seeded -> observer);
  }

  /** The same, with an observer of its own for each seed's scenario. */
  SeedRuns runEach(String name, Scenario scenario, Function<Scenario, RunObserver> observers) {
    String label = name.replaceAll("[^A-Za-z0-9._]+", "-").replaceAll("^[-.]+", "");
    List<Summary> summaries = new ArrayList<>();
    for (long seed : seeds.list()) {
      long startNs = System.nanoTime();
      Scenario seeded = timed(scenario).withSeed(seed);
      Summary summary = fly(label, seeded, observers.apply(seeded));
      log(label, summary, (System.nanoTime() - startNs) / 1e9);
      if (!summary.complete()) {
        return new SeedRuns(summaries, true);
      }
      summaries.add(summary);
    }
    return new SeedRuns(summaries, false);
  }

  /** Lets the compiler settle, so that the first case's times are like the others'. */
  void warmUp(Scenario scenario) {
    BoundedRun.fly(timed(scenario), RunObserver.NONE, limitS);
  }

  /** Prints a table, and adds it to {@code tables.md}. */
  void publish(String title, Table table, String notes) {
    String text = "## " + title + "\n\n" + table + "\n" + notes.strip() + "\n\n" + plugins;
    PrintWriter out = spec.commandLine().getOut();
    out.print(text);
    out.flush();
    write("tables.md", text);
  }

  void write(String name, String text) {
    try {
      Files.writeString(
          folder.resolve(name), text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw WriteFailures.cannotWrite(folder, e);
    }
  }

  private Summary fly(String label, Scenario scenario, RunObserver observer) {
    if (trace) {
      Path record = RunFolder.fresh(folder.resolve("runs"), scenario.seed() + "-" + label);
      RunRecorder recorder = RunRecorder.open(record, scenario, true);
      BoundedRun.fly(scenario, RunObserver.all(recorder, observer), limitS);
      return recorder.finish();
    }
    return BoundedRun.audited(scenario, observer, limitS);
  }

  private void log(String label, Summary run, double wallS) {
    plugins.add(label, run);
    PrintWriter err = spec.commandLine().getErr();
    err.println(label + ", seed " + run.seed() + ": " + BoundedRun.outcome(run, wallS));
    run.misses().stream()
        .limit(3)
        .forEach(miss -> err.printf(Locale.ROOT, "  %.1f s: %s%n", miss.timeS(), miss.describe()));
    write(
        "runs.csv",
        String.format(
            Locale.ROOT,
            "%s,%d,%b,%.3f,%.3f,%d,%d,%d,%.2f,%.2f,%.1f\n",
            label,
            run.seed(),
            run.success() && run.complete(),
            run.meanActive(),
            run.meanActiveSettled(),
            run.vehiclesUsed(),
            run.violations().total(),
            run.replans(),
            run.replanMs().mean(),
            run.replanMs().p99(),
            wallS));
  }
}
