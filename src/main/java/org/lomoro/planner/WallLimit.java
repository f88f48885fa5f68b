package org.lomoro.planner;

import java.util.function.BooleanSupplier;
import org.lomoro.input.Internal;

/**
 * A moment of wall time, which is true once it has passed.
 *
 * @param beganNs from {@link System#nanoTime}
 * @param toBeUsed whether a search should go on until then, and not stop at its counted work
 */
@Internal
public record WallLimit(long beganNs, double seconds, boolean toBeUsed) implements BooleanSupplier {
  /** So long from now. */
  public static WallLimit in(double seconds) {
    return new WallLimit(System.nanoTime(), seconds, false);
  }

  /** The time until one of a snapshot's limits; infinite if that is not set by the clock. */
  public static double leftS(BooleanSupplier limit) {
    return limit instanceof WallLimit deadline ? deadline.leftS() : Double.POSITIVE_INFINITY;
  }

  /** Negative once it has passed. */
  public double leftS() {
    return seconds - (System.nanoTime() - beganNs) / 1e9;
  }

  /** The share of its time that has gone: 1 or more once it has passed. */
  public double usedShare() {
    return seconds > 0 ? 1 - leftS() / seconds : 1;
  }

  @Override
  public boolean getAsBoolean() {
    return leftS() < 0;
  }
}
