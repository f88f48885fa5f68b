package org.lomoro.record.log;

import org.lomoro.scenario.CameraSpec;

/** A vehicle's camera, as {@code resolved.json} gives it. */
final class ResolvedCamera {
  private ResolvedCamera() {}

  /** The footprint's radius from a height z is the lesser of z tan(half angle) and the slant's. */
  static Object of(CameraSpec camera) {
    CameraSpec.Mount mount = camera.mount();
    return RecordJson.object(
        "half_angle_deg", camera.cone().map(c -> Math.toDegrees(c.halfAngleRad())).orElse(null),
        "max_range_m", camera.cone().map(c -> c.slantM()).orElse(null),
        "gimbal", camera.gimbal(),
        "mount",
            RecordJson.object(
                "forward_m", mount.offsetM().x(),
                "left_m", mount.offsetM().y(),
                "up_m", mount.offsetM().z(),
                "roll_deg", mount.rollDeg(),
                "pitch_deg", mount.pitchDeg(),
                "yaw_deg", mount.yawDeg()));
  }
}
