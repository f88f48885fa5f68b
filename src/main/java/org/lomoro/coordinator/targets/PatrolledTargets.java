package org.lomoro.coordinator.targets;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.lomoro.coordinator.events.Journal;
import org.lomoro.coordinator.targets.PatrolledTarget.PatrolTerms;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.mission.Event;
import org.lomoro.mission.Measurement;
import org.lomoro.mission.TargetEntry;
import org.lomoro.mission.Telemetry;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.TargetSpec;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.tracking.belief.BeliefModel;
import org.lomoro.tracking.belief.RoadBelief;

/** The targets under the patrol rule, kept up to date by all that every cruising sensor reports. */
@Internal
public final class PatrolledTargets {
  /** A sensor's silence is counted each time that it may have gone this share of its range. */
  private static final double STRIDE_SHARE = 0.1;

  /** After lost reports, the silence at the next one counts for no more than so many strides. */
  private static final double MOST_STRIDES = 3;

  private final Scenario scenario;
  private final Timetable timetable;
  private final BeliefModel model;
  private final Journal journal;
  private final Map<String, PatrolledTarget> targets = new LinkedHashMap<>();
  private final Map<String, PatrolSensor> sensors = new HashMap<>();
  private BiFunction<String, Double, List<Vec2>> undecided = (vehicle, timeS) -> List.of();

  PatrolledTargets(Scenario scenario, Timetable timetable, Journal journal) {
    this.timetable = timetable;
    this.scenario = scenario;
    this.journal = journal;
    model = BeliefModel.of(scenario);
  }

  public Collection<PatrolledTarget> all() {
    return Collections.unmodifiableCollection(targets.values());
  }

  /** Those that are believed in, and will be due for a look before they leave. */
  public List<PatrolledTarget> owedLooks() {
    return targets.values().stream()
        .filter(one -> one.isConfirmed() && one.dueS() < timetable.leavesS(one.id()))
        .toList();
  }

  public BeliefModel model() {
    return model;
  }

  /** Whether this vehicle has lately reported nothing where targets must have been. */
  public boolean seemsBlind(String vehicle, double nowS) {
    return sensors.containsKey(vehicle) && sensors.get(vehicle).seemsBlind(nowS);
  }

  boolean contains(String id) {
    return targets.containsKey(id);
  }

  Optional<PatrolledTarget> target(String id) {
    return Optional.ofNullable(targets.get(id));
  }

  /** Takes what tells, for a vehicle and a time, where it sees things that are not yet matched. */
  void allowFor(BiFunction<String, Double, List<Vec2>> places) {
    undecided = places;
  }

  /**
   * Enters a target, with what is remembered of it; false if it is on no road, and may not be. One
   * that the scenario does not list is held to the least risk that it states.
   *
   * @param anywhere whether it may be off the roads, as a saved or a tagged one may
   */
  boolean enter(TargetEntry entry, double lastLookS, int detections, boolean anywhere) {
    Optional<TargetSpec> spec = timetable.spec(entry.id());
    PatrolTerms terms =
        new PatrolTerms(
            spec.map(TargetSpec::priority).orElse(TargetSpec.DEFAULT_PRIORITY),
            spec.map(TargetSpec::risk)
                .orElseGet(
                    () ->
                        scenario.targets().stream()
                            .mapToDouble(TargetSpec::risk)
                            .min()
                            .orElse(TargetSpec.DEFAULT_RISK)));
    double stopEveryS = spec.map(TargetSpec::stopEveryS).orElse(Double.POSITIVE_INFINITY);
    boolean modelled = spec.map(TargetSpec::startsOnALane).orElse(true);
    Optional<RoadBelief> belief =
        modelled ? RoadBelief.of(model, entry, stopEveryS) : Optional.empty();
    if (belief.isEmpty() && (anywhere || !modelled) && entry.position().isFinite()) {
      belief = Optional.of(RoadBelief.ofWayward(model, entry, stopEveryS));
    }
    PassingLooks looks = new PassingLooks(model, scenario.monitorS(), lastLookS);
    belief.ifPresent(
        one -> targets.put(entry.id(), new PatrolledTarget(entry, terms, one, looks, detections)));
    return belief.isPresent();
  }

