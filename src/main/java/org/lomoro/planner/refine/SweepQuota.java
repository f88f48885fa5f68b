package org.lomoro.planner.refine;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.lomoro.planner.Route;
import org.lomoro.planner.Task;

/**
 * Chooses the sweeps that are worth placing. A sweep has no deadline, so any number would fit one
 * route, each after a charge of its own.
 */
final class SweepQuota {
  /** A vehicle would get to any further sweep long after it had been drawn anew. */
  private static final int MOST_PER_VEHICLE = 2;

  private SweepQuota() {}

  /** Whether this is a sweep that is yet to begin. */
  static boolean isSweep(Task task) {
    return task.where().floating();
  }

  /**
   * All the looks, and as many sweeps as the fleet can soon fly beside those that it has: those of
   * targets that are just lost, then one for each target before a second, the nearest first.
   */
  static List<Task> withoutSurplus(List<Task> tasks, List<Route> routes) {
    Map<String, Integer> counts = new HashMap<>();
    List<Task> held =
        routes.stream()
            .flatMap(route -> route.tasks().stream())
            .filter(SweepQuota::isSweep)
            .toList();
    held.forEach(sweep -> counts.merge(sweep.target(), 1, Integer::sum));
    List<Task> sweeps = tasks.stream().filter(SweepQuota::isSweep).toList();
    Map<Task, Integer> ranks = new HashMap<>();
    sweeps.forEach(sweep -> ranks.put(sweep, counts.merge(sweep.target(), 1, Integer::sum)));
    Set<Task> surplus =
        sweeps.stream()
            .sorted(
                Comparator.comparing(Task::optional)
                    .thenComparing(ranks::get)
                    .thenComparingDouble(sweep -> nearestM(sweep, routes)))
            .skip(Math.max(0, MOST_PER_VEHICLE * routes.size() - held.size()))
            .collect(Collectors.toSet());
    return tasks.stream().filter(task -> !surplus.contains(task)).toList();
  }

  private static double nearestM(Task task, List<Route> routes) {
    return routes.stream()
        .mapToDouble(route -> route.origin().position().distanceTo(task.place()))
        .min()
        .orElse(0);
  }
}
