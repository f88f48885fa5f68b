package org.lomoro.scenario;

import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;

/**
 * What one vehicle's sensor can see. The planner, the tracker, the executor and the simulator all
 * ask this, so that they agree on it. Missed detections and noise are {@link SensingSpec}'s, and
 * come on top. An implementation is an immutable value.
 */
@Internal
public interface SensorModel {
  /**
   * The chance, from 0 to 1, that a point on the ground is in view from a pose. It is 0 beyond
   * {@link #rangeM}.
   */
  double chance(Vec3 pose, Vec2 point);

  /** The radius of its footprint on open ground, from a height. It never shrinks with height. */
  double rangeM(double heightM);

  /** Whether a look may count on a point being in view. */
  default boolean sees(Vec3 pose, Vec2 point) {
    return chance(pose, point) == 1;
  }

  /** The paper's sensor: it sees everything within a horizontal distance, from any height. */
  record Disc(double radiusM) implements SensorModel {
    @Override
    public double chance(Vec3 pose, Vec2 point) {
      return pose.xy().distanceTo(point) <= radiusM ? 1 : 0;
    }

    @Override
    public double rangeM(double heightM) {
      return radiusM;
    }
  }
}
