package org.lomoro.planner;

import java.util.List;
import org.lomoro.input.Internal;

/**
 * A planner's answer.
 *
 * @param routes one for each of the snapshot's, in the same order
 * @param uncovered the tasks that it tried to place and could not
 */
public record Result(
    List<Route> routes, List<Task> uncovered, Effort effort, @Internal PluginOutcome plugin) {
  /** An answer in which no plug-in had a part. */
  public Result(List<Route> routes, List<Task> uncovered, Effort effort) {
    this(routes, uncovered, effort, PluginOutcome.NONE);
  }

  @Internal
  public Result with(PluginOutcome outcome) {
    return new Result(routes, uncovered, effort, outcome);
  }
}
