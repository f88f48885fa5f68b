package org.lomoro.coordinator.targets;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.TreeSet;
import org.lomoro.tracking.belief.BeliefModel;

/**
 * Counts the looks at one patrolled target. A look is one cruising vehicle's unbroken run of
 * detections that spans {@code monitorS}, whatever that vehicle was sent for.
 */
final class PassingLooks {
  private static final double ROUNDING_S = 1e-6;

  private final BeliefModel model;
  private final double monitorS;

  /** By vehicle, the times of its recent detections. They may arrive in any order. */
  private final Map<String, NavigableSet<Double>> detectedS = new TreeMap<>();

  private double lastLookS;

  PassingLooks(BeliefModel model, double monitorS, double lastLookS) {
    this.model = model;
    this.monitorS = monitorS;
    this.lastLookS = lastLookS;
  }

  /** When the last look ended, or the target entered. */
  double lastLookS() {
    return lastLookS;
  }

  /** Takes over the last look of another target, which this one is or may be. */
  void setLastLook(double timeS) {
    if (timeS < lastLookS) {
      // The runs that made the later look must not count again.
      detectedS.clear();
    }
    lastLookS = timeS;
  }

  /** Notes a detection, and says whether it begins a sighting. */
  boolean see(String vehicle, double timeS) {
    NavigableSet<Double> times = detectedS.computeIfAbsent(vehicle, id -> new TreeSet<>());
    boolean begins = times.isEmpty() || timeS > times.last() + model.silenceS();
    times.add(timeS);
    times.headSet(times.last() - monitorS - 2 * model.silenceS()).clear();
    return begins;
  }

  /**
   * Counts a vehicle's latest run, as far as it lies within a time in which the vehicle cruised.
   */
  void count(String vehicle, double fromS, double toS) {
    NavigableSet<Double> times = detectedS.get(vehicle);
    Double endS = times == null ? null : times.floor(toS);
    if (endS != null
        && endS > lastLookS
        && endS - Math.max(fromS, runStartS(times, endS, model.gapS())) >= monitorS - ROUNDING_S) {
      lastLookS = endS;
    }
  }

  /** By vehicle, for those that have the target in sight: when its look will surely count. */
  Map<String, Double> doneS(double nowS) {
    Map<String, Double> doneS = new HashMap<>();
    detectedS.forEach(
        (vehicle, times) ->
            inSightSinceS(times, nowS)
                .ifPresent(
                    sinceS ->
                        doneS.put(
                            vehicle,
                            lastLookS > sinceS ? lastLookS : sinceS + monitorS + model.periodS())));
    return doneS;
  }

  /** A vehicle that has the target in sight; empty if none has. */
  String watcher(double nowS) {
    return detectedS.entrySet().stream()
        .filter(entry -> inSightSinceS(entry.getValue(), nowS).isPresent())
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse("");
  }

  /** A gap that late detections may yet fill does not break the run. */
  private OptionalDouble inSightSinceS(NavigableSet<Double> times, double nowS) {
    if (nowS > times.last() + model.silenceS()) {
      return OptionalDouble.empty();
    }
    Double settledS = times.ceiling(Math.min(times.last(), nowS - model.delayS()));
    return OptionalDouble.of(runStartS(times, settledS, model.gapS()));
  }

  private static double runStartS(NavigableSet<Double> times, double endS, double gapS) {
    double startS = endS;
    for (double earlierS : times.headSet(endS, false).descendingSet()) {
      if (startS - earlierS > gapS) {
        break;
      }
      startS = earlierS;
    }
    return startS;
  }
}
