package org.lomoro.px4;

/** Turns an autopilot's share of charge into the scenario's unit, and notices charging. */
final class BatteryGauge {
  /** The level comes in whole percent and without the current, so only a rise shows a charger. */
  private static final double RISE_LASTS_S = 180;

  private final double capacity;
  private double share = Double.NaN;
  private double roseS = Double.NEGATIVE_INFINITY;
  private boolean charging;

  BatteryGauge(double capacity) {
    this.capacity = capacity;
  }

  /** Takes a share from 0 to 1, or NaN if it is unknown. */
  void observe(double nextShare, boolean disarmed, double nowS) {
    if (!disarmed || nextShare < share) {
      roseS = Double.NEGATIVE_INFINITY;
    } else if (nextShare > share) {
      roseS = nowS;
    }
    share = nextShare;
    charging = share < 1 && nowS - roseS < RISE_LASTS_S;
  }

  double level() {
    return share * capacity;
  }

  boolean isCharging() {
    return charging;
  }
}
