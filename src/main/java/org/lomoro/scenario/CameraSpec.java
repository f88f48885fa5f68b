package org.lomoro.scenario;

import java.util.Optional;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;

/**
 * The camera that a vehicle carries.
 *
 * @param cone what it sees; empty if the scenario states a sensor range in its place
 * @param gimbal whether it is pointed at each look. Otherwise it turns and tilts with the vehicle
 */
@Internal
public record CameraSpec(Optional<SensorModel.Cone> cone, boolean gimbal, Mount mount) {
  /**
   * Where a camera sits on its vehicle, and where it looks. The angles are those of REP 103: it is
   * turned left by the yaw, then down by the pitch, then clockwise about its own axis by the roll.
   *
   * @param offsetM forward, left and up from the vehicle's centre
   */
  public record Mount(Vec3 offsetM, double rollDeg, double pitchDeg, double yawDeg) {
    /** How far from straight down it looks, while its vehicle is level. */
    public double tiltDeg() {
      return Math.abs(90 - pitchDeg);
    }
  }
}
