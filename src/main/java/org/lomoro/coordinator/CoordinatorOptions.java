package org.lomoro.coordinator;

/**
 * How a coordinator is run.
 *
 * @param awaitStart whether nothing flies until the start command
 * @param wallBudgetS the wall time after which a replan stops improving; infinite in simulation
 * @param leastEpoch its epoch is at least this, even with no saved state
 */
public record CoordinatorOptions(boolean awaitStart, double wallBudgetS, long leastEpoch) {
  /** Starts at once, and bounds planning by counted work alone, so that runs repeat exactly. */
  public static final CoordinatorOptions SIMULATION =
      new CoordinatorOptions(false, Double.POSITIVE_INFINITY, 1);
}
