package org.lomoro.bench;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.lomoro.record.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The paper's Table I (IV-C), under our counting and under its own. */
@Command(
    name = "table",
    description = "The paper's Table I under both countings, beside its figures (5 seeds).")
public final class TableBench implements Callable<Integer> {
  static final List<Integer> TARGETS = List.of(8, 30, 100);
  static final List<String> PLANNERS = List.of("paper", "ni-mam", "cma", "periodic", "greedy");
  static final int SEEDS = 5;

  /** Success, active robots, nodes and milliseconds, from Table I of arXiv 2510.10046. */
  private static final Map<String, String> PUBLISHED =
      Map.ofEntries(
          Map.entry("8 paper", "100%, 2.81, 15.62, 90"),
          Map.entry("8 ni-mam", "100%, 2.54, 24.30, 77980"),
          Map.entry("8 cma", "100%, 2.40, 5228.70, 2600"),
          Map.entry("8 periodic", "86.7%, 2.90, 15.36, 100"),
          Map.entry("8 greedy", "63.4%, 3.38, 2.34, 10"),
          Map.entry("30 paper", "100%, 7.69, 16.57, 2410"),
          Map.entry("30 ni-mam", "100%, 7.34, 32.59, 470570"),
          Map.entry("30 cma", "-, over 6, 1.41e14, over 600000"),
          Map.entry("30 periodic", "78.4%, 7.86, 16.88, 2390"),
          Map.entry("30 greedy", "47.9%, 12.76, 2.36, 40"),
          Map.entry("100 paper", "100%, 23.54, 16.61, 6420"),
          Map.entry("100 ni-mam", "-, over 20, 118.51, over 600000"),
          Map.entry("100 cma", "-, over 20, 7.15e52, over 600000"),
          Map.entry("100 periodic", "69.5%, 25.18, 16.35, 6430"),
          Map.entry("100 greedy", "33.1%, 41.75, 2.40, 90"));

  @Option(
      names = "--targets",
      split = ",",
      paramLabel = "M",
      description = "The numbers of targets (default: 8,30,100).")
  private List<Integer> targets = TARGETS;

  @Option(
      names = "--planners",
      split = ",",
      paramLabel = "P",
      description = "The planners (default: the paper's and its four baselines).")
  private List<String> planners = PLANNERS;

  @Mixin private Campaign campaign;

  @Override
  public Integer call() {
    Checks.targets(targets, PaperSetup.MOST_TARGETS);
    planners.forEach(name -> Checks.planner("--planners", name));
    campaign.open(SEEDS);
    run(campaign, targets, planners);
    return 0;
  }

  static void run(Campaign campaign, List<Integer> targets, List<String> planners) {
    Table table =
        new Table(
            "Targets",
            "Planner",
            "Runs passed",
            "Looks met (paper's success)",
            "Active",
            "Active, waits free (paper)",
            "Met, waits free",
            "Nodes (paper)",
            "Replan ms (paper)",
            "Replans past limit");
    for (int count : targets) {
      for (String planner : planners) {
        String name = count + " " + planner;
        SeedRuns paid = campaign.run(name, PaperSetup.ofTable(count, false).scenario(planner));
        SeedRuns free =
            campaign.run(name + " free", PaperSetup.ofTable(count, true).scenario(planner));
        String[] published = PUBLISHED.getOrDefault(name, "-, -, -, -").split(", ");
        double limited = paid.mean(run -> run.incidents().plannerLimits());
        table.add(
            count,
            planner,
            paid.successes(),
            beside(Table.percent(paid.metShare(), 1), published[0]),
            Table.fixed(paid.mean(Summary::meanActive), 2),
            beside(Table.fixed(free.mean(Summary::meanActive), 2), published[1]),
            Table.percent(free.metShare(), 1),
            beside(Table.fixed(paid.perReplan(Summary::meanNodes), 1), published[2]),
            beside(Table.fixed(paid.perReplan(run -> run.replanMs().mean()), 1), published[3]),
            Table.percent(limited / paid.mean(Summary::replans), 0));
      }
    }
    campaign.publish(
        "Table I, " + campaign.seeds(),
        table,
        """
        The paper's figures are in brackets. Active is mean_active; with free waits, as the paper
        counts, hovering drains nothing and is not active. Looks met is the share of crossings and
        revisits. A replan past its limit on labels gave its best answer so far.
        """);
  }

  private static String beside(String measured, String published) {
    return measured + " (" + published + ")";
  }
}
