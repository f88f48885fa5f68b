package org.lomoro.planner.paper;

import java.util.List;
import java.util.Optional;
import org.lomoro.planner.Route;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.Task;

/** Gives one vehicle as many of the remaining tasks as it can take: line 6 of Alg. 1. */
public interface Assigner {
  /**
   * The vehicle's schedule with its ongoing tasks and at least one more; empty if it can take none.
   */
  Optional<Schedule> assign(Route ongoing, List<Task> remaining, Tally tally);
}
