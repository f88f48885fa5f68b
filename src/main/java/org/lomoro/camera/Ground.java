package org.lomoro.camera;

import java.util.Optional;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;
import org.lomoro.terrain.Landscape;

/** The surface on which targets stand. An implementation is an immutable value. */
@Internal
public interface Ground {
  /** The plane on which the map's z is 0. */
  Ground LEVEL = new Level();

  /** The ground of a landscape. */
  static Ground of(Landscape landscape) {
    return landscape.hasTerrain() ? new Hillside(landscape) : LEVEL;
  }

  /** The ground's z under a point. */
  double heightM(Vec3 point);

  /** Where a ray from above the ground first meets it; empty if it never does. */
  Optional<Vec3> hit(Vec3 from, Vec3 direction);

  /** See {@link #LEVEL}. */
  record Level() implements Ground {
    @Override
    public double heightM(Vec3 point) {
      return 0;
    }

    @Override
    public Optional<Vec3> hit(Vec3 from, Vec3 direction) {
      return direction.z() < 0
          ? Optional.of(from.plus(direction.times(-from.z() / direction.z())))
          : Optional.empty();
    }
  }
}
