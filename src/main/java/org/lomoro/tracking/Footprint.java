package org.lomoro.tracking;

import java.util.List;
import java.util.stream.IntStream;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.scenario.SensorModel;
import org.lomoro.sight.LinesOfSight;
import org.lomoro.tracking.belief.RoadBelief;

/**
 * An airborne sensor's pose at one time.
 *
 * @param undecided where it sees things that may yet be put down to a target
 */
record Footprint(
    String vehicle,
    double timeS,
    Vec3 pose,
    SensorModel sensor,
    LinesOfSight lines,
    List<Vec2> undecided) {
  /** A report of a sensor's pose stands for its silence over at most this long. */
  static final double PERIOD_S = 0.25;

  /** A way is tested at places no farther apart than this, which is the width of an archway. */
  private static final double CLEAR_STEP_M = 3;

  Vec2 position() {
    return pose.xy();
  }

  /** Its radius on the ground that is under the sensor. */
  double rangeM() {
    return lines.rangeM(sensor, lines.aboveGroundM(pose));
  }

  /** 0 for a place that anything may hide, so that the silence says nothing of it. */
  double chance(Vec2 point) {
    return lines.sureChance(sensor, pose, point);
  }

  /** Whether nothing hides a way from it, within so far of a place on that way. */
  boolean isClearAlong(List<Vec2> way, Vec2 place, double withinM) {
    if (lines.isOpen()) {
      return true;
    }
    Polyline line = new Polyline(way);
    double middleM = line.project(place);
    int steps = 1 + (int) (withinM / CLEAR_STEP_M);
    return IntStream.rangeClosed(-steps, steps)
        .allMatch(i -> chance(line.at(middleM + withinM * i / steps)) == 1);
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
