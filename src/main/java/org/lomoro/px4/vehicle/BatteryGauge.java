package org.lomoro.px4.vehicle;

import org.lomoro.input.Internal;

/** Turns an autopilot's share of charge into the scenario's unit, and notices charging. */
@Internal
public final class BatteryGauge {
  /** The level comes in whole percent and without the current, so only a rise shows a charger. */
  private static final double RISE_LASTS_S = 180;

  private final double capacity;
  private double share = Double.NaN;
  private double roseS = Double.NEGATIVE_INFINITY;
  private boolean charging;

  public BatteryGauge(double capacity) {
    this.capacity = capacity;
  }

  /** Takes a share from 0 to 1, or NaN if it is unknown. */
  public void observe(double nextShare, boolean disarmed, double nowS) {
    if (!disarmed || nextShare < share) {
      roseS = Double.NEGATIVE_INFINITY;
    } else if (nextShare > share) {
      roseS = nowS;
    }
    share = nextShare;
    charging = share < 1 && nowS - roseS < RISE_LASTS_S;
  }

  public double level() {
    return share * capacity;
  }

  public boolean isCharging() {
    return charging;
  }
}
