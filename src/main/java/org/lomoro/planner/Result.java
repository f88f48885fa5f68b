package org.lomoro.planner;

import java.util.List;

/**
 * A planner's answer.
 *
 * @param routes one for each of the snapshot's, in the same order
 * @param uncovered the tasks that it tried to place and could not
 */
public record Result(List<Route> routes, List<Task> uncovered, Effort effort) {}
