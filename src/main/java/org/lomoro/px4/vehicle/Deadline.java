package org.lomoro.px4.vehicle;

/**
 * A time limit that passes only when both the wall clock and the mission's have passed it. So a
 * slow or paused simulator is not late, and neither is a fast one's server.
 */
final class Deadline {
  private final PhaseControl control;
  private final double missionS;
  private final long wallNanos;

  Deadline(PhaseControl control, double limitS) {
    this.control = control;
    missionS = control.nowS() + limitS;
    wallNanos = System.nanoTime() + (long) (limitS * 1e9);
  }

  boolean hasPassed() {
    return control.nowS() >= missionS && System.nanoTime() - wallNanos >= 0;
  }
}
