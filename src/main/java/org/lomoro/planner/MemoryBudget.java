package org.lomoro.planner;

import org.lomoro.input.Internal;

/**
 * A vehicle's memory, and what a plan may do with it.
 *
 * @param perS what a second of looking fills
 * @param limit the most that a plan may have in use: the capacity, less a safety margin
 * @param lastLimit the same when a look depends on the margin
 */
@Internal
public record MemoryBudget(double used, double perS, double limit, double lastLimit) {
  public static final MemoryBudget UNLIMITED =
      new MemoryBudget(0, 0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  public boolean isLimited() {
    return perS > 0;
  }

  /** What a plan may add before an offload. */
  public double room() {
    return Math.max(0, limit - used);
  }

  /** How long it may look before an offload; infinite if it never fills. */
  public double lookingS() {
    return isLimited() ? room() / perS : Double.POSITIVE_INFINITY;
  }

  MemoryBudget relaxed() {
    return new MemoryBudget(used, perS, lastLimit, lastLimit);
  }
}
