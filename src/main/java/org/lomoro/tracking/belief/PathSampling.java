package org.lomoro.tracking.belief;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.PossiblePaths;
import org.lomoro.roads.Lane;

/** Walks each of the particles that stand for a belief into the future. */
final class PathSampling {
  /** Divisible by any likely number of onward lanes, so that each is as likely to come first. */
  private static final int TURNS = 840;

  /** A path that ends hidden is followed for at most so many times its length, to see it emerge. */
  private static final int MOST_OVERRUNS = 3;

  private final Gait gait;
  private final SplittableRandom random;
  private final Map<Integer, Integer> arrivals = new HashMap<>();

  PathSampling(Gait gait, SplittableRandom random) {
    this.gait = gait;
    this.random = random;
  }

  PossiblePaths walk(
      List<Particle> walkers, double nowS, double stepS, int steps, Predicate<Vec2> hidden) {
    List<Vec2[]> paths = new ArrayList<>();
    double[] emergesS = new double[walkers.size()];
    for (Particle walker : walkers) {
      Vec2[] path = new Vec2[steps];
      for (int step = 0; step < steps; step++) {
        gait.walk(walker, nowS + step * stepS, this::turn, random);
        path[step] = walker.position;
      }
      emergesS[paths.size()] = emergesS(walker, nowS + (steps - 1) * stepS, stepS, steps, hidden);
      paths.add(path);
    }
    double[] chances = walkers.stream().mapToDouble(walker -> walker.weight).toArray();
    return new PossiblePaths(nowS, stepS, chances, paths, emergesS);
  }

  private double emergesS(
      Particle walker, double endS, double stepS, int steps, Predicate<Vec2> hidden) {
    for (int step = 0; step < MOST_OVERRUNS * steps; step++) {
      if (!hidden.test(walker.position)) {
        return endS + step * stepS;
      }
      gait.walk(walker, endS + (step + 1) * stepS, this::turn, random);
    }
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Those that come to one junction take its lanes in turn, which spreads them better than chance.
   */
  private int turn(Lane lane) {
    return arrivals.compute(
        lane.index(), (key, count) -> count == null ? random.nextInt(TURNS) : count + 1);
  }
}
