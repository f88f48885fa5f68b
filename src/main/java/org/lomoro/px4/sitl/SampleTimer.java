package org.lomoro.px4.sitl;

import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;

/**
 * Dates SIH's true states. They carry no time, and the message after each can be late, on a busy
 * host by tens of milliseconds, which over a tenth of a second would look like speed. The distance
 * flown at the true velocity dates a state better. Positions are never changed.
 */
@Internal
public final class SampleTimer {
  private static final double LEAST_SPEED_MPS = 1;
  private static final double MOST_CORRECTION_S = 0.25;
  private static final double PULL = 0.1;

  /** The pull towards the sending times shows as this share of the speed at most. */
  private static final double MOST_PULL_SHARE = 0.01;

  private double lastS = Double.NEGATIVE_INFINITY;
  private Vec2 lastPlace = Vec2.ZERO;
  private Vec2 lastMps = Vec2.ZERO;

  /** When a state held, given when it was sent. The answers never decrease. */
  public double timeS(double sentS, Vec2 place, Vec2 velocityMps) {
    Vec2 meanMps = lastMps.lerp(velocityMps, 0.5);
    double flownS = lastS + place.minus(lastPlace).dot(meanMps) / meanMps.dot(meanMps);
    boolean usable =
        meanMps.norm() >= LEAST_SPEED_MPS && Math.abs(flownS - sentS) <= MOST_CORRECTION_S;
    lastS = Math.max(lastS, usable ? pulled(flownS, sentS) : sentS);
    lastPlace = place;
    lastMps = velocityMps;
    return lastS;
  }

  private double pulled(double flownS, double sentS) {
    double mostS = MOST_PULL_SHARE * Math.abs(flownS - lastS);
    return flownS + Math.max(-mostS, Math.min(mostS, PULL * (sentS - flownS)));
  }
}
