package org.lomoro.planner;

import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * All that a planner knows.
 *
 * @param routes one for each vehicle that can fly, holding its ongoing assignments; each can be
 *     flown
 * @param open the tasks that no route holds
 * @param outOfTime true once a live replan has used its wall time; never in simulation
 */
public record Snapshot(
    double nowS, List<Route> routes, List<Task> open, BooleanSupplier outOfTime) {
  /** The open tasks that are due within so many seconds. */
  public List<Task> openWithin(double horizonS) {
    return open.stream().filter(task -> task.window().closeS() <= nowS + horizonS).toList();
  }
}
