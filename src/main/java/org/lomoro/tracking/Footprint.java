package org.lomoro.tracking;

import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.scenario.SensorModel;

/** An airborne sensor's pose at one time. */
record Footprint(String vehicle, double timeS, Vec3 pose, SensorModel sensor) {
  Vec2 position() {
    return pose.xy();
  }

  double rangeM() {
    return sensor.rangeM(pose.z());
  }

  double chance(Vec2 point) {
    return sensor.chance(pose, point);
  }
}
