package org.lomoro.coordinator.tasks;

import java.util.List;
import org.lomoro.input.Internal;
import org.lomoro.planner.Task;

/**
 * What one target needs at one moment.
 *
 * @param ongoing the looks at it that are in progress, which only their own vehicles can finish
 * @param tasks the looks that any vehicle may make, in order of time
 */
@Internal
public record Needs(String target, List<Ongoing> ongoing, List<Task> tasks) {
  /**
   * A look in progress.
   *
   * @param doneS when it will have lasted long enough
   * @param stays the rest of it, in order of preference; none if it may end now
   */
  public record Ongoing(String vehicle, double doneS, List<Task> stays) {}
}
