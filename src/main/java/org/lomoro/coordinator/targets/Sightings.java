package org.lomoro.coordinator.targets;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.lomoro.input.Internal;
import org.lomoro.mission.Detection;
import org.lomoro.mission.Look;
import org.lomoro.mission.Telemetry;
import org.lomoro.planner.Margins;

/**
 * What detections have shown of one target. A look counts only as far as they show that the target
 * was in sight.
 *
 * @param lastLookS when the last look ended, or the target entered
 * @param detections how often it has been seen, counted only until it is confirmed
 * @param runs each vehicle's latest unbroken run of detections
 */
@Internal
public record Sightings(double lastLookS, int detections, Map<String, Run> runs) {
  /** A target that nobody announced is believed in after this many detections. */
  static final int DETECTIONS_TO_CONFIRM = 3;

  /** The times of the first and the last detection of a run. */
  public record Run(double firstS, double lastS) {}

  public boolean confirmed() {
    return detections >= DETECTIONS_TO_CONFIRM;
  }

  /** With one more detection, which starts a new run after a silence longer than {@code gapS}. */
  public Sightings seeing(Detection detection, double gapS) {
    double timeS = detection.timeS();
    Run run = runs.get(detection.vehicle());
    Map<String, Run> next = new HashMap<>(runs);
    if (run == null || timeS > run.lastS + gapS) {
      next.put(detection.vehicle(), new Run(timeS, timeS));
    } else if (timeS >= run.firstS - gapS) {
      next.put(
          detection.vehicle(), new Run(Math.min(run.firstS, timeS), Math.max(run.lastS, timeS)));
    }
    boolean counts = !confirmed() && (run == null || timeS > run.lastS);
    return new Sightings(
        lastLookS, detections + (counts ? 1 : 0), Collections.unmodifiableMap(next));
  }

  /** With one more report from a tag or a fixed sensor, which is part of no look. */
  Sightings reported() {
    return confirmed() ? this : new Sightings(lastLookS, detections + 1, runs);
  }

  Sightings lookedAt(double timeS) {
    // The runs that made a later look must not count again.
    return new Sightings(timeS, detections, timeS < lastLookS ? Map.of() : runs);
  }

  /**
   * With a vehicle's look counted, if it had the target in sight for {@code monitorS}, give or take
   * one detection.
   */
  Sightings counting(String vehicle, Look look, double monitorS, double periodS) {
    Run run = runs.get(vehicle);
    boolean counts =
        run != null
            && Math.min(look.endS(), run.lastS + periodS) - Math.max(look.startS(), run.firstS)
                >= monitorS - 1e-6;
    return counts
        ? new Sightings(Math.max(lastLookS, Math.min(look.endS(), run.lastS)), detections, runs)
        : this;
  }

  /** Since when a vehicle's look has had the target in sight; empty if it no longer has. */
  public OptionalDouble inSightSince(Telemetry report, Margins margins, double nowS) {
    Run run = runs.get(report.vehicle());
    return run == null || run.lastS < nowS - margins.gapS() - margins.lagS()
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.max(report.look().startS(), run.firstS));
  }
}
