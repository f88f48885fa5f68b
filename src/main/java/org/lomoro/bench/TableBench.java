package org.lomoro.bench;

import java.util.List;
import java.util.concurrent.Callable;
import org.lomoro.record.Summary;
import org.lomoro.scenario.Assumption;
import org.lomoro.scenario.Model;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The paper's Table I (IV-C), under our rules or under its own model. */
@Command(
    name = "table",
    description =
        "The paper's Table I beside its figures: under our rules, with waits paid and free (5 seeds), or with --model paper as written (20 seeds).")
public final class TableBench implements Callable<Integer> {
  static final List<Integer> TARGETS = List.of(8, 30, 100);
  static final List<String> PLANNERS = List.of("paper", "ni-mam", "cma", "periodic", "greedy");
  static final int SEEDS = 5;

  /** The point model is quick, so its tables take more seeds. */
  static final int PAPER_MODEL_SEEDS = 20;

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

  @Mixin private ModelFlag model;

  @Mixin private Campaign campaign;

  @Override
  public Integer call() {
    Checks.targets(targets, PaperSetup.MOST_TARGETS);
    planners.forEach(name -> Checks.planner("--planners", name));
    if (model.model().isPaper()) {
      campaign.open(PAPER_MODEL_SEEDS);
      asWritten();
    } else {
      campaign.open(SEEDS);
      run(campaign, targets, planners);
    }
    return 0;
  }

  private void asWritten() {
    Table table =
        new Table(
            "Targets",
            "Planner",
            "Active (paper)",
            "Employed",
            "Bound",
            "Runs passed",
            "Looks met (paper's success)",
            "Nodes (paper)",
            "Replans",
            "Replan ms (paper)",
            "Replans past limit");
    for (int count : targets) {
      for (String planner : planners) {
        PaperRuns flown =
            PaperRuns.of(
                campaign,
                count + " " + planner,
                PaperSetup.ofTable(count, false).scenario(planner, Model.PAPER));
        SeedRuns runs = flown.runs();
        PublishedRow published = PublishedRow.of(count, planner);
        double limited = runs.mean(run -> run.incidents().plannerLimits());
        table.add(
            count,
            planner,
            beside(runs.sample(Summary::meanActive).toString(), published.active()),
            flown.active(Assumption.COUNT_EMPLOYED),
            runs.succeeded() ? flown.bound() : "",
            runs.successes(),
            beside(Table.percent(runs.metShare(), 1), published.success()),
            beside(Table.fixed(runs.perReplan(Summary::meanNodes), 1), published.nodes()),
            Table.fixed(runs.mean(Summary::replans), 1),
            beside(Table.fixed(runs.perReplan(run -> run.replanMs().mean()), 1), published.ms()),
            Table.percent(limited / runs.mean(Summary::replans), 0));
      }
    }
    campaign.publish(
        "Table I under model: paper, " + campaign.seeds(),
        table,
        """
        The paper's figures are in brackets, and standard errors follow the ± sign. Active is
        mean_active: the vehicles that travel, monitor or charge for a look in their plans. Employed
        are those that the last replan left a look. Bound is the fewest that any planner could employ
        at the same replans, for a planner that missed nothing. Looks met is the share of crossings
        and revisits. A replan past its limit on labels gave its best answer so far.
        """);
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
        PublishedRow published = PublishedRow.of(count, planner);
        double limited = paid.mean(run -> run.incidents().plannerLimits());
        table.add(
            count,
            planner,
            paid.successes(),
            beside(Table.percent(paid.metShare(), 1), published.success()),
            Table.fixed(paid.mean(Summary::meanActive), 2),
            beside(Table.fixed(free.mean(Summary::meanActive), 2), published.active()),
            Table.percent(free.metShare(), 1),
            beside(Table.fixed(paid.perReplan(Summary::meanNodes), 1), published.nodes()),
            beside(Table.fixed(paid.perReplan(run -> run.replanMs().mean()), 1), published.ms()),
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
