package org.lomoro.ros.world;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Detection;
import org.lomoro.record.Frame;
import org.lomoro.scenario.SensingSpec;

/**
 * Estimates outside targets from the vehicles' detections. A target is in sight between two that
 * follow closely on each other. At all other times it is hidden, where it was last seen.
 */
final class ReportedPlaces {
  /** A detector may skip a second's frames, or two in a row, without breaking a look. */
  private static final double LEAST_GAP_S = 1;

  private static final double GAP_PERIODS = 3;

  private final double gapS;
  private final Map<String, NavigableMap<Double, Vec2>> places = new HashMap<>();

  ReportedPlaces(SensingSpec sensing) {
    gapS = Math.max(LEAST_GAP_S, GAP_PERIODS / sensing.rateHz()) + 1e-6;
  }

  /** The longest time between two detections of one look. */
  double gapS() {
    return gapS;
  }

  void add(Detection seen) {
    places.computeIfAbsent(seen.target(), id -> new TreeMap<>()).put(seen.timeS(), seen.position());
  }

  void keepOnly(Set<String> targets) {
    places.keySet().retainAll(targets);
  }

  /** The frame with its hidden targets where they were reported. Takes frames in order of time. */
  Frame fill(Frame frame) {
    return places.isEmpty()
        ? frame
        : frame.withTargets(
            frame.targets().stream().map(target -> at(frame.timeS(), target)).toList());
  }

  private Frame.TargetTruth at(double timeS, Frame.TargetTruth target) {
    NavigableMap<Double, Vec2> seen = places.get(target.id());
    Map.Entry<Double, Vec2> before = seen == null ? null : seen.floorEntry(timeS);
    if (before == null || !target.hidden()) {
      return target;
    }
    seen.headMap(before.getKey()).clear();
    Map.Entry<Double, Vec2> after = seen.ceilingEntry(timeS);
    double spanS = after == null ? Double.POSITIVE_INFINITY : after.getKey() - before.getKey();
    if (spanS == 0 || spanS > gapS) {
      return new Frame.TargetTruth(target.id(), before.getValue(), "", spanS > gapS);
    }
    Vec2 between = before.getValue().lerp(after.getValue(), (timeS - before.getKey()) / spanS);
    return new Frame.TargetTruth(target.id(), between, "");
  }
}
