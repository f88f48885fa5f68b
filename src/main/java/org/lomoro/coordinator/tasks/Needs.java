package org.lomoro.coordinator.tasks;

import java.util.List;
import java.util.Map;
import org.lomoro.input.Internal;
import org.lomoro.planner.Task;
import org.lomoro.planner.TaskId;

/**
 * What one target needs at one moment.
 *
 * @param ongoing the looks at it that are in progress, which only their own vehicles can finish
 * @param tasks the looks that any vehicle may make, in order of time
 * @param cutFrom for each new task that was part of another in the last pass, that one's id
 */
@Internal
public record Needs(
    String target, List<Ongoing> ongoing, List<Task> tasks, Map<TaskId, TaskId> cutFrom) {
  /** Needs in which no task was cut from another. */
  public Needs(String target, List<Ongoing> ongoing, List<Task> tasks) {
    this(target, ongoing, tasks, Map.of());
  }

  /**
   * A look in progress.
   *
   * @param doneS when it will have lasted long enough
   * @param stays the rest of it, in order of preference; none if it may end now
   */
  public record Ongoing(String vehicle, double doneS, List<Task> stays) {}
}
