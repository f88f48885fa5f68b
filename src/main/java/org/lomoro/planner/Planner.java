package org.lomoro.planner;

/**
 * Shares looks among vehicles. Its answer depends only on the snapshot, unless wall time runs out.
 */
public interface Planner {
  Result plan(Snapshot snapshot);

  /** Times this planner's routes. */
  Scheduler scheduler();

  default Trigger trigger() {
    return Trigger.WHEN_DUE;
  }

  /**
   * Whether a vehicle that would wait at its next look should stay with the target that it has,
   * where detections are noisy. That sharpens the forecast for no more flight.
   */
  default boolean staysWithNoisyTargets() {
    return false;
  }

  /** Whether it keeps a vehicle with every target all the time, whatever the target's rule. */
  default boolean follows() {
    return false;
  }

  /** Waits until it has started up, so that this is not counted as a replan's time. */
  default void awaitStart() {}

  /** Ends whatever it has started, once its mission is over. May be repeated. */
  default void close() {}

  /** When a planner wants to be called. */
  enum Trigger {
    /**
     * When a look is due within T_h and no plan has it, and on a failure or a change of targets
     * (III-C).
     */
    WHEN_DUE,
    /** As above, and also whenever there may be something to gain. */
    EAGER,
    /** Every T_h, whatever happens. */
    PERIODIC
  }
}
