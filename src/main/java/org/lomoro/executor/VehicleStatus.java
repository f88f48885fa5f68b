package org.lomoro.executor;

import org.lomoro.geo.Vec3;

/**
 * A vehicle's own account of itself.
 *
 * @param battery in the scenario's unit; NaN if unknown
 * @param reason why it is unready, taken over or failed
 */
public record VehicleStatus(
    Phase phase, Vec3 position, Vec3 velocityMps, double battery, boolean charging, String reason) {
  /** Who controls the vehicle, and whether it is off the ground. */
  public enum Phase {
    /** There is no contact with the autopilot, so the other fields are stale or unknown. */
    DISCONNECTED,
    /** On the ground and unable to launch. */
    UNREADY,
    GROUNDED,
    ARMING,
    FLYING,
    LANDING,
    TAKEN_OVER,
    FAILED
  }
}
