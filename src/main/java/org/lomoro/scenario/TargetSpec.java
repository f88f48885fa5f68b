package org.lomoro.scenario;

import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;

/**
 * One target.
 *
 * @param minSpeedMps with {@code maxSpeedMps}, the range from which each road's speed is drawn
 * @param leaveS infinite if it stays
 * @param start near where it starts; drawn from the seed if empty
 * @param stopEveryS the mean time that it moves between stops; infinite if it never stops
 * @param stopForS the longest stop
 * @param announced whether the coordinator is told of its entry; if not, it must be seen first
 * @param priority its weight in the choice of who keeps their looks when the fleet is short
 * @param risk the share of a patrolled target's revisits that may be late
 */
public record TargetSpec(
    String id,
    double minSpeedMps,
    double maxSpeedMps,
    double revisitS,
    double enterS,
    double leaveS,
    Optional<Vec2> start,
    double stopEveryS,
    double stopForS,
    boolean announced,
    WatchRule watch,
    double priority,
    double risk) {
  public static final double DEFAULT_PRIORITY = 1;

  /** One revisit in five hundred. */
  public static final double DEFAULT_RISK = 0.002;

  @Internal public static final double LEAST_RISK = 0.0001;
  @Internal public static final double MOST_RISK = 0.5;

  /** A target under the paper's rule. */
  public TargetSpec(
      String id,
      double minSpeedMps,
      double maxSpeedMps,
      double revisitS,
      double enterS,
      double leaveS,
      Optional<Vec2> start,
      double stopEveryS,
      double stopForS,
      boolean announced) {
    this(
        id,
        minSpeedMps,
        maxSpeedMps,
        revisitS,
        enterS,
        leaveS,
        start,
        stopEveryS,
        stopForS,
        announced,
        WatchRule.CROSSINGS,
        DEFAULT_PRIORITY,
        DEFAULT_RISK);
  }

  public boolean isPatrolled() {
    return watch == WatchRule.PATROL;
  }

  public TargetSpec withWatch(WatchRule rule) {
    return withWatch(rule, priority, risk);
  }

  public TargetSpec withWatch(WatchRule rule, double newPriority, double newRisk) {
    return new TargetSpec(
        id,
        minSpeedMps,
        maxSpeedMps,
        revisitS,
        enterS,
        leaveS,
        start,
        stopEveryS,
        stopForS,
        announced,
        rule,
        newPriority,
        newRisk);
  }
}
