package org.lomoro.tracking.belief;

import java.util.List;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.scenario.SensorModel;
import org.lomoro.sight.LinesOfSight;

/**
 * One report of a sensor that has not detected a target. It takes weight from the particles that
 * were surely in its view, so a road that was hidden from it has not been searched.
 *
 * @param spared where it has reported something that may yet be put down to the target
 */
record EmptyView(BeliefModel model, Vec3 pose, SensorModel sensor, double atS, List<Vec2> spared) {
  /** Only this share of the range is cleared, since neither the pose nor the map is exact. */
  private static final double CLEARED_SHARE = 0.96;

  /** One pass leaves at least this share of a particle's weight: the sensor may be blind. */
  private static final double BLIND_CHANCE = 0.001;

  /** A sensor that stays over a place for this long makes another pass. */
  private static final double PASS_S = 10;

  /** Nothing is cleared within this share of the range of what may turn out to be the target. */
  private static final double SPARED_SHARE = 0.6;

  /** It says nothing of what is farther than this from under the sensor. */
  double reachM() {
    return CLEARED_SHARE * model.lines().farthestM(sensor, pose);
  }

  /** Weighs particles by a silence of this length, and gives the weight that is left of 1. */
  double fade(List<Particle> particles, double forS) {
    LinesOfSight lines = model.lines();
    double reachM = reachM();
    double detectedShare = 1 - model.unseenChance(forS);
    double left = 1;
    for (Particle particle : particles) {
      Vec2 place = particle.position;
      double offM = place.distanceTo(pose.xy());
      if (offM <= reachM && !isSpared(place)) {
        double inView = lines.sureChance(sensor, pose, place);
        if (inView > 0 && offM <= CLEARED_SHARE * lines.rangeM(sensor, pose, place)) {
          left -= fade(particle, 1 - detectedShare * inView);
        }
      }
    }
    return left;
  }

  private boolean isSpared(Vec2 particle) {
    for (Vec2 place : spared) {
      if (place.distanceTo(particle) <= SPARED_SHARE * model.sightM()) {
        return true;
      }
    }
    return false;
  }

  /** Takes weight from a particle, down to what one pass leaves; returns the weight taken. */
  private double fade(Particle particle, double share) {
    if (atS > particle.passedS + PASS_S) {
      particle.passedS = atS;
      particle.passLeft = 1;
    }
    double kept = Math.max(share, Math.min(1, BLIND_CHANCE / particle.passLeft));
    double taken = particle.weight * (1 - kept);
    particle.passLeft *= kept;
    particle.weight -= taken;
    return taken;
  }
}
