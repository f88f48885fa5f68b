package org.lomoro.tracking;

import java.util.Optional;
import org.lomoro.mission.Trajectory;
import org.lomoro.roads.Lane;

/**
 * Where a target is going, as far as its next junction. It stays the same object until what is
 * known of the target has changed enough to matter to a plan.
 *
 * @param expected the likeliest positions up to the crossing, where it rests. While the road taken
 *     at a crossing is unknown, it is the best guess for the next few seconds
 * @param aim where to look for it. That is {@code expected}, unless a sensor there would not cover
 *     the junction by the earliest crossing
 * @param errorM the most that the target is off {@code expected} at {@code timeS}, stops aside
 * @param driftMps how fast that error grows after {@code timeS}
 * @param crossing the first crossing whose outcome is unknown; empty if no junction lies ahead
 * @param lost whether it has to be searched for
 */
public record Forecast(
    double timeS,
    Trajectory expected,
    Trajectory aim,
    double errorM,
    double driftMps,
    Optional<Crossing> crossing,
    boolean lost) {

  public double errorAt(double laterS) {
    return errorM + driftMps * Math.max(0, laterS - timeS);
  }

  /**
   * A crossing. Its times lie in the past while the road taken is still unknown.
   *
   * @param lane the lane at whose end it happens
   * @param earliestS it cannot happen sooner
   * @param latestS it happens by then, unless the target stops
   * @param knownS when a watching vehicle will have shown which road was taken, unless the target
   *     stops; it is always renewed before it passes
   */
  public record Crossing(
      Lane lane, double earliestS, double expectedS, double latestS, double knownS) {}
}
