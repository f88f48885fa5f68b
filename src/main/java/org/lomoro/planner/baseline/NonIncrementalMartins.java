package org.lomoro.planner.baseline;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lomoro.planner.Route;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.Scheduler;
import org.lomoro.planner.Task;
import org.lomoro.planner.paper.Assigner;
import org.lomoro.planner.paper.Tally;

/**
 * NI-MAM (IV-C): every remaining task enters the vehicle's network at once, and it takes the most
 * that it can.
 */
public final class NonIncrementalMartins implements Assigner {
  private final FeasibleSubsets subsets;

  public NonIncrementalMartins(Scheduler scheduler, int levels, double effort) {
    subsets = new FeasibleSubsets(scheduler, levels, effort);
  }

  @Override
  public Optional<Schedule> assign(Route ongoing, List<Task> remaining, Tally tally) {
    return subsets.of(ongoing, remaining, tally).stream()
        .sorted(Comparator.comparingInt(subset -> -Long.bitCount(subset.tasks())))
        .flatMap(subset -> subset.schedule().get().stream())
        .findFirst();
  }
}
