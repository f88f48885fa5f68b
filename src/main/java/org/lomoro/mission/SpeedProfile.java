package org.lomoro.mission;

import java.util.List;
import org.lomoro.geo.Vec2;

/**
 * The fastest flight through waypoints to rest at the last, for any start that heads for the first.
 * Each corner is rounded by a parabola, at the speed that the pace's acceleration allows. It brakes
 * for each waypoint, and turns there, at the share of the pace that the {@link GustReserve} leaves.
 * Throughout, it keeps to the speeds that the {@link Slopes} allow.
 */
final class SpeedProfile {
  private static final double STRAIGHT_ON = 1e-9;

  private final Pace pace;
  private final Slopes slopes;
  private final List<Vec2> waypoints;
  private final int last;
  private final double cornerShare;
  private final double endShare;

  // Entry i is about the segment that ends at waypoint i, and the corner there.
  private final Vec2[] headings;
  private final double[] lengthsM;
  private final double[] roundingsM;
  private final double[] speedsMps;

  /** A route's corners touch obstacles, so they have the least share. */
  SpeedProfile(Pace pace, GustReserve reserve, Slopes slopes, List<Vec2> waypoints) {
    this.slopes = slopes;
    this.pace = pace;
    cornerShare = reserve.leastShare();
    endShare = reserve.shareAt(waypoints.get(waypoints.size() - 1));
    this.waypoints = waypoints;
    last = waypoints.size() - 1;
    headings = new Vec2[last + 1];
    lengthsM = new double[last + 1];
    roundingsM = new double[last + 1];
    speedsMps = new double[last + 1];
    for (int i = 1; i <= last; i++) {
      headings[i] = waypoints.get(i).minus(waypoints.get(i - 1)).unit();
      lengthsM[i] = waypoints.get(i).distanceTo(waypoints.get(i - 1));
    }
  }

  Vec2 aim() {
    return waypoints.get(0);
  }

  /** The time to rest; infinite if the start is too fast for what lies ahead. */
  double timeS(Vec2 from, double startMps) {
    if (last == 0) {
      Vec2 heading = aim().minus(from).unit();
      return slopes.straightS(from, heading, from.distanceTo(aim()), startMps, 0, endShare);
    }
    shape(from, startMps);
    double totalS = 0;
    for (int i = 0; i <= last; i++) {
      Vec2 start = i == 0 ? from : waypoints.get(i - 1).plus(headings[i].times(roundingsM[i - 1]));
      double fromMps = enteringMps(i, startMps);
      totalS += slopes.straightS(start, headings[i], straightM(i), fromMps, speedsMps[i], share(i));
      totalS += cornerS(i);
    }
    return totalS;
  }

  /** Adds the flight that {@link #timeS} times, from where the course has got to. */
  Course.Builder addTo(Course.Builder course, double startMps) {
    shape(course.position(), startMps);
    for (int i = 0; i <= last; i++) {
      double fromMps = enteringMps(i, startMps);
      slopes.addStraight(course, headings[i], straightM(i), fromMps, speedsMps[i], share(i));
      if (i < last) {
        course.reach(headings[i + 1].times(speedsMps[i]), cornerS(i));
      }
    }
    return course;
  }

  /**
   * The greatest speed that can be held for {@code holdS} from a point, and then flown on from.
   *
   * @param haste how many times the usual rate it may then brake at
   */
  double entryLimitMps(Vec2 from, double holdS, double haste) {
    shape(from, pace.speedMps());
    double lagMps = haste * share(0) * pace.accelMps2() * holdS;
    double limitMps = pace.gainedMps(speedsMps[0], haste * share(0) * straightM(0));
    return Math.min(
        Math.min(slopes.approachMps(from, headings[0], holdS, lengthsM[0]), straightM(0) / holdS),
        Math.sqrt(lagMps * lagMps + limitMps * limitMps) - lagMps);
  }

  private void shape(Vec2 from, double startMps) {
    headings[0] = aim().minus(from).unit();
    lengthsM[0] = aim().distanceTo(from);
    for (int i = last - 1; i >= 0; i--) {
      round(i, startMps);
      speedsMps[i] =
          Math.min(speedsMps[i], pace.gainedMps(speedsMps[i + 1], share(i + 1) * straightM(i + 1)));
    }
    for (int i = 0; i < last; i++) {
      speedsMps[i] = Math.min(speedsMps[i], pace.gainedMps(enteringMps(i, startMps), straightM(i)));
    }
  }

  /**
   * At speed v, a turn by an angle 2h takes v² sin h / a on each side of the corner, and passes
   * inside it by sin h / 2 of that length.
   */
  private void round(int i, double startMps) {
    double sine = Math.max(STRAIGHT_ON, headings[i].distanceTo(headings[i + 1]) / 2);
    double perSquaredMps = sine / (cornerShare * pace.accelMps2());
    double roomM = Math.min(i == 0 ? lengthsM[0] : lengthsM[i] / 2, lengthsM[i + 1] / 2);
    double roundingM = Math.min(roomM, 2 * pace.cornerCutM() / sine);
    double speedMps = Math.min(pace.speedMps(), Math.sqrt(roundingM / perSquaredMps));
    if (i == 0) {
      double gainedMps = pace.gainedMps(startMps, lengthsM[0]);
      speedMps = Math.min(speedMps, gainedMps / Math.sqrt(1 + 2 * sine / cornerShare));
    }
    Vec2 corner = waypoints.get(i);
    double holdS = perSquaredMps * speedMps;
    speedMps = Math.min(speedMps, slopes.arrivalMps(corner, headings[i], holdS, lengthsM[i]));
    speedMps =
        Math.min(speedMps, slopes.approachMps(corner, headings[i + 1], holdS, lengthsM[i + 1]));
    speedsMps[i] = speedMps;
    roundingsM[i] = perSquaredMps * speedMps * speedMps;
  }

  private double enteringMps(int i, double startMps) {
    return i == 0 ? startMps : speedsMps[i - 1];
  }

  private double share(int i) {
    return i == last ? endShare : cornerShare;
  }

  private double straightM(int i) {
    return Math.max(0, lengthsM[i] - roundingsM[i] - (i == 0 ? 0 : roundingsM[i - 1]));
  }

  private double cornerS(int i) {
    return roundingsM[i] == 0 ? 0 : 2 * roundingsM[i] / speedsMps[i];
  }
}
