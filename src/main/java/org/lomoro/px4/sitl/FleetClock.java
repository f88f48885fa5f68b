package org.lomoro.px4.sitl;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.lomoro.input.Internal;

/**
 * Makes one time out of the clocks of several simulators, which start apart and drift. It runs with
 * the fastest, and stretches the seconds of any that falls behind, so no vehicle ever seems faster
 * than it flew. It stops when any of them stops.
 */
@Internal
public final class FleetClock {
  private static final double MOST_LAG_S = 0.2;

  private final double[] offsetsS;
  private final double[] latestS;
  private double leadS;

  public FleetClock(int members) {
    offsetsS = new double[members];
    latestS = new double[members];
    Arrays.fill(latestS, Double.NaN);
  }

  /** The fleet's time for a moment on one member's clock. Each member's moments come in order. */
  public synchronized double stamp(int member, double ownS) {
    double stampS =
        Double.isNaN(latestS[member])
            ? leadS
            : Math.max(ownS + offsetsS[member], leadS - MOST_LAG_S);
    offsetsS[member] = stampS - ownS;
    latestS[member] = stampS;
    leadS = Math.max(leadS, stampS);
    return stampS;
  }

  /** The time that every member has reached; empty until all have been heard. */
  public synchronized OptionalDouble timeS() {
    double leastS = Arrays.stream(latestS).min().orElse(Double.NaN);
    return Double.isNaN(leastS) ? OptionalDouble.empty() : OptionalDouble.of(leastS);
  }
}
