package org.lomoro.tracking.belief;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;

/** The shape of a belief's particles, for as long as they stay where they are. */
final class Cloud {
  /** The mean of unit directions is this long only if all but one in two hundred agree. */
  private static final double AGREED = 0.99;

  private final List<Particle> particles;
  private final Box box;

  Cloud(List<Particle> particles) {
    this.particles = particles;
    box = Box.round(() -> particles.stream().map(particle -> particle.position).iterator());
  }

  /** False only if no particle is within this distance of a point. */
  boolean mayBeWithin(Vec2 point, double distanceM) {
    return point.x() >= box.low().x() - distanceM
        && point.x() <= box.high().x() + distanceM
        && point.y() >= box.low().y() - distanceM
        && point.y() <= box.high().y() + distanceM;
  }

  double nearestM(Vec2 point) {
    double leastM = Double.POSITIVE_INFINITY;
    for (Particle particle : particles) {
      leastM = Math.min(leastM, particle.position.distanceTo(point));
    }
    return leastM;
  }

  /** The place of the heaviest particle. */
  Vec2 likeliest() {
    return Collections.max(particles, Comparator.comparingDouble(one -> one.weight)).position;
  }

  /** The direction of travel, if the particles agree on it; otherwise zero. */
  Vec2 agreedDirection() {
    Vec2 mean = Vec2.ZERO;
    for (Particle particle : particles) {
      mean = mean.plus(particle.direction().times(particle.weight));
    }
    return mean.norm() >= AGREED ? mean.unit() : Vec2.ZERO;
  }
}
