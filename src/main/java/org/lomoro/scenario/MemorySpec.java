package org.lomoro.scenario;

import org.lomoro.input.Internal;

/**
 * A vehicle's room for what it records, in any unit. It starts empty.
 *
 * @param perS what a second of looking fills
 */
@Internal
public record MemorySpec(double capacity, double perS) {
  /** Of a vehicle that never fills. */
  public static final MemorySpec NONE = new MemorySpec(Double.POSITIVE_INFINITY, 0);

  public MemorySpec {
    if (!(capacity > 0 && perS >= 0)) {
      throw new IllegalArgumentException(
          "a memory needs a capacity above 0 and a rate of 0 or more, not %s and %s"
              .formatted(capacity, perS));
    }
  }

  /** What is in use after a stay at a station that empties it at this rate. */
  public static double offloaded(double used, double offloadPerS, double stayS) {
    return offloadPerS > 0 ? Math.max(0, used - offloadPerS * stayS) : used;
  }

  /** The stay that takes so much off it; infinite at a station that takes none. */
  public static double offloadS(double amount, double offloadPerS) {
    return amount > 0 ? amount / offloadPerS : 0;
  }

  public boolean isLimited() {
    return perS > 0 && Double.isFinite(capacity);
  }

  /** What is in use after looking for a while longer. */
  public double after(double used, double lookingS) {
    return Math.min(capacity, used + perS * lookingS);
  }

  public boolean isFull(double used) {
    return used >= capacity;
  }

  /** How much longer it can look; infinite if it never fills. */
  public double lookingLeftS(double used) {
    return isLimited() ? Math.max(0, capacity - used) / perS : Double.POSITIVE_INFINITY;
  }
}
