package org.lomoro.planner;

/**
 * When a look may start.
 *
 * @param soonestS the earliest start that is of any use
 * @param openS the earliest start that a planner may choose
 * @param closeS the latest start that keeps the safety margin; departures are timed for it
 * @param limitS the latest start that a planner may choose; {@code closeS}, unless relaxed
 * @param lastChanceS the latest start that breaks no rule
 * @param usefulS the latest start that is still worth a flight, to keep hold of the target
 */
public record Window(
    double soonestS,
    double openS,
    double closeS,
    double limitS,
    double lastChanceS,
    double usefulS) {
  public static Window of(double openS, double closeS, double lastChanceS, double usefulS) {
    double fromS = Math.min(openS, closeS);
    return new Window(fromS, fromS, closeS, closeS, lastChanceS, usefulS);
  }

  /** The window of a look that is under way, which no other vehicle can make. */
  public static Window past(double timeS) {
    return of(timeS, timeS, timeS, timeS);
  }

  public Window limitedTo(double newLimitS) {
    return new Window(soonestS, openS, closeS, newLimitS, lastChanceS, usefulS);
  }

  /** For a look that could be made from this time on, at the price of one more later. */
  public Window usefulFrom(double timeS) {
    return new Window(Math.min(timeS, openS), openS, closeS, limitS, lastChanceS, usefulS);
  }

  Window openBy(double timeS) {
    return new Window(
        Math.min(soonestS, timeS), Math.min(openS, timeS), closeS, limitS, lastChanceS, usefulS);
  }

  Window opened() {
    return new Window(soonestS, soonestS, closeS, limitS, lastChanceS, usefulS);
  }
}
