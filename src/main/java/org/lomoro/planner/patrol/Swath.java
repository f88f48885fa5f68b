package org.lomoro.planner.patrol;

import java.util.List;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.PossiblePaths;

/** What one vehicle's sensor passes over, and what that adds to the finds of the other vehicles. */
final class Swath {
  /** More vehicles than this on one late target would leave too few for the rest. */
  static int MOST_SEEKERS = 3;

  /** A target that can add less than this is left out of the search, for speed. */
  private static final double NEGLIGIBLE = 1e-4;

  /** Is told of each path that is passed over. */
  interface Tally {
    void found(int target, int path, double timeS);
  }

  private final List<Prospect> prospects;
  private final double[][] othersValues;
  private final double[] bounds;

  Swath(List<Prospect> prospects, Finds others, double nowS) {
    this.prospects = prospects;
    othersValues = new double[prospects.size()][];
    bounds = new double[prospects.size()];
    for (int target = 0; target < bounds.length; target++) {
      othersValues[target] = others.values(target);
      boolean crowded =
          others.seekers(target) >= MOST_SEEKERS && nowS > prospects.get(target).target().dueS();
      double bound = gain(target, prospects.get(target).paths().all(), nowS);
      bounds[target] = crowded || bound < NEGLIGIBLE ? 0 : bound;
    }
  }

  /** The most that the vehicle can add for a target; 0 if the target is not its concern. */
  double bound(int target) {
    return bounds[target];
  }

  /** What it adds by passing over a set of a target's paths at a time. */
  double gain(int target, long set, double timeS) {
    Prospect prospect = prospects.get(target);
    double value = prospect.value().at(timeS);
    double sum = 0;
    for (long rest = set; rest != 0; rest &= rest - 1) {
      int path = Long.numberOfTrailingZeros(rest);
      double more = value - othersValues[target][path];
      sum += more > 0 ? prospect.paths().chance(path) * more : 0;
    }
    return sum;
  }

  /** Tells of those of a set of a target's paths that come within a radius of a straight flight. */
  void sweep(int target, long set, Chord chord, double radiusM, Tally tally) {
    PossiblePaths paths = prospects.get(target).paths();
    int step =
        paths.stepAt(
            chord.timeS(chord.alongM(paths.middle(paths.stepAt(chord.timeS(chord.lengthM / 2))))));
    double stepS = paths.timeS(step);
    double roughM =
        radiusM
            + paths.topMps() * Math.max(Math.abs(stepS - chord.fromS), Math.abs(stepS - chord.toS));
    if (!chord.mayReach(paths, step, roughM)) {
      return;
    }
    for (long rest = set; rest != 0; rest &= rest - 1) {
      int path = Long.numberOfTrailingZeros(rest);
      Vec2 rough = new Vec2(paths.x(step, path), paths.y(step, path));
      double alongM = chord.alongM(rough);
      double timeS = chord.timeS(alongM);
      double mayM = radiusM + paths.topMps() * Math.abs(timeS - stepS);
      if (chord.offSquaredM2(rough, alongM) <= mayM * mayM) {
        Vec2 place = paths.at(timeS, path);
        if (chord.offSquaredM2(place, chord.alongM(place)) <= radiusM * radiusM) {
          // It comes into view before the vehicle is abreast of it.
          tally.found(target, path, chord.timeS(Math.max(0, alongM - radiusM / 2)));
        }
      }
    }
  }

  /** A straight flight at a steady speed. */
  static final class Chord {
    private final Vec2 from;
    private final Vec2 heading;
    private final double lengthM;
    private final double fromS;
    private final double toS;
    private final double secondsPerM;

    Chord(Vec2 from, double fromS, Vec2 to, double toS) {
      this.from = from;
      this.fromS = fromS;
      this.toS = toS;
      lengthM = from.distanceTo(to);
      heading = lengthM > 0 ? to.minus(from).unit() : new Vec2(1, 0);
      secondsPerM = lengthM > 0 ? (toS - fromS) / lengthM : 0;
    }

    /** How far along it comes nearest to a point. */
    private double alongM(Vec2 point) {
      double alongM = point.minus(from).dot(heading);
      return alongM < 0 ? 0 : alongM > lengthM ? lengthM : alongM;
    }

    private double timeS(double alongM) {
      return fromS + alongM * secondsPerM;
    }

    private double offSquaredM2(Vec2 point, double alongM) {
      Vec2 off = point.minus(from).minus(heading.times(alongM));
      return off.dot(off);
    }

    /** False only if the box about some paths is farther than this at a step. */
    private boolean mayReach(PossiblePaths paths, int step, double withinM) {
      Vec2 off = paths.middle(step).minus(from);
      double acrossM = Math.abs(off.x() * heading.y() - off.y() * heading.x());
      double pastM = Math.abs(off.dot(heading) - lengthM / 2) - lengthM / 2;
      return acrossM <= withinM + paths.extentM(step, heading.y(), heading.x())
          && pastM <= withinM + paths.extentM(step, heading.x(), heading.y());
    }
  }
}