  boolean remove(String id) {
    return targets.remove(id) != null;
  }

  /** Takes a measurement of one of these targets; gives the reason if it had to be dropped. */
  Optional<String> see(String id, Measurement seen, double nowS) {
    PatrolledTarget target = targets.get(id);
    boolean wasLost = target.isLost();
    double unseenS = nowS - target.lastSeenS();
    if (!target.see(seen, nowS)) {
      boolean afield = model.roads().near(seen.position(), model.toleranceM()).isEmpty();
      return Optional.of(afield ? "detection away from every road" : TargetRegistry.MISFIT);
    }
    if (seen.sourceKind() == Measurement.SourceKind.VEHICLE) {
      PatrolSensor sensor = sensor(seen.source());
      target.looks().count(seen.source(), sensor.cruisesFromS(), sensor.reportedS());
    }
    if (wasLost && !target.isLost()) {
      tell(target, Event.Kind.TARGET_FOUND, "found after %.1f s unseen", unseenS, nowS);
    }
    return Optional.empty();
  }

  /** Notes that a vehicle's sensor works, whichever target it saw. */
  void heardFrom(String vehicle) {
    sensor(vehicle).detected();
  }

  /** Counts the looks that a report confirms, and clears the beliefs under its sensor. */
  public void hear(Telemetry report, VehicleSpec vehicle, double nowS) {
    PatrolSensor sensor = sensor(report.vehicle());
    if (targets.isEmpty() || !sensor.hear(report)) {
      return;
    }
    double strideS = STRIDE_SHARE * model.sightM() / vehicle.maxSpeedMps();
    double silentS = sensor.takeSilenceS(strideS);
    double forS = Math.min(silentS, MOST_STRIDES * Math.max(strideS, model.periodS()));
    double chance = 1;
    List<Vec2> spared = undecided.apply(report.vehicle(), report.timeS());
    for (PatrolledTarget target : targets.values()) {
      target.looks().count(report.vehicle(), sensor.cruisesFromS(), report.timeS());
      if (forS > 0 && !sensor.seemsBlind(nowS)) {
        double its =
            target.clear(report.position(), vehicle.sensor(), report.timeS(), forS, spared);
        boolean sure = target.isConfirmed() && !target.isLost() && !target.belief().isWayward();
        chance *= sure ? its : 1;
      }
    }
    if (sensor.wasSilent(chance, model.silenceS(), nowS)) {
      journal.add(
          nowS,
          Event.Kind.VEHICLE_UNAVAILABLE,
          report.vehicle(),
          report.vehicle()
              + " reports nothing where targets must be, so others take its patrol. Check its sensor");
    }
  }

  /**
   * Widens the beliefs that have been cleared, and gives the new ids that were false detections.
   */
  List<String> advance(double confirmWithinS, double nowS) {
    for (PatrolledTarget target : targets.values()) {
      boolean wasLost = target.isLost();
      target.widenIfCleared(nowS);
      if (!wasLost && target.isLost()) {
        tell(
            target,
            Event.Kind.TARGET_LOST,
            "on none of the roads where it was expected, so the search is widened; last seen %.1f s ago",
            nowS - target.lastSeenS(),
            nowS);
      }
    }
    return targets.values().stream()
        .filter(
            one -> !one.isConfirmed() && (one.isLost() || nowS > one.enteredS() + confirmWithinS))
        .map(PatrolledTarget::id)
        .toList();
  }

  private void tell(
      PatrolledTarget target, Event.Kind kind, String format, double unseenS, double nowS) {
    if (target.isConfirmed()) {
      journal.add(
          new Event(
              nowS,
              kind,
              target.id(),
              String.format(Locale.ROOT, format, unseenS),
              Map.of("unseen_s", unseenS)));
    }
  }

  private PatrolSensor sensor(String vehicle) {
    return sensors.computeIfAbsent(vehicle, id -> new PatrolSensor());
  }
}
