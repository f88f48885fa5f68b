package org.lomoro.camera;

import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;

/** A camera's optical frame on the map at one moment, and how it moves and turns there. */
@Internal
public record Viewpoint(Placement optical, Vec3 velocityMps, Vec3 turnRadPerS) {
  public static Viewpoint still(Placement optical) {
    return new Viewpoint(optical, Vec3.ZERO, Vec3.ZERO);
  }

  Placement after(double spanS) {
    return optical.nudged(velocityMps.times(spanS), turnRadPerS.times(spanS));
  }
}
