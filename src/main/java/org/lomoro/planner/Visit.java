package org.lomoro.planner;

import org.lomoro.geo.Vec2;

/**
 * A task with its times and the vehicle's positions.
 *
 * @param arriveS when the vehicle is at {@code entry} at the latest
 * @param startS when the task itself starts
 * @param joined whether the vehicle comes straight from a look at the same target, and so monitors
 *     from {@code arriveS}
 * @param settledS when it has moved to the side of the target on which it leaves
 */
public record Visit(
    Task task,
    double arriveS,
    double startS,
    double settledS,
    double endS,
    Vec2 entry,
    Vec2 exit,
    boolean joined) {}
