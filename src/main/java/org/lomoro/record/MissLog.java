package org.lomoro.record;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Counts every miss, and keeps a bounded number of them. */
final class MissLog {
  private final long[] counts = new long[Rule.values().length];
  private final List<Miss> kept = new ArrayList<>();

  void add(Miss miss) {
    // The first breaches of a rule are kept even when another rule has filled the list.
    long ofItsRule = ++counts[miss.rule().ordinal()];
    if (kept.size() < Summary.MOST_MISSES || ofItsRule <= 100) {
      kept.add(miss);
    }
  }

  MissLog copy() {
    MissLog copy = new MissLog();
    System.arraycopy(counts, 0, copy.counts, 0, counts.length);
    copy.kept.addAll(kept);
    return copy;
  }

  List<Miss> inOrder() {
    return kept.stream().sorted(Comparator.comparingDouble(Miss::timeS)).toList();
  }

  Summary.Violations violations() {
    return new Summary.Violations(
        count(Rule.REVISIT),
        count(Rule.JUNCTION),
        count(Rule.BATTERY),
        count(Rule.SEPARATION),
        count(Rule.PAD),
        count(Rule.FENCE),
        count(Rule.SPEED),
        count(Rule.LANDING),
        count(Rule.ENERGY),
        count(Rule.CLEARANCE));
  }

  private long count(Rule rule) {
    return counts[rule.ordinal()];
  }
}
