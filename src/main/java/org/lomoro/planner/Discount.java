package org.lomoro.planner;

import org.lomoro.scenario.Scenario;

/**
 * Makes later flight cheaper. Much of what is booked far ahead is never flown, since a road proves
 * long or a window narrows, while a take-off that comes first is paid for certain.
 *
 * @param horizonS the time in which the part that fades falls to 1/e; infinite for no discount
 */
record Discount(double horizonS) {
  static final Discount NONE = new Discount(Double.POSITIVE_INFINITY);

  /** The part that never fades, so that no flight is free. After T_h, 0.43 of a cost is left. */
  private static final double LASTING_SHARE = 0.1;

  /** What the take-off and landing of a relief cost, with its flights and the charge for it all. */
  private static final double RELIEF_FACTOR = 3;

  static Discount of(Scenario scenario) {
    return new Discount(scenario.planner().triggerHorizonS());
  }

  /**
   * What a sortie is worth now.
   *
   * @param costS the active time that it causes
   * @param wastedS its take-off and landing, times the share of its battery that it leaves without.
   *     Looks that are not yet known keep a vehicle up, so a half-charged one needs a relief sooner
   * @param fromS how long it is until the sortie starts, and {@code toS} until it ends
   */
  double priceS(double costS, double wastedS, double fromS, double toS) {
    if (horizonS == Double.POSITIVE_INFINITY) {
      return costS;
    }
    double first = StrictMath.exp(-fromS / horizonS);
    double span = (toS - fromS) / horizonS;
    double mean =
        span < Scheduler.EPSILON ? first : (first - StrictMath.exp(-toS / horizonS)) / span;
    return costS * weight(mean) + RELIEF_FACTOR * wastedS * weight(first);
  }

  private static double weight(double fading) {
    return LASTING_SHARE + (1 - LASTING_SHARE) * fading;
  }
}
