package org.lomoro.camera;

import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;

/** Chooses the attitude of a gimbal that pitches and yaws: at the look, or else straight down. */
final class GimbalAim {
  /** Straight down, yaw and roll are one turn, and MAVSDK's Euler angles lose the image's top. */
  private static final double STEEPEST_RAD = Math.toRadians(89);

  /**
   * A look that is nearer than this to straight down does not turn the gimbal, which would spin as
   * its target passed underneath.
   */
  private static final double OVERHEAD_RAD = Math.toRadians(3);

  private double yawRad;

  /** Level, which keeps the lens off the ground. */
  Orientation stowed(double headingRad) {
    yawRad = headingRad;
    return Orientation.of(0, 0, yawRad);
  }

  Orientation from(Vec3 camera, double headingRad, Optional<Vec3> look) {
    if (look.isEmpty()) {
      yawRad = headingRad;
      return Orientation.of(0, STEEPEST_RAD, yawRad);
    }
    Vec2 offsetM = look.get().minus(camera).xy();
    double dropM = camera.z() - look.get().z();
    if (Math.atan2(offsetM.norm(), dropM) > OVERHEAD_RAD) {
      yawRad = offsetM.heading();
    }
    double aheadM = offsetM.dot(new Vec2(Math.cos(yawRad), Math.sin(yawRad)));
    return Orientation.of(0, Math.min(STEEPEST_RAD, Math.atan2(dropM, aheadM)), yawRad);
  }
}
