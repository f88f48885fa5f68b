package org.lomoro.planner;

/**
 * A vehicle's charge, and what a plan may do with it.
 *
 * @param drainFactor its real drain over the model's
 * @param floor what a plan must leave: the reserve and a safety margin
 * @param lastFloor what a plan must leave when a look depends on the margin; still above the
 *     reserve
 */
public record Energy(double battery, double drainFactor, double floor, double lastFloor) {
  Energy relaxed() {
    return new Energy(battery, drainFactor, lastFloor, lastFloor);
  }
}
