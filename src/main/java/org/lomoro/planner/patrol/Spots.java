package org.lomoro.planner.patrol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Lookouts;
import org.lomoro.mission.PossiblePaths;

/**
 * One target's paths in groups that a single pass can see, at each step. Worked out when asked for.
 */
final class Spots {
  /** The radius of a group, as a share of the sensor's range. */
  private static final double RADIUS_SHARE = 0.6;

  /**
   * Paths that are near one another at some step.
   *
   * @param paths the set of them, as bits
   * @param radiusM how far the farthest is from the centre
   */
  record Spot(long paths, double x, double y, double radiusM) {
    Vec2 centre() {
      return new Vec2(x, y);
    }
  }

  private final PossiblePaths paths;
  private final PathViews views;
  private final double radiusM;
  private final Spot[][] bySteps;
  private final double[] sweepsM;

  Spots(PossiblePaths paths, Lookouts lookouts, double sightM) {
    this.paths = paths;
    views = new PathViews(paths, lookouts, sightM);
    radiusM = RADIUS_SHARE * sightM;
    bySteps = new Spot[paths.steps()][];
    sweepsM = new double[paths.steps()];
    Arrays.fill(sweepsM, Double.NaN);
  }

  PossiblePaths paths() {
    return paths;
  }

  PathViews views() {
    return views;
  }

  Spot[] at(int step) {
    if (bySteps[step] == null) {
      List<Spot> spots = new ArrayList<>();
      long left = paths.all();
      while (left != 0) {
        long first = Long.lowestOneBit(left);
        long rough = first | near(step, left, centre(step, first));
        long group = first | near(step, left, centre(step, rough));
        spots.add(spot(step, group));
        left &= ~group;
      }
      bySteps[step] = spots.toArray(Spot[]::new);
    }
    return bySteps[step];
  }

  /** The length of the shortest tree that joins the spots (Prim): how long a search would be. */
  double sweepM(int step) {
    if (Double.isNaN(sweepsM[step])) {
      Spot[] spots = at(step).clone();
      double[] gapsM = new double[spots.length];
      Arrays.fill(gapsM, Double.POSITIVE_INFINITY);
      sweepsM[step] = 0;
      Vec2 joined = spots[spots.length - 1].centre();
      for (int left = spots.length - 1; left > 0; left--) {
        int nearest = 0;
        for (int i = 0; i < left; i++) {
          gapsM[i] = Math.min(gapsM[i], spots[i].centre().distanceTo(joined));
          nearest = gapsM[i] < gapsM[nearest] ? i : nearest;
        }
        sweepsM[step] += gapsM[nearest];
        joined = spots[nearest].centre();
        spots[nearest] = spots[left - 1];
        gapsM[nearest] = gapsM[left - 1];
      }
    }
    return sweepsM[step];
  }

  private Spot spot(int step, long set) {
    Vec2 centre = centre(step, set);
    return new Spot(set, centre.x(), centre.y(), paths.farthestM(paths.timeS(step), set, centre));
  }

  private long near(int step, long among, Vec2 centre) {
    long near = 0;
    for (long rest = among; rest != 0; rest &= rest - 1) {
      int path = Long.numberOfTrailingZeros(rest);
      double x = paths.x(step, path) - centre.x();
      double y = paths.y(step, path) - centre.y();
      near |= x * x + y * y <= radiusM * radiusM ? 1L << path : 0;
    }
    return near;
  }

  /** Unweighted, so that the unlikely paths at a spot's edge are as well placed as the rest. */
  private Vec2 centre(int step, long set) {
    double x = 0;
    double y = 0;
    for (long rest = set; rest != 0; rest &= rest - 1) {
      x += paths.x(step, Long.numberOfTrailingZeros(rest));
      y += paths.y(step, Long.numberOfTrailingZeros(rest));
    }
    return new Vec2(x, y).times(1.0 / Long.bitCount(set));
  }
}
