package org.lomoro.mission;

import org.lomoro.geo.Vec2;
import org.lomoro.scenario.VehicleSpec;

/**
 * The share of a vehicle's limits that its courses use. The rest is the tracker's, to correct with.
 *
 * @param topSpeedMps the most that the tracker may use to catch up
 * @param hardBrakeMps2 the deceleration allowed when the usual one would overshoot
 * @param cornerCutM how far a course may pass inside a corner of its route
 * @param arrivalM how near to a place a vehicle must be to have arrived
 */
public record Pace(
    double speedMps,
    double topSpeedMps,
    double accelMps2,
    double hardBrakeMps2,
    double cornerCutM,
    double arrivalM) {
  /** A cut corner leaves a third of the slack unused. */
  static Pace of(VehicleSpec vehicle, Airspace airspace) {
    return FlightProfile.of(vehicle).pace(vehicle, airspace.slackM() * 2 / 3);
  }

  /** How long before the end of its course a vehicle has arrived. */
  double arrivalS() {
    return Math.sqrt(2 * arrivalM / accelMps2);
  }

  /**
   * The least time over a straight between two speeds; infinite if it cannot slow enough.
   *
   * @param share the share of the pace at which it brakes; it gains speed at the whole of it
   */
  double straightS(double lengthM, double fromMps, double toMps, double share) {
    double shed = fromMps * fromMps - toMps * toMps;
    if (shed > 2 * share * accelMps2 * lengthM) {
      return shed > 2 * share * hardBrakeMps2 * lengthM + 1e-9
          ? Double.POSITIVE_INFINITY
          : 2 * lengthM / (fromMps + toMps);
    }
    double peakMps = peakMps(lengthM, fromMps, toMps, share);
    double ramps = 1 + 1 / share;
    double rampsM =
        (ramps * peakMps * peakMps - fromMps * fromMps - toMps * toMps / share) / (2 * accelMps2);
    return peakMps == 0
        ? 0
        : (ramps * peakMps - fromMps - toMps / share) / accelMps2 + (lengthM - rampsM) / peakMps;
  }

  /** Adds the straight that {@link #straightS} times. */
  void addStraight(
      Course.Builder course,
      Vec2 heading,
      double lengthM,
      double fromMps,
      double toMps,
      double share) {
    double totalS = straightS(lengthM, fromMps, toMps, share);
    double peakMps = Math.max(fromMps, peakMps(lengthM, fromMps, toMps, share));
    double upS = (peakMps - fromMps) / accelMps2;
    double downS = Math.min(totalS - upS, (peakMps - toMps) / (share * accelMps2));
    course
        .reach(heading.times(fromMps), 0)
        .reach(heading.times(peakMps), upS)
        .reach(heading.times(peakMps), totalS - upS - downS)
        .reach(heading.times(toMps), downS);
  }

  /** The speed reached by accelerating over a length. */
  double gainedMps(double fromMps, double lengthM) {
    return Math.sqrt(fromMps * fromMps + 2 * accelMps2 * lengthM);
  }

  private double peakMps(double lengthM, double fromMps, double toMps, double share) {
    double gained = 2 * share / (1 + share) * accelMps2 * lengthM;
    double ends = (share * fromMps * fromMps + toMps * toMps) / (1 + share);
    return Math.min(speedMps, Math.sqrt(gained + ends));
  }
}
