package org.lomoro.mission;

/**
 * Orders one vehicle's plans.
 *
 * @param epoch rises each time that the coordinator starts
 * @param sequence rises with each plan in an epoch
 */
public record PlanId(long epoch, long sequence) implements Comparable<PlanId> {
  /** Comes before every plan. */
  public static final PlanId NONE = new PlanId(0, 0);

  @Override
  public int compareTo(PlanId other) {
    return epoch != other.epoch
        ? Long.compare(epoch, other.epoch)
        : Long.compare(sequence, other.sequence);
  }

  public boolean isAfter(PlanId other) {
    return compareTo(other) > 0;
  }
}
