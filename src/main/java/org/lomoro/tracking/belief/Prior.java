package org.lomoro.tracking.belief;

import java.util.List;
import org.lomoro.input.Internal;

/** A belief's particles as they were before a sighting that may have been of something else. */
@Internal
public final class Prior {
  private final List<Particle> particles;

  Prior(List<Particle> particles) {
    this.particles = copies(particles);
  }

  List<Particle> particles() {
    return copies(particles);
  }

  private static List<Particle> copies(List<Particle> particles) {
    return particles.stream().map(Particle::copy).toList();
  }
}
