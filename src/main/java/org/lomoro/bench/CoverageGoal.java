package org.lomoro.bench;

import java.util.HashSet;
import java.util.OptionalDouble;
import java.util.Set;
import org.lomoro.record.Miss;
import org.lomoro.record.Rule;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.TargetSpec;

/**
 * How much of its watch a fleet must keep, over all seeds together.
 *
 * @param share the least share of revisits met, of crossings met, and of target time that is not
 *     overdue. A forgotten target misses only one revisit, so the first alone would hide it
 * @param strict the targets that may miss nothing
 */
record CoverageGoal(double share, Set<String> strict) {
  /**
   * What a patrol is asked for if the user says nothing: one revisit in two hundred may be late.
   */
  static final double PATROL_SHARE = 0.995;

  /** A patrol misses at most this many times its stated risk. */
  private static final double RISK_FACTOR = 2;

  /** The stated share for every target; or else no miss under crossings, and a patrol's usual. */
  static CoverageGoal of(Scenario scenario, OptionalDouble stated) {
    if (stated.isPresent()) {
      return new CoverageGoal(stated.getAsDouble(), Set.of());
    }
    double share = 1;
    Set<String> strict = new HashSet<>();
    for (TargetSpec target : scenario.targets()) {
      if (target.isPatrolled()) {
        share = Math.min(share, Math.min(PATROL_SHARE, 1 - RISK_FACTOR * target.risk()));
      } else {
        strict.add(target.id());
      }
    }
    return new CoverageGoal(share, strict);
  }

  /** Whether one such breach fails a fleet, whatever else it does. */
  boolean forbids(Miss miss) {
    return share == 1
        || miss.rule() != Rule.REVISIT && miss.rule() != Rule.JUNCTION
        || strict.contains(miss.subject());
  }

  /** How many of so many may be missed. */
  double allowed(double due) {
    return (1 - share) * due + 1e-9;
  }

  String describe() {
    if (share == 1) {
      return "no miss";
    }
    return "%s%% of revisits met%s"
        .formatted(
            Table.plain(100 * share), strict.isEmpty() ? "" : ", and no miss under crossings");
  }
}
