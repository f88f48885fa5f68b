package org.lomoro.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.lomoro.record.Miss;
import org.lomoro.record.Rule;
import org.lomoro.record.Summary;
import org.lomoro.scenario.Scenario;

/** The runs of one fleet on one seed after another, judged together against a goal. */
final class Verdict {
  /**
   * A fleet is given up once it has missed this many times what all its runs are likely to allow.
   */
  private static final double HOPELESS_FACTOR = 2;

  private final CoverageGoal goal;
  private final double plannedS;

  /** The revisits of all runs if every look came at its deadline. Early looks make more. */
  private final double fewestRevisits;

  private final List<Trial.Standing> runs = new ArrayList<>();
  private Optional<String> failure = Optional.empty();

  Verdict(Scenario scenario, CoverageGoal goal, int seeds) {
    this.goal = goal;
    plannedS = seeds * scenario.durationS();
    fewestRevisits =
        scenario.targets().stream().mapToDouble(target -> plannedS / target.revisitS()).sum();
  }

  /** Why the fleet fails; empty if it does not, so far. */
  Optional<String> failure() {
    return failure;
  }

  void fail(String why) {
    failure = Optional.of(why);
  }

  /** Whether a run under way has already failed the fleet. */
  boolean isFailedBy(Trial.Standing run) {
    return earlyFailure(run).isPresent();
  }

  void add(Trial.Standing run) {
    failure = earlyFailure(run);
    runs.add(run);
  }

  /** Judges the shares, once every seed has been flown. */
  void close() {
    double overdue = mean(Summary::overdueShare);
    failure =
        failure
            .or(() -> shortfall(Rule.REVISIT, "revisits", this::pooledRevisits))
            .or(() -> shortfall(Rule.JUNCTION, "crossings", Summary::crossings));
    // With no miss allowed, any overdue time that is left follows a miss that was excused.
    if (failure.isEmpty() && goal.share() < 1 && overdue > goal.allowed(1)) {
      fail("targets were overdue for " + Table.percent(overdue, 2) + " of the time");
    }
  }

  double mean(ToDoubleFunction<Summary> figure) {
    return runs.stream().map(Trial.Standing::summary).mapToDouble(figure).average().orElse(0);
  }

  /** The share of all revisits that were met. */
  double revisitsMet() {
    double due = sum(runs, run -> run.revisits().due());
    return due == 0 ? 1 : sum(runs, run -> run.revisits().met()) / due;
  }

  /** Those of the targets that may miss any. */
  private Summary.Tally pooledRevisits(Summary run) {
    return goal.strict().isEmpty() ? run.revisits() : run.patrol().revisits();
  }

  private Optional<String> earlyFailure(Trial.Standing run) {
    Optional<Miss> forbidden = run.misses().stream().filter(goal::forbids).findFirst();
    if (forbidden.isPresent() || run.misses().isEmpty()) {
      return forbidden.map(miss -> describe(run, miss));
    }
    List<Trial.Standing> all = Stream.concat(runs.stream(), Stream.of(run)).toList();
    double due = sum(all, one -> one.revisits().due() + one.crossings().due());
    double likely = Math.max(fewestRevisits, due * plannedS / sum(all, Summary::durationS));
    int missed = all.stream().mapToInt(one -> one.misses().size()).sum();
    return missed > HOPELESS_FACTOR * goal.allowed(likely)
        ? Optional.of("too many misses, such as " + describe(run, run.misses().get(0)))
        : Optional.empty();
  }

  private Optional<String> shortfall(
      Rule rule, String what, Function<Summary, Summary.Tally> tally) {
    long due = (long) sum(runs, run -> tally.apply(run).due());
    long missed =
        runs.stream()
            .flatMap(run -> run.misses().stream())
            .filter(miss -> miss.rule() == rule)
            .count();
    return missed > goal.allowed(due)
        ? Optional.of(missed + " of " + due + " " + what + " were missed")
        : Optional.empty();
  }

  private static double sum(List<Trial.Standing> runs, ToDoubleFunction<Summary> figure) {
    return runs.stream().map(Trial.Standing::summary).mapToDouble(figure).sum();
  }

  private static String describe(Trial.Standing run, Miss miss) {
    return "seed %d at %s s, %s"
        .formatted(run.summary().seed(), Table.plain(miss.timeS()), miss.describe());
  }
}
