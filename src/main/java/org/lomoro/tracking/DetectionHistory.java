package org.lomoro.tracking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.lomoro.mission.Measurement;

/**
 * One target's recent detections in order of time, each with the estimate that follows from it. A
 * late detection is put in its place and those after it are filtered again, so the estimate does
 * not depend on the order of arrival.
 */
final class DetectionHistory {
  private static final int MOST = 256;
  private static final Comparator<Measurement> ORDER =
      Comparator.comparingDouble(Measurement::timeS).thenComparing(Measurement::source);

  private final double spanS;
  private final List<Measurement> detections = new ArrayList<>();
  private final List<Estimate> estimates = new ArrayList<>();
  private Estimate base;

  /** Takes the estimate before any detection, and how long to wait for late ones. */
  DetectionHistory(Estimate base, double spanS) {
    this.base = base;
    this.spanS = spanS;
  }

  /** False if it is a duplicate, or too old to be put in its place. */
  boolean add(Measurement detection) {
    int found = Collections.binarySearch(detections, detection, ORDER);
    if (found >= 0 || detection.timeS() < base.timeS()) {
      return false;
    }
    int place = -found - 1;
    detections.add(place, detection);
    estimates.subList(Math.min(place, estimates.size()), estimates.size()).clear();
    return true;
  }

  Estimate estimate(RoadFilter filter) {
    Estimate estimate = estimates.isEmpty() ? base : estimates.get(estimates.size() - 1);
    if (estimates.size() == detections.size()) {
      return estimate;
    }
    for (Measurement next : detections.subList(estimates.size(), detections.size())) {
      estimate = filter.update(estimate, next.timeS(), next.position(), next.covariance());
      estimates.add(estimate);
    }
    while (detections.size() > MOST || detections.get(0).timeS() < estimate.timeS() - spanS) {
      double timeS = detections.remove(0).timeS();
      base = estimates.remove(0);
      // Moved on a hair, so that a duplicate of the dropped detection counts as too old.
      base = base.with(Math.nextUp(timeS), base.hypotheses());
    }
    return estimate;
  }
}
