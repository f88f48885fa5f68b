package org.lomoro.coordinator.assignment;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lomoro.planner.Planner;
import org.lomoro.planner.Task;

/** Decides when to call the planner (III-C). Its waits are shares of T_h. */
final class ReplanTrigger {
  /** Looks that are not urgent are gathered for this long, so that one replan serves several. */
  private static final double GATHER_SHARE = 0.04;

  /** A look that the last replan could not place is tried again after this long. */
  private static final double RETRY_SHARE = 0.08;

  /** A new look that is due within this is planned at once, since a launch may be needed. */
  private static final double URGENT_SHARE = 0.7;

  /** An eager planner is asked for a better answer this often, though nothing is new. */
  private static final double IMPROVE_SHARE = 0.15;

  private final Planner.Trigger kind;
  private final double horizonS;
  private Set<String> uncoveredTargets = Set.of();
  private double lastS = Double.NEGATIVE_INFINITY;

  ReplanTrigger(Planner.Trigger kind, double horizonS) {
    this.kind = kind;
    this.horizonS = horizonS;
  }

  /**
   * Why to replan now; empty if there is no cause.
   *
   * @param event what has happened since the last pass, if anything
   * @param busy whether any vehicle has looks to make
   */
  Optional<String> cause(Optional<String> event, List<Task> open, boolean busy, double nowS) {
    double sinceS = nowS - lastS + 1e-6;
    if (kind == Planner.Trigger.PERIODIC) {
      return sinceS >= horizonS ? Optional.of("the period is over") : Optional.empty();
    }
    if (event.isPresent()) {
      return event;
    }
    boolean news = false;
    for (Task task : open) {
      double leftS = task.window().closeS() - nowS;
      boolean tried = uncoveredTargets.contains(task.target());
      double restS =
          horizonS * (tried ? RETRY_SHARE : leftS < URGENT_SHARE * horizonS ? 0 : GATHER_SHARE);
      news |= !tried;
      if (leftS <= horizonS && sinceS >= restS) {
        return Optional.of(ReplanReport.due(task));
      }
    }
    boolean mayGain =
        news ? sinceS >= GATHER_SHARE * horizonS : busy && sinceS >= IMPROVE_SHARE * horizonS;
    return kind == Planner.Trigger.EAGER && mayGain
        ? Optional.of(news ? "new looks are known" : "the plans may be improved")
        : Optional.empty();
  }

  void replanned(List<Task> uncovered, double nowS) {
    lastS = nowS;
    uncoveredTargets = uncovered.stream().map(Task::target).collect(Collectors.toSet());
  }
}
