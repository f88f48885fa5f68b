package org.lomoro.coordinator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import org.lomoro.mission.Detection;
import org.lomoro.mission.Look;
import org.lomoro.mission.TargetEntry;
import org.lomoro.mission.Trajectory;
import org.lomoro.planner.Task;
import org.lomoro.roads.Lane;
import org.lomoro.tracking.Forecast;

/**
 * One target's deadline. A look counts only as far as detections show that the target was in sight.
 */
final class Watch {
  /** A target that nobody announced is believed in after this many detections. */
  static final int DETECTIONS_TO_CONFIRM = 3;

  final TargetEntry entry;

  /** When the last look ended, or the target entered. */
  double lastLookS;

  int detections;
  Forecast forecast;
  double lostSinceS;

  /** When the scenario says that it leaves. */
  double leavesS = Double.POSITIVE_INFINITY;

  /** When the road taken at the last crossing became known. */
  double roadKnownS = Double.NEGATIVE_INFINITY;

  /** The shortest response time that was reckoned after the look that ended then. */
  private double responseS;

  private double responseFromS = Double.NaN;

  /** The response time on which the escort after the crossing at this lane's end is booked. */
  private double escortResponseS;

  private int escortLane = -1;

  /** The sweeps that wait for a vehicle, and when they were drawn. */
  List<Task> sweeps = List.of();

  double sweptS = Double.NEGATIVE_INFINITY;

  /** Whether a look at it is in progress, and detections are coming. */
  boolean inSight;

  /** How its next look is to be made, if one place will not do. */
  Optional<Acquisition.Timed> acquisition = Optional.empty();

  /** Where a long look is cut besides the fixed times, since a vehicle can stay only until then. */
  final NavigableSet<Double> cutsS = new TreeSet<>();

  private final Map<String, Sighting> sightings = new HashMap<>();

  /** One vehicle's latest unbroken run of detections. */
  private record Sighting(double firstS, double lastS) {}

  Watch(TargetEntry entry, double lastLookS, int detections) {
    this.entry = entry;
    this.lastLookS = lastLookS;
    this.detections = detections;
  }

  String id() {
    return entry.id();
  }

  boolean confirmed() {
    return detections >= DETECTIONS_TO_CONFIRM;
  }

  /** Where to look for it. A vehicle that has it in sight does not run ahead of it. */
  Trajectory aim() {
    return inSight
        ? forecast.expected()
        : acquisition.map(Acquisition.Timed::track).orElse(forecast.aim());
  }

  double dueS() {
    return lastLookS + entry.revisitS();
  }

  /** The least of the response times given since a look, so that the next one is never put off. */
  double steadyResponseS(double lookS, double reckonedS) {
    responseS = lookS == responseFromS ? Math.min(responseS, reckonedS) : reckonedS;
    responseFromS = lookS;
    return responseS;
  }

  /**
   * The response time for the escort after a crossing. It does not grow once the crossing is near:
   * a longer look might not fit its vehicle's plan, and no other could come in time for the
   * crossing.
   */
  double escortResponseS(Lane lane, double reckonedS, boolean near) {
    escortResponseS =
        near && lane.index() == escortLane ? Math.min(escortResponseS, reckonedS) : reckonedS;
    escortLane = lane.index();
    return escortResponseS;
  }

  void see(Detection detection, double gapS) {
    double timeS = detection.timeS();
    Sighting run = sightings.get(detection.vehicle());
    if (!confirmed() && (run == null || timeS > run.lastS)) {
      detections++;
    }
    if (run == null || timeS > run.lastS + gapS) {
      sightings.put(detection.vehicle(), new Sighting(timeS, timeS));
    } else if (timeS >= run.firstS - gapS) {
      sightings.put(
          detection.vehicle(),
          new Sighting(Math.min(run.firstS, timeS), Math.max(run.lastS, timeS)));
    }
  }

  /**
   * Counts a vehicle's look, if it had the target in sight for {@code monitorS}, give or take one
   * detection.
   */
  void credit(String vehicle, Look look, double monitorS, double periodS) {
    Sighting run = sightings.get(vehicle);
    if (run != null
        && Math.min(look.endS(), run.lastS + periodS) - Math.max(look.startS(), run.firstS)
            >= monitorS - 1e-6) {
      lastLookS = Math.max(lastLookS, Math.min(look.endS(), run.lastS));
    }
  }

  /**
   * Since when this vehicle's look has had the target in sight; empty if it has not seen it after
   * {@code sinceS}.
   */
  OptionalDouble inSightSince(String vehicle, Look look, double sinceS) {
    Sighting run = sightings.get(vehicle);
    return run == null || run.lastS < sinceS
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.max(look.startS(), run.firstS));
  }
}
