package org.lomoro.bench;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lomoro.input.Edit;
import org.lomoro.input.InputException;
import org.lomoro.input.Internal;
import org.lomoro.input.Words;
import org.lomoro.record.RunFolder;
import org.lomoro.record.RunObserver;
import org.lomoro.record.Summary;
import org.lomoro.scenario.Limits;
import org.lomoro.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A sweep of any scenario keys against any planners and seeds. */
@Internal
@Command(
    name = "sweep",
    sortOptions = false,
    description =
        "Flies every combination of some scenario values, planners and seeds, and compares them in pairs.")
public final class GridBench implements Callable<Integer> {
  private static final int MOST_THREADS = 4096;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "SCENARIO", description = "A scenario file, or a bundled one's name.")
  private String source;

  @Option(
      names = "--vary",
      paramLabel = "KEY=A,B",
      description =
          "A key, as for --set, and its values. The others are compared with the first. May be repeated.")
  private List<String> varied = new ArrayList<>();

  @Option(
      names = "--planners",
      split = ",",
      paramLabel = "P",
      description = "The others are compared with the first (default: the scenario's).")
  private List<String> planners = new ArrayList<>();

  @Option(
      names = "--seeds",
      paramLabel = "N|A-B",
      converter = Seeds.Reader.class,
      description = "Runs the seeds 1 to N, or A to B (default: 10).")
  private Seeds seeds = new Seeds(1, 10);

  @Mixin private SetFlags set;

  @Option(names = "--duration", paramLabel = "S", description = "Replaces each run's duration.")
  private Double durationS;

  @Option(
      names = "--metrics",
      split = ",",
      paramLabel = "NAME",
      description = "The columns of runs.csv to compare (default: mean_active_settled).")
  private List<String> metrics = List.of("mean_active_settled");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "The sweep's folder. Runs that it holds are not flown again (default: a new one in runs/).")
  private Path out;

  @Option(names = "--shard", paramLabel = "I/N", description = "Flies only the Ith of N parts.")
  private String part;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Runs so many at once (default: one for each core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--limit",
      paramLabel = "S",
      description = "Gives up a run after this much wall time (default: none).")
  private double limitS = Limits.MOST_TIME_S;

  @Override
  public Integer call() throws InterruptedException {
    Shard shard = checkedShard();
    SweepGrid grid =
        SweepGrid.of(varied.stream().map(Factor::parse).toList(), planners, seeds, this::load);
    requireKnownMetrics(grid);
    SweepFolder folder =
        new SweepFolder(out != null ? out : RunFolder.fresh(Path.of("runs"), "bench-sweep"));
    PrintWriter err = spec.commandLine().getErr();
    SweepRunner runner = new SweepRunner(folder, limitS, err);
    List<SweepGrid.Run> runs = grid.runs();
    List<SweepGrid.Run> own =
        IntStream.range(0, runs.size()).filter(shard::has).mapToObj(runs::get).toList();
    List<SweepGrid.Run> due = own.stream().filter(runner::isDue).toList();
    err.printf(
        "Flying %s. %d more are kept from before, in %s%n",
        Words.count(due.size(), "run"), own.size() - due.size(), folder.path());
    List<Throwable> failures = runner.fly(due, threads);
    report(grid, folder);
    if (!failures.isEmpty()) {
      throw new IllegalStateException(
          Words.count(failures.size(), "run") + " failed", failures.get(0));
    }
    return 0;
  }

  private Shard checkedShard() {
    Checks.within("--threads", threads, 1, MOST_THREADS);
    Checks.within("--limit", limitS, 0.001, Limits.MOST_TIME_S);
    planners.forEach(name -> Checks.planner("--planners", name));
    if (part != null && out == null) {
      throw new InputException("Shards need a folder to share. Add --out DIR.");
    }
    return part == null ? Shard.WHOLE : Shard.parse(part);
  }

  private Scenario load(List<Edit> levels) {
    if (durationS != null && levels.stream().anyMatch(edit -> edit.key().equals("duration_s"))) {
      throw new InputException("--duration would undo --vary duration_s. Give only one of them.");
    }
    List<Edit> edits = Stream.concat(set.edits().stream(), levels.stream()).toList();
    return Checks.lasting(Checks.scenario(source, edits), durationS);
  }

  /** One step of the first case shows which figures there are, before any time is spent. */
  private void requireKnownMetrics(SweepGrid grid) {
    Summary begun = BoundedRun.audited(grid.cases().get(0).scenario(), RunObserver.NONE, 0);
    Set<String> known = RunFigures.of(begun, 0).figures().keySet();
    for (String metric : metrics) {
      if (!known.contains(metric)) {
        throw new InputException(
            "--metrics names %s, which no run has. %s"
                .formatted(Words.quote(metric), Words.suggest(metric, known)));
      }
    }
  }

  private void report(SweepGrid grid, SweepFolder folder) {
    Map<String, RunFigures> results = new HashMap<>();
    grid.runs().forEach(run -> folder.read(run).ifPresent(done -> results.put(run.name(), done)));
    PrintWriter err = spec.commandLine().getErr();
    int lacking = grid.runs().size() - results.size();
    if (part != null && lacking > 0) {
      err.printf(
          "The sweep still lacks %s. For its tables, repeat this without --shard once every shard has ended.%n",
          Words.count(lacking, "run"));
      return;
    }
    SweepTables tables = new SweepTables(grid, results, metrics);
    String markdown = tables.markdown();
    folder.write("runs.csv", tables.runsCsv());
    folder.write("differences.csv", tables.differencesCsv());
    folder.write("tables.md", markdown);
    spec.commandLine().getOut().print(markdown);
    long cut = results.values().stream().filter(done -> !done.isComplete()).count();
    if (cut > 0) {
      err.printf(
          "Warning: the means and differences leave out %s that passed --limit. Raise it to fly them again.%n",
          Words.count(cut, "run"));
    }
    err.println("Wrote runs.csv, differences.csv and tables.md to " + folder.path());
  }
}
