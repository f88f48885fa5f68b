package org.lomoro.planner;

/**
 * The work that a replan took.
 *
 * @param nodes the mean size of the node networks searched
 * @param labels the labels made, or the routes timed by a planner without labels
 * @param iterations the orderings tried, or the rounds of ruin and recreate
 * @param overLimit whether an exact search was cut off by its limit on work or memory
 */
public record Effort(double nodes, long labels, long iterations, boolean overLimit) {}
