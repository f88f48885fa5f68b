package org.lomoro.planner.patrol;

import java.util.List;
import org.lomoro.mission.PossiblePaths;
import org.lomoro.planner.patrol.Spots.Spot;

/** What one vehicle's sensor passes over, and what that adds to the finds of the other vehicles. */
final class Swath {
  /** More vehicles than this on one late target would leave too few for the rest. */
  private static final int MOST_SEEKERS = 3;

  /**
   * After so many intervals without a look, a lost target has probably left, and gets one vehicle.
   */
  private static final double HOPEFUL_INTERVALS = 4;

  /** A target that can add less than this is left out of the search, for speed. */
  private static final double NEGLIGIBLE = 0.003;

  /** Is told of each set of paths that is passed over. */
  interface Tally {
    void passed(int target, long set, double timeS);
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
      boolean crowded = others.seekers(target) >= mostSeekers(prospects.get(target).target(), nowS);
      double bound = gain(target, prospects.get(target).paths().all(), nowS);
      bounds[target] = crowded || bound < NEGLIGIBLE ? 0 : bound;
    }
  }

  private static int mostSeekers(PatrolTarget target, double nowS) {
    if (nowS <= target.dueS()) {
      return Integer.MAX_VALUE;
    }
    return target.lost() && nowS > target.lastLookS() + HOPEFUL_INTERVALS * target.revisitS()
        ? 1
        : MOST_SEEKERS;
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
      double more = value + prospect.lastChances().at(path, timeS) - othersValues[target][path];
      sum += more > 0 ? prospect.paths().chance(path) * more : 0;
    }
    return sum;
  }

  /**
   * Tells of those of a set of a target's paths that come within a radius of a straight flight.
   * Most of a replan is spent here, so it rules out the whole target, and then whole spots, before
   * it looks at paths.
   */
  void sweep(int target, long set, Chord chord, double radiusM, Tally tally) {
    Prospect prospect = prospects.get(target);
    PossiblePaths paths = prospect.paths();
    int step = paths.stepAt(chord.middleS());
    double stepS = paths.timeS(step);
    if (!chord.mayReach(paths, step, radiusM + paths.topMps() * chord.farthestS(stepS))) {
      return;
    }
    for (Spot spot : prospect.spots().at(step)) {
      long open = spot.paths() & set;
      if (open == 0) {
        continue;
      }
      double alongM = chord.alongM(spot.x(), spot.y());
      double timeS = chord.timeS(alongM);
      double mayM = radiusM + spot.radiusM() + paths.topMps() * Math.abs(timeS - stepS);
      long passed =
          chord.offSquaredM2(spot.x(), spot.y()) <= mayM * mayM
              ? chord.passes(paths, open, timeS, radiusM)
              : 0;
      if (passed != 0) {
        // They come into view before the vehicle is abreast of them.
        tally.passed(target, passed, chord.timeS(Math.max(0, alongM - radiusM / 2)));
      }
    }
  }
}
