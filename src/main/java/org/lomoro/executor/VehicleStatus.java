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

  static VehicleStatus unheard(Vec3 lastKnown, String reason) {
    return new VehicleStatus(Phase.DISCONNECTED, lastKnown, Vec3.ZERO, Double.NaN, false, reason);
  }

  /** This status if it can be steered by; otherwise one at the last known position. */
  VehicleStatus orLastKnown(Vec3 lastKnown) {
    if (phase != Phase.DISCONNECTED && position.isFinite() && velocityMps.isFinite()) {
      return this;
    }
    // A vehicle that has failed, or is not ready, may well have no position.
    return phase == Phase.FAILED || phase == Phase.UNREADY
        ? new VehicleStatus(phase, lastKnown, Vec3.ZERO, battery, false, reason)
        : unheard(lastKnown, reason);
  }
}
