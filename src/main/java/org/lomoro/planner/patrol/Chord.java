package org.lomoro.planner.patrol;

import org.lomoro.geo.Vec2;
import org.lomoro.mission.PossiblePaths;

/**
 * A straight flight at a steady speed. It works on bare coordinates, as a replan tests millions.
 */
final class Chord {
  private final double fromX;
  private final double fromY;
  private final double headingX;
  private final double headingY;
  private final double lengthM;
  private final double fromS;
  private final double toS;
  private final double secondsPerM;

  Chord(Vec2 from, double fromS, Vec2 to, double toS) {
    fromX = from.x();
    fromY = from.y();
    this.fromS = fromS;
    this.toS = toS;
    lengthM = from.distanceTo(to);
    headingX = lengthM > 0 ? (to.x() - fromX) / lengthM : 1;
    headingY = lengthM > 0 ? (to.y() - fromY) / lengthM : 0;
    secondsPerM = lengthM > 0 ? (toS - fromS) / lengthM : 0;
  }

  /** A moment at one place. */
  static Chord at(Vec2 place, double timeS) {
    return new Chord(place, timeS, place, timeS);
  }

  boolean moves() {
    return lengthM > 0;
  }

  Vec2 heading() {
    return new Vec2(headingX, headingY);
  }

  /** Where it comes nearest to a place. */
  Vec2 abreastOf(double x, double y) {
    double alongM = alongM(x, y);
    return new Vec2(fromX + alongM * headingX, fromY + alongM * headingY);
  }

  double middleS() {
    return (fromS + toS) / 2;
  }

  /** The longest between a time and any moment of the flight. */
  double farthestS(double timeS) {
    return Math.abs(timeS - middleS()) + (toS - fromS) / 2;
  }

  /** How far along it comes nearest to a point. */
  double alongM(double x, double y) {
    double alongM = (x - fromX) * headingX + (y - fromY) * headingY;
    return alongM < 0 ? 0 : alongM > lengthM ? lengthM : alongM;
  }

  double timeS(double alongM) {
    return fromS + alongM * secondsPerM;
  }

  /** The square of its least distance from a point. */
  double offSquaredM2(double x, double y) {
    double alongM = alongM(x, y);
    double offX = x - fromX - alongM * headingX;
    double offY = y - fromY - alongM * headingY;
    return offX * offX + offY * offY;
  }

  /** False only if the box about some paths is farther than this at a step. */
  boolean mayReach(PossiblePaths paths, int step, double withinM) {
    Vec2 middle = paths.middle(step);
    double offX = middle.x() - fromX;
    double offY = middle.y() - fromY;
    double pastM = Math.abs(offX * headingX + offY * headingY - lengthM / 2) - lengthM / 2;
    return Math.abs(offX * headingY - offY * headingX)
            <= withinM + paths.extentM(step, headingY, headingX)
        && pastM <= withinM + paths.extentM(step, headingX, headingY);
  }

  /** Those of a set of paths that are within a radius of it at a time. */
  long passes(PossiblePaths paths, long set, double timeS, double radiusM) {
    int step = paths.stepBefore(timeS);
    double share = paths.shareAfter(step, timeS);
    long passed = 0;
    for (long rest = set; rest != 0; rest &= rest - 1) {
      int path = Long.numberOfTrailingZeros(rest);
      double offM2 = offSquaredM2(paths.x(step, share, path), paths.y(step, share, path));
      passed |= offM2 <= radiusM * radiusM ? 1L << path : 0;
    }
    return passed;
  }
}
