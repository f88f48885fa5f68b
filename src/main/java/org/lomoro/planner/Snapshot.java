package org.lomoro.planner;

import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * All that a planner knows.
 *
 * @param routes one for each vehicle that can fly, holding its ongoing assignments; each can be
 *     flown
 * @param open the tasks that no route holds
 * @param outOfTime true once a live replan has used its wall time, and should improve no more;
 *     never in simulation
 * @param mustStop true once a live replan would hold up the fleet. It then answers with what it has
 *     placed, and leaves the rest uncovered; never in simulation
 */
public record Snapshot(
    double nowS,
    List<Route> routes,
    List<Task> open,
    BooleanSupplier outOfTime,
    BooleanSupplier mustStop) {
  /** For a replan that may always finish its first answer. */
  public Snapshot(double nowS, List<Route> routes, List<Task> open, BooleanSupplier outOfTime) {
    this(nowS, routes, open, outOfTime, () -> false);
  }

  /** The same moment and limits, with other routes and tasks. */
  public Snapshot with(List<Route> newRoutes, List<Task> newOpen) {
    return new Snapshot(nowS, newRoutes, newOpen, outOfTime, mustStop);
  }

  /** The same problem, with another time at which to stop improving. */
  Snapshot improvingUntil(WallLimit deadline) {
    return new Snapshot(nowS, routes, open, deadline, mustStop);
  }

  /** The open tasks that are due within so many seconds. */
  public List<Task> openWithin(double horizonS) {
    return open.stream().filter(task -> task.window().closeS() <= nowS + horizonS).toList();
  }
}
