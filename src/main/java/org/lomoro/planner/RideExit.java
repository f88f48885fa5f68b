package org.lomoro.planner;

import java.util.function.ToDoubleFunction;

/**
 * Finds when to leave a moving station for a look. It goes back in time from the look's deadline,
 * so its answers stay the same from one pass to the next.
 *
 * @param justInTimeS the last take-off that makes the look from a pad, were that to stay put
 */
record RideExit(Origin origin, Landing pad, Window window, ToDoubleFunction<Landing> justInTimeS) {
  /** Each round goes back at least this far, so that the search ends. */
  private static final double LEAST_STEP_S = 0.02;

  /** An earlier take-off forgoes charge, so it must save this much flight. */
  private static final double LEAST_GAIN_S = 1;

  /** The last take-off that makes the look; {@code readyS} if none after that does. */
  double lastS(double readyS) {
    double stepS = stepS();
    double timeS = pad.takeoffByS(origin, window.closeS());
    while (timeS > readyS) {
      double lateS = timeS - justInTimeS.applyAsDouble(pad.at(timeS));
      if (lateS <= Scheduler.EPSILON) {
        return timeS;
      }
      timeS = pad.takeoffByS(origin, timeS - Math.max(LEAST_STEP_S, Math.min(stepS, lateS)));
    }
    return readyS;
  }

  /** The take-off, up to a round before the last, with least flight before the look can start. */
  double nearestS(double readyS, double lastS) {
    double stepS = stepS();
    double firstS = Math.max(readyS, lastS - pad.ride().orElseThrow().timetable().periodS());
    double bestS = lastS;
    double leastS = aloftS(lastS);
    for (double timeS = pad.takeoffByS(origin, lastS - stepS);
        timeS >= firstS && window.openS() - timeS < leastS;
        timeS = pad.takeoffByS(origin, timeS - stepS)) {
      double aloftS = aloftS(timeS);
      if (aloftS < leastS - LEAST_GAIN_S) {
        bestS = timeS;
        leastS = aloftS;
      }
    }
    return bestS;
  }

  private double aloftS(double timeS) {
    double flightS = window.closeS() - justInTimeS.applyAsDouble(pad.at(timeS));
    return Math.max(flightS, window.openS() - timeS);
  }

  private double stepS() {
    return pad.ride().orElseThrow().stepS(origin);
  }
}
