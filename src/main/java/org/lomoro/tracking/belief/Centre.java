package org.lomoro.tracking.belief;

import java.util.List;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;

/**
 * The one place that best stands for a belief: its geometric median, which has the least expected
 * distance from the target. It need not lie on a road.
 *
 * @param spreadM the root mean square distance of the belief from there
 */
@Internal
public record Centre(Vec2 position, double spreadM) {
  /** Weiszfeld's iteration is within a small share of the spread after this many rounds. */
  private static final int ROUNDS = 12;

  /** Keeps a particle that lies on the guess from taking all the weight. */
  private static final double LEAST_M = 0.01;

  static Centre of(List<Particle> particles) {
    Vec2 guess = Vec2.ZERO;
    for (int round = 0; round <= ROUNDS; round++) {
      Vec2 sum = Vec2.ZERO;
      double weights = 0;
      for (Particle one : particles) {
        double weight = one.weight / (round == 0 ? 1 : LEAST_M + one.position.distanceTo(guess));
        sum = sum.plus(one.position.times(weight));
        weights += weight;
      }
      guess = sum.times(1 / weights);
    }
    double variance = 0;
    for (Particle one : particles) {
      variance += one.weight * Math.pow(one.position.distanceTo(guess), 2);
    }
    return new Centre(guess, Math.sqrt(variance));
  }
}
