package org.lomoro.planner;

/**
 * Makes later flight cheaper. Much of what is booked far ahead is never flown, since a road proves
 * long or a window narrows, while a take-off that comes first is paid for certain.
 *
 * @param horizonS the time in which the part that fades falls to 1/e; infinite for no discount
 */
record Discount(double horizonS) {
  static final Discount NONE = new Discount(Double.POSITIVE_INFINITY);

  private static final double LASTING_SHARE = 0.1;

  /**
   * What a sortie is worth now.
   *
   * @param costS the active time that it causes
   * @param launchS a further price for launching, since a vehicle that is already up is likelier to
   *     serve the looks that are not yet known
   * @param fromS how long it is until the sortie starts, and {@code toS} until it ends
   */
  double priceS(double costS, double launchS, double fromS, double toS) {
    if (horizonS == Double.POSITIVE_INFINITY) {
      return costS;
    }
    double first = StrictMath.exp(-fromS / horizonS);
    double span = (toS - fromS) / horizonS;
    double mean = span < 1e-6 ? first : (first - StrictMath.exp(-toS / horizonS)) / span;
    return costS * weight(mean) + launchS * weight(first);
  }

  private static double weight(double fading) {
    return LASTING_SHARE + (1 - LASTING_SHARE) * fading;
  }
}
