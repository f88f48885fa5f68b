package org.lomoro.mission;

import org.lomoro.geo.Vec2;

/**
 * The fastest flight along a straight whose slopes limit its speed, by the usual backward and
 * forward passes. It works in squared speeds, which a constant acceleration changes evenly with
 * distance. The limit is read at stations that count back from the end, so a vehicle that asks
 * again on its way reads the same ones.
 */
final class SlopedStraight {
  private final Vec2 heading;
  private final double lengthM;
  private final double stepM;
  private final int last;

  // Squared speeds: at the two ends, and what each metre adds or sheds at the most.
  private final double start;
  private final double end;
  private final double gain;
  private final double shed;

  /** The squared speed allowed at each station. A vehicle can follow it from one to the next. */
  private final double[] caps;

  // How far it has been flown.
  private double doneM;
  private double doneS;
  private double speedMps;

  /** The start must be slow enough to brake for the end, at this share of the pace. */
  SlopedStraight(
      Slopes slopes,
      Vec2 from,
      Vec2 heading,
      double lengthM,
      double fromMps,
      double toMps,
      double share) {
    this.heading = heading;
    this.lengthM = lengthM;
    stepM = slopes.stationsM();
    last = (int) Math.ceil(lengthM / stepM);
    start = fromMps * fromMps;
    end = toMps * toMps;
    gain = 2 * slopes.accelMps2();
    shed = share * gain;
    caps = new double[last + 1];
    caps[last] = slopes.squaredAt(from, heading, lengthM);
    for (int k = last - 1; k >= 0; k--) {
      double slowed = caps[k + 1] + 2 * slopes.brakeMps2() * (stationM(k + 1) - stationM(k));
      caps[k] = least(slowed, slopes.squaredAt(from, heading, stationM(k)));
    }
    for (int k = 0; k <= last; k++) {
      // The speeds at the ends are given, and may be a little over the limit.
      double forced = most(start - shed * stationM(k), end - gain * (lengthM - stationM(k)));
      double gained = k == 0 ? caps[0] : caps[k - 1] + gain * (stationM(k) - stationM(k - 1));
      caps[k] = most(forced, least(caps[k], gained));
    }
  }

  /** Gives its time, and adds it to a course unless that is null. Call it once. */
  double fly(Course.Builder course) {
    double stopping = end + shed * lengthM;
    double peakM = (stopping - start) / (gain + shed);
    speedMps = Math.sqrt(start);
    for (int k = 0; k < last; k++) {
      double nextM = stationM(k + 1);
      if (caps[k] > start + gain * stationM(k) || caps[k + 1] > stopping - shed * nextM) {
        // Near its ends it may gain speed, keep to the cap and brake, all between two stations.
        double cappedM = least(nextM, least(peakM, crossingM(k, start, gain)));
        double brakingM = least(nextM, most(peakM, crossingM(k, stopping, -shed)));
        reach(course, cappedM, squaredAt(k, cappedM));
        reach(course, brakingM, squaredAt(k, brakingM));
        reach(course, nextM, squaredAt(k, nextM));
      } else {
        reach(course, nextM, caps[k + 1]);
      }
    }
    return doneS;
  }

  /** Changes speed evenly as far as a distance, unless it has come that far. */
  private void reach(Course.Builder course, double toM, double squared) {
    if (toM > doneM) {
      double nextMps = Math.sqrt(squared);
      double partS = nextMps + speedMps > 0 ? 2 * (toM - doneM) / (nextMps + speedMps) : 0;
      if (course != null) {
        course.reach(heading.times(nextMps), partS);
      }
      doneS += partS;
      doneM = toM;
      speedMps = nextMps;
    }
  }

  /**
   * Where, between station k and the next, the cap meets a ramp: a rising one from below, or a
   * falling one from above. It is one of those stations if they meet before or after.
   */
  private double crossingM(int k, double rampAtStart, double rampPerM) {
    double sense = rampPerM > 0 ? 1 : -1;
    double before = sense * (caps[k] - rampAtStart - rampPerM * stationM(k));
    double after = sense * (caps[k + 1] - rampAtStart - rampPerM * stationM(k + 1));
    if (before <= 0 || after >= 0) {
      return stationM(before <= 0 ? k : k + 1);
    }
    return stationM(k) + (stationM(k + 1) - stationM(k)) * before / (before - after);
  }

  private double squaredAt(int k, double atM) {
    double share = (atM - stationM(k)) / (stationM(k + 1) - stationM(k));
    double cap = caps[k] + share * (caps[k + 1] - caps[k]);
    return most(0, least(cap, least(start + gain * atM, end + shed * (lengthM - atM))));
  }

  private double stationM(int k) {
    return k == 0 ? 0 : lengthM - (last - k) * stepM;
  }

  // Math.min and Math.max mind NaN and signed zeros, which is slow in a planner's inner loop.

  private static double least(double a, double b) {
    return a < b ? a : b;
  }

  private static double most(double a, double b) {
    return a > b ? a : b;
  }
}
