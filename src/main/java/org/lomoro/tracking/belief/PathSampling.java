package org.lomoro.tracking.belief;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.PossiblePaths;
import org.lomoro.roads.Lane;

/** Picks the particles that stand for a belief, and walks each of them into the future. */
final class PathSampling {
  /** Divisible by any likely number of onward lanes, so that each is as likely to come first. */
  private static final int TURNS = 840;

  private PathSampling() {}

  static PossiblePaths of(
      List<Particle> particles,
      Gait gait,
      double cellM,
      double nowS,
      double stepS,
      int steps,
      SplittableRandom random) {
    List<Particle> walkers = Resampling.of(particles, PossiblePaths.MOST, cellM, nowS, random);
    // Those that come to one junction take its lanes in turn, which spreads them better than
    // chance.
    Map<Integer, Integer> arrivals = new HashMap<>();
    ToIntFunction<Lane> turn =
        lane ->
            arrivals.compute(
                lane.index(), (key, count) -> count == null ? random.nextInt(TURNS) : count + 1);
    List<Vec2[]> paths = new ArrayList<>();
    for (Particle walker : walkers) {
      Vec2[] path = new Vec2[steps];
      for (int step = 0; step < steps; step++) {
        gait.walk(walker, nowS + step * stepS, turn, random);
        path[step] = walker.position;
      }
      paths.add(path);
    }
    return new PossiblePaths(
        nowS, stepS, walkers.stream().mapToDouble(walker -> walker.weight).toArray(), paths);
  }
}
