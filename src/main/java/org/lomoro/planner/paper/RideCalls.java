package org.lomoro.planner.paper;

import org.lomoro.planner.Landing;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Ride;
import org.lomoro.planner.router.Calls;

/**
 * A moving pad's calls: at even steps while it can be used, and at the first moment of each stand.
 */
record RideCalls(Origin origin, Landing pad, Ride ride) implements Calls {
  @Override
  public double landingFromS(double timeS) {
    double firstS = ride.landingFromS(origin, pad, timeS);
    return firstS > timeS ? firstS : ride.landingFromS(origin, pad, onStepS(timeS));
  }

  @Override
  public double takeoffFromS(double timeS) {
    double firstS = ride.takeoffFromS(origin, pad, timeS);
    return firstS > timeS ? firstS : ride.takeoffFromS(origin, pad, onStepS(timeS));
  }

  @Override
  public double lapS() {
    return ride.timetable().periodS();
  }

  /** The steps count from the origin, so that a vehicle can always leave at once. */
  private double onStepS(double timeS) {
    double stepS = ride.stepS(origin);
    return origin.timeS() + Math.ceil((timeS - origin.timeS()) / stepS) * stepS;
  }
}
