package org.lomoro.tracking.belief;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.lomoro.geo.Vec2;
import org.lomoro.roads.Lane;
import org.lomoro.roads.LanePosition;
import org.lomoro.tracking.motion.FreeMotion;
import org.lomoro.tracking.motion.Observation;

/**
 * Makes fresh particles for a target that need not be on a lane. Each method's weights add up to 1,
 * and it always gives some.
 */
record WaywardSeeding(BeliefModel model, Gait gait, SplittableRandom random) {
  private static final int MOVING_PER_LANE = 20;
  private static final int STANDING_PER_LANE = 6;
  private static final int ON_TRAILS = 48;

  /** It may be going along any lane within this share of the range. */
  private static final double ALONGSIDE_SHARE = 0.75;

  /** Before its velocity is weighed, the odds that one on a centre line is leaving the roads. */
  private static final double LEAVING_ODDS = 0.03;

  /** It wavers about a lane's direction and about a steady speed by this share of its top speed. */
  private static final double WAVER_SHARE = 0.1;

  /** How many particles are scattered off the roads at once. */
  private static final int SCATTERED = 300;

  /** Half of those lie within this share of the way that it could have gone, since few go far. */
  private static final double SCATTER_SHARE = 0.3;

  /** The share of the weight that those get. The rest has strolled just out of a sensor's range. */
  private static final double ANYWHERE = 0.3;

  /** A stroll goes beyond the range by this share of it, on average. */
  private static final double STROLL_SHARE = 0.6;

  /** Where measurements have it. Its velocity says which lane it follows, if any, or a stop. */
  List<Particle> at(FreeMotion motion, double asideM) {
    Vec2 at = motion.position();
    double errorM = motion.spreadAt(motion.timeS()).widestM();
    List<LanePosition> places = model.roads().near(at, ALONGSIDE_SHARE * model.sightM() + errorM);
    double[] fits =
        places.stream()
            .mapToDouble(place -> place.position().distanceTo(at) / Math.hypot(errorM, asideM))
            .map(sigmas -> Observation.likelihood(sigmas * sigmas))
            .toArray();
    double sum = 0;
    double best = 0;
    for (double fit : fits) {
      sum += fit;
      best = Math.max(best, fit);
    }
    List<Particle> particles = new ArrayList<>();
    for (int i = 0; i < fits.length; i++) {
      alongside(places.get(i), motion, errorM, fits[i] * best / sum, particles);
    }
    across(motion, errorM, particles);
    return Seeding.normalised(particles);
  }

  private void alongside(
      LanePosition place, FreeMotion motion, double errorM, double weight, List<Particle> into) {
    double waverMps = WAVER_SHARE * gait.maxMps();
    double topMps = Math.max(gait.maxMps(), motion.velocity().norm());
    double standing = gait.standingChance();
    for (int i = 0; i < MOVING_PER_LANE + STANDING_PER_LANE; i++) {
      boolean moves = i < MOVING_PER_LANE;
      double share = moves ? (i + random.nextDouble()) / MOVING_PER_LANE : random.nextDouble();
      double speedMps = gait.minMps() + share * (topMps - gait.minMps());
      double support =
          moves
              ? motion.support(place.direction().times(speedMps), waverMps)
              : motion.support(Vec2.ZERO, 0);
      Particle particle =
          particle(
              place.lane(),
              speedMps,
              motion.timeS() + (moves ? 0 : gait.drawStopLeftS(random)),
              weight
                  * support
                  * (moves ? (1 - standing) / MOVING_PER_LANE : standing / STANDING_PER_LANE));
      particle.putOn(
          place.lane(),
          place.offsetM() + errorM * random.nextGaussian(),
          motion.position().minus(place.position()));
      into.add(particle);
    }
  }

  /** On trails, at velocities drawn from the estimate. A very slow one is a stop. */
  private void across(FreeMotion motion, double errorM, List<Particle> into) {
    double spreadMps = motion.velocitySpread().widestM();
    double stands = gait.standingChance() * motion.support(Vec2.ZERO, 0);
    double standing = stands / (stands + 1 - gait.standingChance());
    for (int i = 0; i < ON_TRAILS; i++) {
      boolean moves = i + 0.5 > standing * ON_TRAILS;
      Vec2 velocity = motion.velocity().plus(gaussian(spreadMps));
      into.add(
          particle(
              gait.whims().trail(motion.position().plus(gaussian(errorM)), velocity.heading()),
              moves ? Math.max(gait.minMps(), velocity.norm()) : gait.speedMps(random.nextDouble()),
              motion.timeS() + (moves ? 0 : gait.drawStopLeftS(random)),
              LEAVING_ODDS / ON_TRAILS));
    }
  }

  /**
   * Off the roads. Most lie a little way from somewhere that it may have passed since it was
   * sighted. The rest lie anywhere within reach, the nearer the likelier.
   */
  List<Particle> afield(Prior sighted, Vec2 lastPlace, double nowS) {
    double unseenS = Math.max(0, nowS - sighted.timeS());
    double wayM = gait.maxMps() * unseenS + model.sightM();
    double medianM = Math.min(SCATTER_SHARE * wayM, Math.sqrt(wayM * model.sightM()));
    List<Particle> particles = new ArrayList<>();
    for (int i = 0; i < SCATTERED; i++) {
      double share = (i + random.nextDouble()) / SCATTERED;
      double awayM = Math.min(wayM, medianM * Math.sqrt(share / (1 - share)));
      particles.add(loiterer(lastPlace, awayM, nowS, ANYWHERE / SCATTERED));
    }
    int rounds = 1 + SCATTERED / sighted.particles().size();
    for (int round = 0; round < rounds; round++) {
      for (Particle walker : sighted.particles()) {
        double leftS = sighted.timeS() + Math.min(unseenS, gait.lingerS()) * random.nextDouble();
        gait.walk(walker, leftS, lane -> random.nextInt(Short.MAX_VALUE), random);
        double awayM = model.sightM() * (1 + STROLL_SHARE * random.nextExponential());
        particles.add(
            loiterer(walker.position, awayM, nowS, (1 - ANYWHERE) * walker.weight / rounds));
      }
    }
    return Seeding.normalised(particles);
  }

  /** At a distance from a place, in any direction, and as likely to stand as to move. */
  private Particle loiterer(Vec2 from, double awayM, double nowS, double weight) {
    Vec2 at = from.plus(gaussian(1).unit().times(awayM));
    return particle(
        gait.whims().trail(at, random.nextDouble(2 * Math.PI)),
        gait.speedMps(random.nextDouble()),
        nowS + (random.nextBoolean() ? gait.drawLingerS(random) : 0),
        weight);
  }

  private Particle particle(Lane lane, double speedMps, double movesAtS, double weight) {
    Particle particle = new Particle(lane, 0, speedMps, movesAtS, weight);
    particle.untilStopS = gait.drawUntilStopS(random);
    return particle;
  }

  private Vec2 gaussian(double deviation) {
    return new Vec2(random.nextGaussian(), random.nextGaussian()).times(deviation);
  }
}
