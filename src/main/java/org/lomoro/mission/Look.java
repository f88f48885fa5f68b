package org.lomoro.mission;

import org.lomoro.scenario.VehicleSpec;

/** A vehicle's unbroken time in the monitor state for one target, so far. */
public record Look(String target, double startS, double endS) {
  private static final double FREE_WAIT_EARLY_S = 0.6;

  public static final Look NONE = new Look("", 0, 0);

  /** The most that {@link #earlyS} is for any vehicle. */
  public static final double MOST_EARLY_S = 2;

  /**
   * How long before its planned start a vehicle that has the target in range begins a look, so that
   * hand-overs overlap. It is short where waits are free, since the look is not.
   */
  public static double earlyS(VehicleSpec vehicle) {
    return vehicle.freeWaiting() ? FREE_WAIT_EARLY_S : MOST_EARLY_S;
  }

  public double durationS() {
    return endS - startS;
  }
}
