package org.lomoro.bench;

import java.util.List;
import java.util.concurrent.Callable;
import org.lomoro.input.Internal;
import org.lomoro.record.Summary;
import org.lomoro.scenario.Assumption;
import org.lomoro.scenario.Model;
import org.lomoro.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What each of the paper's assumptions is worth, on the set-up of Table I. */
@Command(
    name = "differences",
    description = "From the paper's model to our rules, one assumption at a time (20 seeds).")
@Internal
public final class DifferencesBench implements Callable<Integer> {
  /** One row, which keeps the changes of those above it. */
  record Step(Assumption change, String words) {}

  static final List<Step> STEPS =
      List.of(
          new Step(Assumption.COUNT_BUSY, "The flight home and the refill count"),
          new Step(Assumption.TIMING_INTERCEPT, "Flights are planned to the true intercept"),
          new Step(Assumption.LOOKS_OVERHEAD, "Looks are flown as planned, from overhead"),
          new Step(Assumption.TIMING_JUST_IN_TIME, "Vehicles leave their pads just in time"),
          new Step(Assumption.WAITING_PAID, "Hovering drains and counts"),
          new Step(Assumption.REVISITS_LATE, "No revisit is made needlessly early"),
          new Step(Assumption.HORIZON_TRIGGER, "A replan takes only the looks within T_h"),
          new Step(Assumption.ACCELERATION_LIMITED, "Acceleration is limited"),
          new Step(Assumption.MARGINS_KEPT, "Plans keep margins of time and charge"),
          new Step(Assumption.REPAIR_USED, "Uncovered looks are repaired"));

  @Option(
      names = "--targets",
      split = ",",
      paramLabel = "M",
      description = "The numbers of targets (default: 8,30,100).")
  private List<Integer> targets = TableBench.TARGETS;

  @Option(names = "--planner", paramLabel = "P", description = "The planner (default: paper).")
  private String planner = "paper";

  @Mixin private Campaign campaign;

  private Table table;
  private Sample above;

  @Override
  public Integer call() {
    Checks.targets(targets, PaperSetup.MOST_TARGETS);
    Checks.planner("--planner", planner);
    campaign.open(TableBench.PAPER_MODEL_SEEDS);
    targets.forEach(this::tabulate);
    return 0;
  }

  private void tabulate(int count) {
    table = new Table("Step", "Assumption", "Active", "Change", "Runs passed", "Looks met");
    above = null;
    PaperSetup setup = PaperSetup.ofTable(count, false);
    Model model = Model.PAPER;
    add("The paper as written", "model: paper", setup.scenario(planner, model));
    for (Step step : STEPS) {
      model = model.with(step.change);
      add(step.words, step.change.toString(), setup.scenario(planner, model));
    }
    add("Our ordinary simulation", "model: full", setup.scenario(planner));
    campaign.publish(
        "From the paper to our rules: %d targets, %s planner, %s"
            .formatted(count, planner, campaign.seeds()),
        table,
        """
        Each row keeps the changes above it. Active is mean_active, and its change is taken seed by
        seed; both are given with their standard errors. The last row adds all that the point model
        lacks: the tracker, escorts, retiming twice a second, the executors and their controllers.
        """);
  }

  private void add(String words, String assumption, Scenario scenario) {
    SeedRuns runs = campaign.run(scenario.targets().size() + " " + assumption, scenario);
    Sample active = runs.sample(Summary::meanActive);
    table.add(
        words,
        assumption,
        active,
        above == null ? "" : active.minus(above).signed(),
        runs.successes(),
        Table.percent(runs.metShare(), 2));
    above = active;
  }
}
