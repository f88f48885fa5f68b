package org.lomoro.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.lomoro.input.Internal;
import org.lomoro.record.Summary;
import org.lomoro.scenario.Assumption;
import org.lomoro.scenario.Model;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Tries each other reading of the paper's text, on the set-up of Table I. */
@Command(
    name = "readings",
    description = "The paper's model under each other reading of its text (20 seeds).")
@Internal
public final class ReadingsBench implements Callable<Integer> {
  /** A planner that the reading bears on, and where that departs from {@code model: paper}. */
  record Reading(String planner, List<Assumption> changes) {
    Reading(String planner, Assumption... changes) {
      this(planner, List.of(changes));
    }

    String words() {
      return changes.isEmpty()
          ? "model: paper"
          : changes.stream().map(Assumption::toString).collect(Collectors.joining(", "));
    }
  }

  static final List<Reading> READINGS =
      List.of(
          new Reading("paper"),
          new Reading("paper", Assumption.TIMING_INTERCEPT),
          new Reading("paper", Assumption.LOOKS_OVERHEAD),
          new Reading("paper", Assumption.AFTER_PLAN_HOVERS),
          new Reading("paper", Assumption.ONGOING_REOPENED),
          new Reading("periodic"),
          new Reading("periodic", Assumption.PERIOD_INTERVAL),
          new Reading("greedy"),
          new Reading("greedy", Assumption.GREEDY_FROM_LAST_LOOK),
          new Reading("greedy", Assumption.GREEDY_IN_TIME),
          new Reading("greedy", Assumption.GREEDY_IN_TIME, Assumption.GREEDY_FROM_LAST_LOOK),
          new Reading("greedy", Assumption.GREEDY_IN_TIME, Assumption.ONGOING_REOPENED));

  private static final List<Assumption> COUNTS = Assumption.of(Assumption.COUNT_ACTING.key());

  @Option(
      names = "--targets",
      split = ",",
      paramLabel = "M",
      description = "The numbers of targets (default: 8,30).")
  private List<Integer> targets = List.of(8, 30);

  @Mixin private Campaign campaign;

  @Override
  public Integer call() {
    Checks.targets(targets, PaperSetup.MOST_TARGETS);
    campaign.open(TableBench.PAPER_MODEL_SEEDS);
    targets.forEach(this::tabulate);
    return 0;
  }

  private void tabulate(int count) {
    List<String> headings = new ArrayList<>(List.of("Planner", "Reading", "Published"));
    COUNTS.forEach(kind -> headings.add(kind.label()));
    headings.addAll(List.of("Runs passed", "Looks met", "Replans", "Vehicles used"));
    Table table = new Table(headings);
    for (Reading reading : READINGS) {
      Model model = Model.PAPER.with(reading.changes.toArray(Assumption[]::new));
      PaperRuns flown =
          PaperRuns.of(
              campaign,
              count + " " + reading.planner + " " + reading.words(),
              PaperSetup.ofTable(count, false).scenario(reading.planner, model));
      PublishedRow published = PublishedRow.of(count, reading.planner);
      List<Object> row = new ArrayList<>(List.of(reading.planner, reading.words()));
      row.add(published.active() + ", " + published.success());
      COUNTS.forEach(kind -> row.add(flown.active(kind)));
      row.add(flown.runs().successes());
      row.add(Table.percent(flown.runs().metShare(), 1));
      row.add(Table.fixed(flown.runs().mean(Summary::replans), 1));
      row.add(Table.fixed(flown.runs().mean(Summary::vehiclesUsed), 1));
      table.add(row);
    }
    campaign.publish(
        "Readings of the paper: " + count + " targets, " + campaign.seeds(),
        table,
        """
        Published is the paper's active robots and its success rate. The next four columns are the
        mean active vehicles under each value of assumptions.count, with their standard errors.
        """);
  }
}
