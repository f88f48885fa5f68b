package org.lomoro.tracking.belief;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.PossiblePaths;

/** One belief's particles at one time. It moves, mixes and resamples them, and judges nothing. */
final class Swarm {
  /**
   * The particles after resampling. Junctions may split them into twice as many before the next.
   */
  static final int PARTICLES = 200;

  /** While a target is in sight, fewer serve. */
  static final int PARTICLES_IN_SIGHT = 80;

  /** Splitting stops at this many, which bounds the work among very short roads. */
  private static final int MOST_PARTICLES = 2000;

  /** A particle that weighs more than this is resampled into several, which go their own ways. */
  private static final double HEAVIEST = 0.08;

  /** A copy differs from its original by this share of the error, and of the range of speeds. */
  private static final double JITTER_SHARE = 0.3;

  private static final double SPEED_JITTER_SHARE = 0.04;

  /** Particles are resampled at least this often as they move, unless the gap is very long. */
  private static final double STRIDE_S = 5;

  private static final int MOST_STRIDES = 200;

  private final BeliefModel model;
  private final SplittableRandom random;
  private final Gait stated;
  private Gait gait;
  private List<Particle> particles = List.of();
  private double timeS;
  private Cloud cloud;

  Swarm(BeliefModel model, Gait gait, SplittableRandom random) {
    this.model = model;
    this.gait = gait;
    stated = gait;
    this.random = random;
  }

  Gait gait() {
    return gait;
  }

  /** From now on, the particles move as a wayward target does. */
  void loosen(boolean roams) {
    gait = stated.loosened(roams);
  }

  /** A caller may change their weights, and must then call {@link #settle}. */
  List<Particle> particles() {
    return particles;
  }

  double timeS() {
    return timeS;
  }

  /** Sets the time, which a late detection takes back. */
  void dateTo(double atS) {
    timeS = atS;
  }

  Cloud cloud() {
    cloud = cloud == null ? new Cloud(particles) : cloud;
    return cloud;
  }

  /** False only if no particle can be within this distance of a point at a time. */
  boolean mayBeWithin(Vec2 point, double distanceM, double atS) {
    return cloud().mayBeWithin(point, distanceM + gait.maxMps() * Math.max(0, atS - timeS));
  }

  void advance(double toS) {
    double strideS = Math.max(STRIDE_S, (toS - timeS) / MOST_STRIDES);
    while (timeS < toS) {
      timeS = Math.min(toS, timeS + strideS);
      gait.spread(particles, timeS, MOST_PARTICLES, random);
      cloud = null;
      if (particles.size() > 2 * PARTICLES) {
        resample(PARTICLES);
      }
    }
  }

  /** Multiplies each weight by the likelihood of its position, and gives their new sum. */
  double weigh(ToDoubleFunction<Vec2> likelihood) {
    particles.forEach(one -> one.weight *= likelihood.applyAsDouble(one.position));
    return Resampling.weight(particles);
  }

  /** Gives a share of the weight to other particles, which are at this time or an earlier one. */
  void mixIn(List<Particle> fresh, double share) {
    if (share == 1) {
      particles = fresh;
    } else if (!fresh.isEmpty()) {
      particles.forEach(particle -> particle.weight *= 1 - share);
      fresh.forEach(particle -> particle.weight *= share);
      particles.addAll(fresh);
    }
    cloud = null;
  }

  /** Particles of an earlier time, brought up to this one. */
  List<Particle> caughtUp(List<Particle> earlier) {
    List<Particle> moved = new ArrayList<>(earlier);
    gait.spread(moved, timeS, MOST_PARTICLES, random);
    return moved;
  }

  /** Brings the weights back to a sum of 1, and resamples if they are too uneven or too many. */
  void settle(int count) {
    double sum = Resampling.weight(particles);
    double heaviest = 0;
    for (Particle particle : particles) {
      particle.weight /= sum;
      heaviest = Math.max(heaviest, particle.weight);
    }
    if (heaviest > HEAVIEST || particles.size() > 2 * PARTICLES) {
      resample(count);
    }
  }

  PossiblePaths paths(double stepS, int steps, Predicate<Vec2> hidden) {
    List<Particle> walkers = Resampling.of(particles, PossiblePaths.MOST, model, timeS, random);
    return new PathSampling(gait, random).walk(walkers, timeS, stepS, steps, hidden);
  }

  /** Copies of the particles at a later time. Asking changes nothing that follows. */
  List<Particle> at(double laterS) {
    List<Particle> moved = new ArrayList<>(particles.stream().map(Particle::copy).toList());
    gait.spread(moved, laterS, MOST_PARTICLES, new SplittableRandom(model.seed()));
    return moved;
  }

  private void resample(int count) {
    particles = Resampling.of(particles, count, model, timeS, random);
    double jitterMps = SPEED_JITTER_SHARE * (gait.maxMps() - gait.minMps());
    for (Particle particle : particles) {
      particle.moveTo(particle.offsetM + JITTER_SHARE * model.errorM() * random.nextGaussian());
      particle.speedMps =
          Math.max(
              gait.minMps(),
              Math.min(gait.maxMps(), particle.speedMps + jitterMps * random.nextGaussian()));
      particle.untilStopS = gait.drawUntilStopS(random);
    }
    cloud = null;
  }
}
