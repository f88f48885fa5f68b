package org.lomoro.scenario;

import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;

/**
 * What one vehicle's sensor can see of level, open ground at z = 0. The planner, the tracker, the
 * executor and the simulator all ask this through {@code LinesOfSight}, which adds the landscape,
 * so that they agree on it. Missed detections and noise are {@link SensingSpec}'s, and come on top.
 * An implementation is an immutable value.
 */
@Internal
public interface SensorModel {
  /**
   * The chance, from 0 to 1, that a point on the ground is in view from a pose. It is 0 beyond
   * {@link #rangeM}.
   */
  double chance(Vec3 pose, Vec2 point);

  /**
   * The radius of its footprint on open ground, from a height. It may grow with height and then
   * shrink, to 0, but it never grows again.
   */
  double rangeM(double heightM);

  /** The greatest {@link #rangeM} from any height up to this one. */
  default double farthestM(double highestM) {
    return rangeM(highestM);
  }

  /** The least {@link #rangeM} from any height between these two. */
  default double leastM(double lowestM, double highestM) {
    return Math.min(rangeM(lowestM), rangeM(highestM));
  }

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

  /**
   * A camera: it sees what is within an angle of straight down, and within a slant range.
   *
   * @param halfAngleRad above 0, and less than a right angle
   */
  record Cone(double halfAngleRad, double slantM) implements SensorModel {
    @Override
    public double chance(Vec3 pose, Vec2 point) {
      double rangeM = rangeM(pose.z());
      return rangeM > 0 && pose.xy().distanceTo(point) <= rangeM ? 1 : 0;
    }

    @Override
    public double rangeM(double heightM) {
      return heightM > 0 && heightM < slantM
          ? Math.min(
              heightM * StrictMath.tan(halfAngleRad),
              Math.sqrt(slantM * slantM - heightM * heightM))
          : 0;
    }

    @Override
    public double farthestM(double highestM) {
      return rangeM(Math.min(highestM, bestHeightM()));
    }

    /** The height from which its footprint is widest. */
    public double bestHeightM() {
      return slantM * StrictMath.cos(halfAngleRad);
    }
  }
}
