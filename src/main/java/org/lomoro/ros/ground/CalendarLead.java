package org.lomoro.ros.ground;

/**
 * How far the command clock is ahead of the calendar, by which the middleware stamps messages. It
 * is held still, since the noise of reading two clocks would reorder commands sent back to back.
 */
final class CalendarLead {
  /** A greater change means that the calendar was set. */
  private static final double MOST_NOISE_S = 0.1;

  private double leadS = Double.POSITIVE_INFINITY;

  /** Takes a reading of each clock, made at about the same time. */
  double at(double clockS, double unixS) {
    if (Math.abs(clockS - unixS - leadS) > MOST_NOISE_S) {
      leadS = clockS - unixS;
    }
    return leadS;
  }
}
