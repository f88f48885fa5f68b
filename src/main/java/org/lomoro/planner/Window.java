package org.lomoro.planner;

/**
 * When a look may start.
 *
 * @param openS no sooner than this
 * @param closeS the latest start that keeps the safety margin; departures are timed for it
 * @param limitS the latest start that a planner may choose; {@code closeS}, unless relaxed
 * @param lastChanceS the latest start that breaks no rule
 */
public record Window(double openS, double closeS, double limitS, double lastChanceS) {
  public static Window of(double openS, double closeS, double lastChanceS) {
    return new Window(Math.min(openS, closeS), closeS, closeS, lastChanceS);
  }

  public Window limitedTo(double newLimitS) {
    return new Window(openS, closeS, newLimitS, lastChanceS);
  }
}
