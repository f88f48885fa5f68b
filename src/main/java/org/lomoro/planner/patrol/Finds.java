package org.lomoro.planner.patrol;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** For each path of each target, the first time at which some routes pass over it. */
final class Finds {
  private final List<Prospect> prospects;

  /** By target, then by path. A target that is never passed has no row. */
  private final double[][] timesS;

  /** By target: the vehicles whose routes go out of their way for it. */
  private final int[] seekers;

  Finds(List<Prospect> prospects) {
    this.prospects = prospects;
    timesS = new double[prospects.size()][];
    seekers = new int[prospects.size()];
  }

  /** What several routes find between them. */
  static Finds together(List<Prospect> prospects, Collection<Finds> each) {
    Finds all = new Finds(prospects);
    for (Finds one : each) {
      for (int target = 0; target < prospects.size(); target++) {
        all.seekers[target] += one.seekers[target];
        double[] row = one.timesS[target];
        for (int path = 0; row != null && path < row.length; path++) {
          all.add(target, path, row[path]);
        }
      }
    }
    return all;
  }

  void addAll(int target, long set, double timeS) {
    for (long rest = set; rest != 0; rest &= rest - 1) {
      add(target, Long.numberOfTrailingZeros(rest), timeS);
    }
  }

  private void add(int target, int path, double timeS) {
    if (timesS[target] == null) {
      timesS[target] = new double[prospects.get(target).paths().count()];
      Arrays.fill(timesS[target], Double.POSITIVE_INFINITY);
    }
    timesS[target][path] = Math.min(timesS[target][path], timeS);
  }

  /** The same finds, all so much later. */
  Finds delayed(double byS) {
    Finds later = new Finds(prospects);
    for (int target = 0; target < timesS.length; target++) {
      for (int path = 0; timesS[target] != null && path < timesS[target].length; path++) {
        later.add(target, path, timesS[target][path] + byS);
      }
    }
    return later;
  }

  /** Notes that the one route that this stands for goes out of its way for a target. */
  void seek(int target) {
    seekers[target] = 1;
  }

  int seekers(int target) {
    return seekers[target];
  }

  /** By path, what finding a target on it is worth at the time that these routes do. */
  double[] values(int target) {
    Prospect prospect = prospects.get(target);
    double[] values = new double[prospect.paths().count()];
    for (int path = 0; timesS[target] != null && path < values.length; path++) {
      values[path] = prospect.worth(path, timesS[target][path]);
    }
    return values;
  }

  /** The expected worth of all that these routes find. */
  double value() {
    double sum = 0;
    for (int target = 0; target < timesS.length; target++) {
      Prospect prospect = prospects.get(target);
      for (int path = 0; timesS[target] != null && path < timesS[target].length; path++) {
        sum += prospect.paths().chance(path) * prospect.worth(path, timesS[target][path]);
      }
    }
    return sum;
  }

  /** The chance that these routes do not find a target by its deadline. */
  double lateChance(int target) {
    Prospect prospect = prospects.get(target);
    double late = 1;
    for (int path = 0; timesS[target] != null && path < timesS[target].length; path++) {
      double timeS = timesS[target][path];
      late -=
          Double.isFinite(timeS)
              ? prospect.paths().chance(path) * prospect.value().onTime(timeS)
              : 0;
    }
    return Math.max(0, late);
  }
}
