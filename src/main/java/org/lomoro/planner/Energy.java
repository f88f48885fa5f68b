package org.lomoro.planner;

import org.lomoro.input.Internal;

/**
 * A vehicle's charge, and what a plan may do with it.
 *
 * @param drainFactor its real drain over the model's
 * @param floor what a plan must leave: the reserve and a safety margin
 * @param lastFloor what a plan must leave when a look depends on the margin; still above the
 *     reserve
 * @param launch the least with which it leaves a charger, or a full battery if that is less
 */
public record Energy(
    double battery, double drainFactor, double floor, double lastFloor, double launch) {
  /** For a vehicle that may leave a charger with any charge. */
  public Energy(double battery, double drainFactor, double floor, double lastFloor) {
    this(battery, drainFactor, floor, lastFloor, 0);
  }

  @Internal
  public Energy withLaunch(double newLaunch) {
    return new Energy(battery, drainFactor, floor, lastFloor, newLaunch);
  }

  @Internal
  public Energy withFloors(double newFloor, double newLastFloor) {
    return new Energy(battery, drainFactor, newFloor, newLastFloor, launch);
  }

  Energy relaxed() {
    return withFloors(lastFloor, lastFloor);
  }
}
