package org.lomoro.roads;

import java.util.Optional;

/**
 * Whether a road runs on, over or under the ground.
 *
 * @param layer OpenStreetMap's: where roads cross, the one with the greater layer passes above
 */
record Grade(Optional<Stretch.Kind> structure, int layer) {
  static final Grade GROUND = new Grade(Optional.empty(), 0);

  /** A structure on the layer that it has if the map gives none. */
  static Grade of(Stretch.Kind kind) {
    int layer =
        switch (kind) {
          case TUNNEL -> -1;
          case COVERED -> 0;
          case BRIDGE -> 1;
        };
    return new Grade(Optional.of(kind), layer);
  }

  /** Whether it is a bridge or a tunnel. */
  boolean isOffGround() {
    return structure.filter(kind -> kind != Stretch.Kind.COVERED).isPresent();
  }
}
