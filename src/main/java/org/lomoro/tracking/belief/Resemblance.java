package org.lomoro.tracking.belief;

import java.util.List;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Covariance;
import org.lomoro.tracking.motion.FreeMotion;
import org.lomoro.tracking.motion.Observation;

/**
 * How well a belief accounts for something that is in sight: a kernel estimate of its density at
 * that place, weighed by the velocity.
 *
 * @param unseenS for how long the belief's target has gone unseen
 */
record Resemblance(BeliefModel model, Gait gait, FreeMotion seen, double unseenS) {
  /** A kernel is at least this share of the range wide, since two sensors never quite agree. */
  private static final double LEAST_SHARE = 0.04;

  /** It grows by this share of the top speed, as the particles draw apart, up to this share. */
  private static final double GROWTH_SHARE = 0.12;

  private static final double MOST_SHARE = 0.3;

  /** Beyond so many deviations a kernel gives less than the chance of the unlikely does. */
  private static final double REACH_SIGMAS = 8;

  /** A particle's velocity stands for others within this share of the top speed. */
  private static final double SLACK_SHARE = 0.25;

  /** What is left to a particle with quite another velocity, which may be about to turn. */
  private static final double CONTRARY = 0.02;

  /** The chance that the target is nowhere that its particles are, and that for a wayward one. */
  private static final double UNLIKELY = 0.003;

  private static final double WAYWARD_UNLIKELY = 0.1;

  /** It is then within this many times the way that it can go, and the nearer the likelier. */
  private static final double HASTE = 2;

  /** Particles farther than this from it add nothing. */
  double reachM() {
    return REACH_SIGMAS * kernel().widestM();
  }

  /** The density, for each square metre, that particles at this time give. */
  double of(List<Particle> particles, double timeS) {
    Covariance kernel = kernel();
    double reachM = reachM();
    double sum = 0;
    for (Particle particle : particles) {
      Vec2 off = seen.positionAt(timeS).minus(particle.position);
      if (off.norm() <= reachM) {
        Vec2 velocity =
            particle.stands(timeS) ? Vec2.ZERO : particle.direction().times(particle.speedMps);
        sum +=
            particle.weight
                * model.detectable(particle.position)
                * Observation.density(off, kernel)
                * (CONTRARY + seen.support(velocity, SLACK_SHARE * gait.maxMps()));
      }
    }
    return sum;
  }

  /** The density that comes of its having done the unlikely since it was last seen. */
  double unlikely(Vec2 lastPlace) {
    double wayM = gait.maxMps() * unseenS + model.sightM() / 2;
    Vec2 off = seen.position().minus(lastPlace);
    if (off.norm() > HASTE * wayM + model.toleranceM()) {
      return 0;
    }
    return (gait.wayward() ? WAYWARD_UNLIKELY : UNLIKELY)
        * Observation.density(off, Covariance.round(wayM / 2));
  }

  /** A camera's error is mostly a bias, so more detections are not taken to narrow it. */
  private Covariance kernel() {
    double widthM =
        Math.min(
            MOST_SHARE * model.sightM(),
            LEAST_SHARE * model.sightM() + GROWTH_SHARE * gait.maxMps() * unseenS);
    return seen.newest().error().plus(Covariance.round(widthM));
  }
}
