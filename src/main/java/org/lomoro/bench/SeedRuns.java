package org.lomoro.bench;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.lomoro.record.Summary;

/**
 * The runs of one case, one for each seed.
 *
 * @param summaries of the runs that reached their end
 * @param overTime whether a run passed its limit of wall time, after which no more were tried
 */
record SeedRuns(List<Summary> summaries, boolean overTime) {
  /** Not a number if the case was given up, as the seeds that ended would flatter it. */
  double mean(ToDoubleFunction<Summary> figure) {
    return overTime ? Double.NaN : summaries.stream().mapToDouble(figure).average().orElseThrow();
  }

  Sample sample(ToDoubleFunction<Summary> figure) {
    return overTime ? Sample.NONE : Sample.of(summaries, figure);
  }

  double most(ToDoubleFunction<Summary> figure) {
    return overTime ? Double.NaN : summaries.stream().mapToDouble(figure).max().orElseThrow();
  }

  long sum(ToLongFunction<Summary> figure) {
    return summaries.stream().mapToLong(figure).sum();
  }

  /** The mean over all replans, and not over runs. */
  double perReplan(ToDoubleFunction<Summary> figure) {
    return mean(run -> figure.applyAsDouble(run) * run.replans()) / mean(Summary::replans);
  }

  /** How many looks of one kind were met, out of those that were due. */
  static String met(List<Summary> runs, Function<Summary, Summary.Tally> kind) {
    long met = runs.stream().map(kind).mapToLong(Summary.Tally::met).sum();
    return met + " of " + runs.stream().map(kind).mapToLong(Summary.Tally::due).sum();
  }

  /** The share of crossings and revisits that were met. */
  double metShare() {
    double due = mean(run -> run.crossings().due() + run.revisits().due());
    return due == 0 ? 1 : mean(run -> run.crossings().met() + run.revisits().met()) / due;
  }

  boolean succeeded() {
    return !overTime && summaries.stream().allMatch(Summary::success);
  }

  String successes() {
    return overTime
        ? "over time"
        : sum(run -> run.success() ? 1 : 0)
            + " of "
            + summaries.size()
            + PluginShare.of(summaries).remark();
  }
}
