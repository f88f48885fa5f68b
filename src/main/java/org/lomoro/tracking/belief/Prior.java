package org.lomoro.tracking.belief;

import java.util.List;
import org.lomoro.input.Internal;

/** A belief's particles as they were at one time, to go back to. */
@Internal
public final class Prior {
  private final List<Particle> particles;
  private final double timeS;

  Prior(List<Particle> particles, double timeS) {
    this.particles = copies(particles);
    this.timeS = timeS;
  }

  double timeS() {
    return timeS;
  }

  List<Particle> particles() {
    return copies(particles);
  }

  private static List<Particle> copies(List<Particle> particles) {
    return particles.stream().map(Particle::copy).toList();
  }
}
