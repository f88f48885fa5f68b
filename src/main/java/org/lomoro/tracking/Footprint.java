package org.lomoro.tracking;

import java.util.List;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.scenario.SensorModel;
import org.lomoro.tracking.belief.RoadBelief;

/**
 * An airborne sensor's pose at one time.
 *
 * @param undecided where it sees things that may yet be put down to a target
 */
record Footprint(
    String vehicle, double timeS, Vec3 pose, SensorModel sensor, List<Vec2> undecided) {
  /** A report of a sensor's pose stands for its silence over at most this long. */
  static final double PERIOD_S = 0.25;

  Vec2 position() {
    return pose.xy();
  }

  double rangeM() {
    return sensor.rangeM(pose.z());
  }

  double chance(Vec2 point) {
    return sensor.chance(pose, point);
  }

  /** Whether it may be seeing a target that is expected at this place. */
  boolean mayShow(Vec2 expected) {
    return undecided.stream()
        .anyMatch(place -> place.distanceTo(expected) < TrackerTuning.OVER_SHARE * rangeM());
  }

  /** Tells a belief that the sensor saw nothing of its target. */
  void clear(RoadBelief belief) {
    belief.clear(pose, sensor, timeS, PERIOD_S, undecided);
  }
}
