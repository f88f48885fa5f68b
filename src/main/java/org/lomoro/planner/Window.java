package org.lomoro.planner;

/**
 * When a look may start.
 *
 * @param openS no sooner than this
 * @param closeS the latest start that keeps the safety margin; departures are timed for it
 * @param limitS the latest start that a planner may choose; {@code closeS}, unless relaxed
 * @param lastChanceS the latest start that breaks no rule
 * @param usefulS the latest start that is still worth a flight, to keep hold of the target
 */
public record Window(
    double openS, double closeS, double limitS, double lastChanceS, double usefulS) {
  public static Window of(double openS, double closeS, double lastChanceS, double usefulS) {
    return new Window(Math.min(openS, closeS), closeS, closeS, lastChanceS, usefulS);
  }

  /** The window of a look that is under way, which no other vehicle can make. */
  public static Window past(double timeS) {
    return new Window(timeS, timeS, timeS, timeS, timeS);
  }

  public Window limitedTo(double newLimitS) {
    return new Window(openS, closeS, newLimitS, lastChanceS, usefulS);
  }
}
