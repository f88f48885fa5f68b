package org.lomoro.executor;

/**
 * Learns by how much the autopilot's rate of climb disagrees with the heights that it reports. PX4
 * steers by that rate, so an error of 0.3 m/s would hold the vehicle 0.3 m off its layer, and it
 * would never count as level.
 */
final class ClimbTrim {
  private static final double LEARNING_S = 2;

  /** A greater disagreement is a reset of the height, and is not believed. */
  private static final double MOST_MPS = 0.6;

  /** This much comes from sampling a changing rate. */
  private static final double NOISE_MPS = 0.05;

  private double errorMps;
  private double lastHeightM;
  private double lastClimbMps;

  /** Forgets what it has learnt. */
  void reset(VehicleStatus status) {
    errorMps = 0;
    note(status);
  }

  /** Takes in a status that came {@code dtS} after the last. */
  void observe(VehicleStatus status, double dtS) {
    double claimedMps = (lastClimbMps + status.velocityMps().z()) / 2;
    double shownMps = (status.position().z() - lastHeightM) / dtS;
    errorMps += (claimedMps - shownMps - errorMps) * -Math.expm1(-dtS / LEARNING_S);
    errorMps = Guidance.clamp(errorMps, MOST_MPS);
    note(status);
  }

  /** What to add to the rate of climb that is wanted. */
  double mps() {
    return Math.copySign(Math.max(0, Math.abs(errorMps) - NOISE_MPS), errorMps);
  }

  private void note(VehicleStatus status) {
    lastHeightM = status.position().z();
    lastClimbMps = status.velocityMps().z();
  }
}
