package org.lomoro.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.lomoro.input.Internal;
import org.lomoro.record.Summary;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.TargetSpec;
import org.lomoro.terrain.Landscape;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What a patrol costs and how well it keeps its promise, or the same for another way to watch. */
@Internal
@Command(
    name = "patrol",
    description =
        "Revisits met, time overdue and active vehicles on the scenarios given (5 seeds). Exits 1 if a"
            + " run is unsafe, or if more than twice the stated risk is missed.")
public final class PatrolBench implements Callable<Integer> {
  /** A risk is honest if the share of misses is no more than this many times as large. */
  private static final double HONEST_FACTOR = 2;

  /** A landscape may make a replan take so many times as long. */
  private static final double MOST_SLOWDOWN = 2;

  @Parameters(
      paramLabel = "SCENARIO",
      description = "Files, as from init, or bundled names (default: patrol).")
  private List<String> sources = List.of("patrol");

  @Option(names = "--planner", paramLabel = "P", description = "Replaces each scenario's planner.")
  private String planner;

  @Option(names = "--risk", paramLabel = "SHARE", description = "Replaces each target's risk.")
  private Double risk;

  @Option(
      names = "--beside-level",
      description =
          "Also flies each scenario on level, empty ground. Exits 1 if a landscape more than doubles the mean replan time.")
  private boolean besideLevel;

  @Mixin private SetFlags set;

  @Mixin private Campaign campaign;

  @Override
  public Integer call() {
    Map<String, Scenario> cases = new LinkedHashMap<>();
    sources.forEach(source -> cases.put(source, changed(set.scenario(source))));
    campaign.open(5);
    Table table =
        new Table(
            "Case",
            "Revisits met",
            "Share",
            "Overdue",
            "Worst gap, s",
            "Unsafe",
            "Active, settled",
            "In the air",
            "Sorties",
            "Vehicles used",
            "Replan p99, ms",
            "Replan mean, ms",
            "Out of view",
            "Share of the rest");
    List<Summary> all = new ArrayList<>();
    boolean overTime = false;
    boolean slow = false;
    double allowedMisses = 0;
    for (Map.Entry<String, Scenario> named : cases.entrySet()) {
      SeedRuns runs = campaign.run(named.getKey(), named.getValue());
      add(table, named.getKey(), runs);
      slow |= besideLevel && isSlowerThanLevel(table, named.getKey(), named.getValue(), runs);
      all.addAll(runs.summaries());
      overTime |= runs.overTime();
      double meanRisk =
          named.getValue().targets().stream().mapToDouble(TargetSpec::risk).average().orElse(0);
      allowedMisses += HONEST_FACTOR * meanRisk * runs.sum(run -> run.patrol().revisits().due());
    }
    SeedRuns whole = new SeedRuns(all, overTime);
    if (cases.size() > 1) {
      add(table, "All", whole);
    }
    campaign.publish(
        "Patrol, " + campaign.seeds(),
        table,
        "Out of view counts the misses that no fleet could have avoided, which are not held against the risk."
            + " Overdue is the share of all targets' time that was past a deadline. The worst gap and the p99 are"
            + " those of the worst run, and the figures of vehicles are means over the runs.");
    boolean honest =
        whole.sum(run -> run.violations().revisit() - run.revisits().unseen()) <= allowedMisses;
    return honest && !slow && !overTime && whole.sum(run -> run.violations().unsafe()) == 0 ? 0 : 1;
  }

  /** Flies the scenario without its landscape too, and adds that to the table. */
  private boolean isSlowerThanLevel(Table table, String name, Scenario scenario, SeedRuns runs) {
    SeedRuns level = campaign.run(name + ", level", scenario.withLandscape(Landscape.LEVEL));
    add(table, name + ", level", level);
    return meanReplanMs(runs) > MOST_SLOWDOWN * meanReplanMs(level);
  }

  private static double meanReplanMs(SeedRuns runs) {
    return runs.mean(run -> run.replanMs().mean());
  }

  private Scenario changed(Scenario stated) {
    Scenario scenario =
        planner == null ? stated : stated.withPlanner(Checks.planner("--planner", planner));
    if (risk == null) {
      return scenario;
    }
    Checks.within("--risk", risk, TargetSpec.LEAST_RISK, TargetSpec.MOST_RISK);
    return scenario.withTargets(
        scenario.targets().stream()
            .map(target -> target.withWatch(target.watch(), target.priority(), risk))
            .toList());
  }

  private static void add(Table table, String name, SeedRuns runs) {
    Summary.Tally revisits =
        new Summary.Tally(
            runs.sum(run -> run.revisits().met()),
            runs.sum(run -> run.revisits().due()),
            runs.sum(run -> run.revisits().unseen()));
    table.add(
        name,
        revisits.met() + " of " + revisits.due(),
        Table.fixed(100 * revisits.share(), 2) + "%",
        Table.fixed(100 * runs.mean(Summary::overdueShare), 3) + "%",
        Table.fixed(runs.most(Summary::longestIntervalS), 0),
        String.valueOf(runs.sum(run -> run.violations().unsafe())),
        Table.fixed(runs.mean(Summary::meanActiveSettled), 2),
        Table.fixed(runs.mean(Summary::meanAirborne), 2),
        Table.fixed(runs.mean(Summary::sorties), 1),
        Table.fixed(runs.mean(Summary::vehiclesUsed), 1),
        Table.fixed(runs.most(run -> run.replanMs().p99()), 0),
        Table.fixed(meanReplanMs(runs), 1),
        String.valueOf(revisits.unseen()),
        Table.fixed(100 * revisits.shareOfPossible(), 2) + "%");
  }
}
