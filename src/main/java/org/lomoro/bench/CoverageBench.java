package org.lomoro.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.function.ToLongFunction;
import org.lomoro.input.Internal;
import org.lomoro.input.Words;
import org.lomoro.record.RunRecorder;
import org.lomoro.record.Summary;
import org.lomoro.record.SummaryText;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.ScenarioReader;
import org.lomoro.sim.Simulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The coverage campaign: whatever {@code check} passes must meet every look. */
@Internal
@Command
public abstract class CoverageBench implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--seeds",
      paramLabel = "N|A-B",
      converter = Seeds.Reader.class,
      description = "Seeds 1 to N, or A to B (default: 300).")
  private Seeds seeds = new Seeds(1, 300);

  @Option(names = "--warned", description = "Also flies the scenarios that check warns of.")
  private boolean alsoWarned;

  @Mixin private ReplayOptions options;

  /** The problems and warnings that {@code check} finds. */
  protected abstract List<String> warnings(Scenario scenario);

  @Override
  public final Integer call() throws IOException {
    OptionalLong replay = options.seed();
    return (replay.isEmpty() ? campaign() : replay(replay.getAsLong())) ? 0 : 1;
  }

  private Scenario scenario(long seed) {
    return ScenarioReader.parse(CoverageDraft.yaml(seed), Path.of(""))
        .withPlanner(options.planner());
  }

  private static boolean isClean(Summary run) {
    return run.success() && run.incidents().plansRejected() == 0;
  }

  private boolean campaign() {
    PrintWriter results = spec.commandLine().getOut();
    List<Summary> passed = new ArrayList<>();
    List<Summary> warned = new ArrayList<>();
    List<Long> all = seeds.list();
    for (long seed : all) {
      Scenario scenario = scenario(seed);
      if (warnings(scenario).isEmpty()) {
        Summary run = Simulation.audit(scenario);
        passed.add(run);
        if (!isClean(run)) {
          results.println(failure(run));
        }
      } else if (alsoWarned) {
        warned.add(Simulation.audit(scenario));
      }
      long done = seed - seeds.first() + 1;
      if (done % 10 == 0) {
        spec.commandLine().getErr().println("Done " + done + " of " + all.size());
      }
    }
    results.print(table(all.size(), passed, warned));
    return passed.stream().allMatch(CoverageBench::isClean);
  }

  private String failure(Summary run) {
    String what =
        run.misses().stream()
            .findFirst()
            .map(miss -> Words.format("at %.1f s, %s", miss.timeS(), miss.describe()))
            .orElse("with a plan that the checker refused");
    return "Seed " + run.seed() + " failed " + what + "\n" + options.hint(run.seed());
  }

  private Table table(int drawn, List<Summary> passed, List<Summary> warned) {
    Table rows = new Table("Coverage campaign", options.planner() + " planner, " + seeds);
    rows.add("Scenarios", drawn);
    rows.add("Passed by check without a warning", passed.size());
    rows.add("Of those, runs that broke a rule", sum(passed, run -> run.success() ? 0 : 1));
    rows.add("Crossings met", SeedRuns.met(passed, Summary::crossings));
    rows.add("Revisits met", SeedRuns.met(passed, Summary::revisits));
    rows.add("Targets lost", sum(passed, run -> run.incidents().targetsLost()));
    rows.add("Plans that the checker refused", sum(passed, run -> run.incidents().plansRejected()));
    if (alsoWarned) {
      rows.add("Warned of", warned.size());
      rows.add("Of these, runs that broke a rule", sum(warned, run -> run.success() ? 0 : 1));
    }
    return rows;
  }

  private boolean replay(long seed) throws IOException {
    Scenario scenario = scenario(seed);
    RunRecorder recorder = options.open(scenario, CoverageDraft.yaml(seed));
    new Simulation(scenario, recorder).run();
    Summary run = recorder.finish();
    List<String> warnings = warnings(scenario);
    PrintWriter results = spec.commandLine().getOut();
    warnings.forEach(results::println);
    results.print(SummaryText.of(run));
    results.println(ReplayOptions.paths(recorder));
    return !warnings.isEmpty() || isClean(run);
  }

  private static long sum(List<Summary> runs, ToLongFunction<Summary> count) {
    return runs.stream().mapToLong(count).sum();
  }
}
