package org.lomoro.planner.baseline;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.lomoro.planner.Route;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.Scheduler;
import org.lomoro.planner.Task;
import org.lomoro.planner.paper.NodeNetwork;
import org.lomoro.planner.paper.Tally;
import org.lomoro.planner.router.Router;

/**
 * Finds every set of further tasks that one vehicle can take, by one search of a network that holds
 * them all.
 */
record FeasibleSubsets(Scheduler scheduler, int levels, double effort) {
  /** One search's limit, which bounds memory. */
  private static final long LABELS_PER_SEARCH = 500_000;

  /** One replan's limit, which stands for time. */
  private static final long LABELS_PER_REPLAN = 20_000_000;

  /**
   * The limit on each search once a replan has passed its own, so that it still gives some answer.
   */
  private static final long LABELS_PAST_LIMIT = 5_000;

  /**
   * A set that the vehicle can take.
   *
   * @param tasks a bit for each of the remaining tasks
   */
  record Subset(long tasks, Supplier<Optional<Schedule>> schedule) {}

  /** The non-empty sets, those that end soonest first. */
  List<Subset> of(Route ongoing, List<Task> remaining, Tally tally) {
    List<Task> tasks = ongoing.tasks();
    int kept = tasks.size();
    int room = Math.max(0, Router.MAX_TASKS - kept);
    if (remaining.size() > room || spent(tally)) {
      tally.passLimit();
    }
    if (room == 0) {
      return List.of();
    }
    tasks.addAll(remaining.subList(0, Math.min(room, remaining.size())));
    long maxLabels = tally.overLimit() ? LABELS_PAST_LIMIT : LABELS_PER_SEARCH;
    NodeNetwork network = new NodeNetwork(ongoing.origin(), scheduler, levels, maxLabels);
    Router router = network.router();
    router.stopWhen(tally::mustStop);
    tasks.forEach(network::add);
    long required = (1L << kept) - 1;
    int maxTargets = ongoing.origin().spec().maxTargets();
    router.restrict(required, visited -> targets(tasks, visited | required) <= maxTargets);
    List<Subset> found =
        router.solveEverySet().stream()
            .filter(tour -> (tour.visited() & required) == required && tour.visited() != required)
            .map(tour -> new Subset(tour.visited() >>> kept, () -> network.schedule(tour)))
            .toList();
    tally.add(router);
    if (router.exhausted()) {
      tally.passLimit();
    }
    return found;
  }

  boolean spent(Tally tally) {
    return tally.labels() > LABELS_PER_REPLAN * effort;
  }

  private static int targets(List<Task> tasks, long set) {
    Set<String> targets = new HashSet<>();
    for (long rest = set; rest != 0; rest &= rest - 1) {
      targets.add(tasks.get(Long.numberOfTrailingZeros(rest)).target());
    }
    return targets.size();
  }
}
