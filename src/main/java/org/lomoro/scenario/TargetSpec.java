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
 * @param tag by which it reports its own position, if it has one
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
    double risk,
    Optional<TagSpec> tag,
    Motion motion) {
  public static final double DEFAULT_PRIORITY = 1;

  /** One revisit in five hundred. */
  public static final double DEFAULT_RISK = 0.002;

  @Internal public static final double LEAST_RISK = 0.0001;
  @Internal public static final double MOST_RISK = 0.5;

  /** A target with no tag, which moves as the coordinator expects. */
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
      boolean announced,
      WatchRule watch,
      double priority,
      double risk) {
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
        watch,
        priority,
        risk,
        Optional.empty(),
        Motion.MODELLED);
  }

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
    return copy(rule, newPriority, newRisk, tag, motion);
  }

  public TargetSpec withTag(TagSpec value) {
    return copy(watch, priority, risk, Optional.of(value), motion);
  }

  public TargetSpec withMotion(Motion value) {
    return copy(watch, priority, risk, tag, value);
  }

  /** Whether no simulator has a twin of it. */
  public boolean isOutside() {
    return motion instanceof Motion.Outside;
  }

  /** Whether the simulator chooses its lane at the start. Otherwise, only its place is known. */
  @Internal
  public boolean startsOnALane() {
    return motion instanceof Motion.OnRoads;
  }

  /** All that the coordinator may know of it: neither a recorded track nor its habits. */
  @Internal
  public TargetSpec asStated() {
    return withMotion(startsOnALane() ? Motion.MODELLED : Motion.OUTSIDE);
  }

  private TargetSpec copy(
      WatchRule rule,
      double newPriority,
      double newRisk,
      Optional<TagSpec> newTag,
      Motion newMotion) {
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
        newRisk,
        newTag,
        newMotion);
  }
}
