package org.lomoro.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.function.ToLongFunction;
import org.lomoro.record.RunObserver;
import org.lomoro.record.RunRecorder;
import org.lomoro.record.Summary;
import org.lomoro.record.SummaryText;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.WatchRule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The fault campaign. */
@Command(
    name = "faults",
    sortOptions = false,
    description =
        "Flies seeded field scenarios that mix every fault, and exits 1 if any was unsafe.")
public final class FaultsBench implements Callable<Integer> {
  private static final int MOST_LISTED = 3;

  @Spec private CommandSpec spec;

  @Option(
      names = "--seeds",
      paramLabel = "N|A-B",
      converter = Seeds.Reader.class,
      description = "Seeds 1 to N, or A to B (default: 200).")
  private Seeds seeds = new Seeds(1, 200);

  @Option(
      names = "--watch",
      paramLabel = "RULE",
      description = "crossings or patrol (default: each seed under both; for a replay, crossings).")
  private WatchRule watch;

  @Mixin private ReplayOptions options;

  @Override
  public Integer call() throws IOException {
    OptionalLong replay = options.seed();
    List<FaultRun> done = new ArrayList<>();
    if (replay.isPresent()) {
      done.add(replay(replay.getAsLong(), watch == null ? WatchRule.CROSSINGS : watch));
    } else {
      for (WatchRule rule : watch == null ? List.of(WatchRule.values()) : List.of(watch)) {
        spec.commandLine().getOut().print(done.isEmpty() ? "" : "\n");
        done.addAll(campaign(rule));
      }
    }
    return done.stream().allMatch(run -> run.failures().isEmpty()) ? 0 : 1;
  }

  private FaultRun replay(long seed, WatchRule rule) throws IOException {
    Scenario scenario = FaultRun.scenario(seed, rule, options.planner());
    RunRecorder recorder = options.open(scenario, FieldDraft.yaml(seed, rule));
    FaultRun run = FaultRun.of(scenario, recorder);
    PrintWriter results = spec.commandLine().getOut();
    results.print(SummaryText.of(recorder.finish()));
    results.println(
        run.failures().isEmpty()
            ? "The fleet stayed safe."
            : "Failed " + String.join("\nFailed ", run.failures()));
    results.println(ReplayOptions.paths(recorder));
    return run;
  }

  private List<FaultRun> campaign(WatchRule rule) {
    boolean patrol = rule == WatchRule.PATROL;
    PrintWriter results = spec.commandLine().getOut();
    List<FaultRun> done = new ArrayList<>();
    List<Long> all = seeds.list();
    for (long seed : all) {
      FaultRun run =
          FaultRun.of(FaultRun.scenario(seed, rule, options.planner()), RunObserver.NONE);
      done.add(run);
      if (!run.failures().isEmpty()) {
        run.failures().stream()
            .limit(MOST_LISTED)
            .forEach(failure -> results.println("Seed " + run.seed() + " failed " + failure));
        results.println(options.hint(run.seed()) + (patrol ? " --watch patrol" : ""));
      }
      if (done.size() % 10 == 0) {
        spec.commandLine().getErr().println("Flown " + done.size() + " of " + all.size());
      }
    }
    results.print(table(done, patrol));
    results.flush();
    return done;
  }

  private String table(List<FaultRun> done, boolean patrol) {
    List<Summary> all = done.stream().map(FaultRun::summary).toList();
    Table rows =
        new Table(
            patrol ? "Fault campaign, patrols" : "Fault campaign",
            options.planner() + " planner, " + seeds);
    rows.add("Runs", all.size());
    rows.add("Runs with a turning wind", count(done, FieldDraft::isSqually));
    rows.add("Runs with a very short fleet", count(done, FieldDraft::isShort));
    rows.add("Runs with swaps and memory", count(done, FieldKit::isEquipped));
    rows.add("Runs with a moving station", count(done, FieldKit::drives));
    rows.add("Runs with slopes, and pads at different heights", count(done, FieldGround::isHilly));
    rows.add("Runs with buildings", count(done, FieldGround::isBuilt));
    if (patrol) {
      rows.add("Runs with both rules", count(done, FieldDraft::isMixed));
    }
    rows.add("Runs that failed", done.stream().filter(run -> !run.failures().isEmpty()).count());
    rows.add("Faults injected", sum(all, run -> run.incidents().faults()));
    rows.add(
        "Active vehicle-hours",
        Math.round(
            all.stream().mapToDouble(run -> run.meanActive() * run.durationS()).sum() / 3600));
    rows.add(
        "Swaps; those that were slowed; half-empty packs",
        kit(done, KitUse.Counts::swaps)
            + "; "
            + kit(done, KitUse.Counts::slowSwaps)
            + "; "
            + kit(done, KitUse.Counts::lowPacks));
    rows.add("Landings on a moving station", kit(done, KitUse.Counts::deckLandings));
    rows.add("Empty batteries", sum(all, run -> run.violations().battery()));
    rows.add("Landings away from a pad", sum(all, run -> run.violations().landing()));
    rows.add("Swaps cut short, or energy from nowhere", sum(all, run -> run.violations().energy()));
    rows.add("Shared pads", sum(all, run -> run.violations().pad()));
    rows.add("Losses of separation", sum(all, run -> run.violations().separation()));
    rows.add("Fence breaches", sum(all, run -> run.violations().fence()));
    rows.add("Losses of clearance", sum(all, run -> run.violations().clearance()));
    rows.add("Strays beyond an allowance", sum(all, run -> run.incidents().strays()));
    rows.add(
        "Least battery in the air",
        percent(
            all.stream().mapToDouble(run -> run.safety().leastBatteryShare()).min().orElseThrow()));
    rows.add("Dips under the reserve", sum(all, run -> run.safety().reserveDips()));
    rows.add("Plans that the checker refused", sum(all, run -> run.incidents().plansRejected()));
    rows.add("Bad inputs dropped", sum(all, run -> run.incidents().droppedInputs()));
    rows.add("Invented ids taken for targets", done.stream().mapToInt(FaultRun::ghosts).sum());
    rows.add("Crossings met", met(all, Summary::crossings));
    rows.add("Revisits met", met(all, Summary::revisits));
    rows.add(
        "Targets lost, and found again",
        sum(all, run -> run.incidents().targetsLost())
            + ", "
            + sum(all, run -> run.incidents().targetsFound()));
    return rows.toString();
  }

  private static String met(List<Summary> runs, Function<Summary, Summary.Tally> tally) {
    Summary.Tally total =
        new Summary.Tally(
            sum(runs, run -> tally.apply(run).met()), sum(runs, run -> tally.apply(run).due()));
    return total.met() + " of " + total.due() + " (" + percent(total.share()) + ")";
  }

  private static long count(List<FaultRun> runs, LongPredicate kind) {
    return runs.stream().mapToLong(FaultRun::seed).filter(kind).count();
  }

  private static long sum(List<Summary> runs, ToLongFunction<Summary> count) {
    return runs.stream().mapToLong(count).sum();
  }

  private static long kit(List<FaultRun> runs, ToLongFunction<KitUse.Counts> count) {
    return runs.stream().map(FaultRun::kit).mapToLong(count).sum();
  }

  private static String percent(double share) {
    return Table.percent(share, 2);
  }
}
