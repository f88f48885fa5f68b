package org.lomoro.coordinator.rotation;

import org.lomoro.scenario.Site;
import org.lomoro.scenario.SwapSpec;

/**
 * Works out when the next relief must be made, if every later one is to find a spare. A vehicle
 * that is relieved is itself the spare for a later relief, once it has landed and charged.
 *
 * @param spares those that are not needed in the air, ready or not
 * @param turnaroundS from one vehicle's relief until it can relieve another
 * @param spacingS the least time between two reliefs
 */
record ReliefForecast(int spares, double turnaroundS, double spacingS) {
  /**
   * How much sooner than its own charge demands the first vehicle must be relieved.
   *
   * @param leftS for how long each vehicle can stay, in rising order
   */
  double earlyS(double... leftS) {
    if (spares == 0 || spares >= leftS.length) {
      return 0;
    }
    double[] latestS = leftS.clone();
    for (int i = latestS.length - 2; i >= 0; i--) {
      latestS[i] = Math.min(latestS[i], latestS[i + 1] - spacingS);
      if (i + spares < latestS.length) {
        latestS[i] = Math.min(latestS[i], latestS[i + spares] - turnaroundS);
      }
    }
    return leftS[0] - latestS[0];
  }

  /** How many vehicles a station can serve at once. */
  static double servers(Site site) {
    double pads = site.limited() ? site.pads().size() : Double.POSITIVE_INFINITY;
    return Math.min(pads, site.swap().map(SwapSpec::crew).orElse(Integer.MAX_VALUE));
  }
}
