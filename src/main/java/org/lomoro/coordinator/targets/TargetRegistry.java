package org.lomoro.coordinator.targets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.lomoro.coordinator.events.Journal;
import org.lomoro.coordinator.events.Triggers;
import org.lomoro.input.Internal;
import org.lomoro.mission.Detection;
import org.lomoro.mission.Event;
import org.lomoro.mission.Measurement;
import org.lomoro.mission.TargetEntry;
import org.lomoro.mission.Telemetry;
import org.lomoro.mission.TrackNotes;
import org.lomoro.mission.TrackReport;
import org.lomoro.planner.Margins;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.TargetSpec;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.scenario.WatchRule;
import org.lomoro.tracking.Forecast;
import org.lomoro.tracking.Tracks;

/** Keeps the targets under watch up to date, as they come, are seen, and go (III-D). */
@Internal
public final class TargetRegistry {
  /** Why a measurement that its target cannot have made is dropped. */
  static final String MISFIT = "detection that does not fit its target's track";

  private static final int MOST_TARGETS = 20_000;
  private static final int REMOVED_REMEMBERED = 10_000;

  /** A new id that is lost unconfirmed, or still is after this many T_h, was a false detection. */
  private static final double HORIZONS_TO_CONFIRM = 2;

  private final Scenario scenario;
  private final Margins margins;
  private final Journal journal;
  private final Triggers triggers;
  private final Tracks tracks;
  private final PatrolledTargets patrolled;
  private final Timetable timetable;
  private final Notebook notebook;
  private final Attribution attribution;
  private final Map<String, WatchedTarget> targets = new LinkedHashMap<>();
  private final Set<String> removed = new LinkedHashSet<>();

  /** Why a target is believed in. */
  enum Grounds {
    ANNOUNCEMENT,
    /** Its tag has reported, from wherever it is. */
    TAG,
    /** The scenario lists its id, or association has confirmed it. */
    EVIDENCE,
    /** An unknown stable id was seen, and more detections must confirm it. */
    NEW_ID
  }

  public TargetRegistry(Scenario scenario, Margins margins, Journal journal, Triggers triggers) {
    this.scenario = scenario;
    this.margins = margins;
    this.journal = journal;
    this.triggers = triggers;
    tracks = new Tracks(scenario);
    timetable = new Timetable(scenario);
    patrolled = new PatrolledTargets(scenario, timetable, journal);
    notebook = new Notebook(journal);
    attribution = new Attribution(scenario, this, timetable, notebook);
  }

  /** The targets whose looks are tasks, which is all but the {@link #patrolled} ones. */
  public List<WatchedTarget> all() {
    return List.copyOf(targets.values());
  }

  public Optional<WatchedTarget> target(String id) {
    return Optional.ofNullable(targets.get(id));
  }

  public PatrolledTargets patrolled() {
    return patrolled;
  }

  /** Whether a target is under watch, by either rule. */
  public boolean contains(String id) {
    return targets.containsKey(id) || patrolled.contains(id);
  }

  /** Whether the patrol watches the target of this id, or would if there were one. */
  private boolean isPatrolled(String id) {
    return timetable.spec(id).map(TargetSpec::watch).orElseGet(scenario::unlistedWatch)
        == WatchRule.PATROL;
  }

  public Tracks tracks() {
    return tracks;
  }

  /** Applies the scenario's entries and departures. */
  public void followTimetable(double nowS, double missionStartS) {
    if (timetable.advance(nowS, missionStartS)) {
      targets.replaceAll((id, target) -> target.leavingAt(timetable.leavesS(id)));
    }
    timetable.takeEntries(entry -> add(entry, true, nowS));
    timetable.takeDepartures(id -> remove(id, "it has left", nowS));
  }

  /** Puts a target under watch that was announced, or else whose id was seen. */
  public boolean add(TargetEntry entry, boolean announced, double nowS) {
    Grounds seen = timetable.states(entry.id()) ? Grounds.EVIDENCE : Grounds.NEW_ID;
    return add(entry, announced ? Grounds.ANNOUNCEMENT : seen, nowS);
  }

  /** Puts a new target under watch; false if it is on no road, and may not be. */
  boolean add(TargetEntry entry, Grounds grounds, double nowS) {
    String id = entry.id();
    int detections = grounds == Grounds.NEW_ID ? 0 : Sightings.DETECTIONS_TO_CONFIRM;
    if (contains(id)
        || targets.size() + patrolled.all().size() >= MOST_TARGETS
        || !enter(entry, entry.timeS(), detections, 0, grounds == Grounds.TAG)) {
      return false;
    }
    removed.remove(id);
    if (grounds == Grounds.ANNOUNCEMENT) {
      attribution.announced(entry);
    }
    String news =
        id + (grounds == Grounds.ANNOUNCEMENT ? " entered" : " was seen, and is now a target");
    journal.add(
        new Event(nowS, Event.Kind.TARGET_ADDED, id, news, Map.of("revisit_s", entry.revisitS())));
    triggers.replan(id + " is new");
    return true;
  }

  /** Enters a saved target, with what is remembered of it; false if it cannot be placed. */
  public boolean enter(TargetEntry entry, double lastLookS, int detections, double lostSinceS) {
    boolean entered = enter(entry, lastLookS, detections, lostSinceS, true);
    if (entered) {
      attribution.restored(entry.id());
    }
    return entered;
  }

  private boolean enter(
      TargetEntry entry, double lastLookS, int detections, double lostSinceS, boolean anywhere) {
    String id = entry.id();
    attribution.entered(entry);
    if (isPatrolled(id)) {
      // A state that was saved under the other rule has a track for it.
      tracks.remove(id);
      return patrolled.enter(entry, lastLookS, detections, anywhere);
    }
    if (!tracks.contains(id) && !tracks.add(entry) && !(anywhere && tracks.addWayward(entry))) {
      return false;
    }
    Sightings sightings = new Sightings(lastLookS, detections, Map.of());
    double leavesS = timetable.leavesS(id);
    double neverS = Double.NEGATIVE_INFINITY;
    put(new WatchedTarget(entry, leavesS, sightings, tracks.forecast(id), lostSinceS, neverS));
    return true;
  }

  /** Stops watching a target, and ignores its detections from now on. */
  public void remove(String id, String why, double nowS) {
    removed.add(id);
    if (removed.size() > REMOVED_REMEMBERED) {
      removed.remove(removed.iterator().next());
    }
    forget(id, why, nowS);
  }

  boolean wasRemoved(String id) {
    return removed.contains(id);
  }

  /** Stops watching a target, which a detection may bring back. */
  void forget(String id, String why, double nowS) {
    if (targets.remove(id) != null || patrolled.remove(id)) {
      tracks.remove(id);
      attribution.forget(id);
      notebook.forget(id);
      journal.add(nowS, Event.Kind.TARGET_REMOVED, id, id + " is no longer watched: " + why);
      triggers.replan(id + " is gone");
    }
  }

  /** Asks to be told of each vehicle's measurement, once it has been put down to a target. */
  public void onAttributed(Consumer<Detection> listener) {
    attribution.onAttributed(listener);
  }

  /** Asks to be told why each measurement that is dropped could not be used. */
  public void onDropped(Consumer<String> listener) {
    attribution.onDropped(listener);
  }

  /** A detection as a measurement, with the kind of id that the scenario says it has. */
  public Measurement read(Detection detection) {
    return attribution.read(detection);
  }

  /** Takes a valid measurement. */
  public void take(Measurement measurement, double nowS) {
    attribution.take(measurement, nowS);
  }

  /** Where each target is believed to be. Asking changes nothing. */
  public List<TrackReport> reports(double nowS) {
    List<TrackReport> reports = new ArrayList<>();
    for (WatchedTarget one : targets.values()) {
      Forecast forecast = one.forecast();
      reports.add(
          new TrackReport(
              one.id(),
              forecast.expected().at(nowS),
              forecast.errorAt(nowS),
              tracks.lastSeenS(one.id()),
              one.sightings().confirmed(),
              forecast.lost(),
              tracks.isOffRoad(one.id())));
    }
    patrolled.all().forEach(one -> reports.add(one.report(nowS)));
    return reports;
  }

  public TrackNotes notes(String id) {
    return notebook.of(id);
  }

  /** Gives a target a measurement of it; returns the reason if that had to be dropped. */
  Optional<String> see(String id, Measurement seen, double nowS) {
    if (patrolled.contains(id)) {
      return patrolled.see(id, seen, nowS);
    }
    if (!tracks.accept(id, seen)) {
      return Optional.of(MISFIT);
    }
    Sightings before = targets.get(id).sightings();
    put(
        targets
            .get(id)
            .with(
                seen.sourceKind() == Measurement.SourceKind.VEHICLE
                    ? before.seeing(seen.asDetectionOf(id), margins.gapS())
                    : before.reported()));
    return Optional.empty();
  }

  double lastLookS(String id) {
    return patrolled
        .target(id)
        .map(PatrolledTarget::lastLookS)
        .orElseGet(() -> targets.get(id).sightings().lastLookS());
  }

  void setLastLook(String id, double timeS) {
    patrolled.target(id).ifPresent(one -> one.looks().setLastLook(timeS));
    target(id).ifPresent(one -> put(one.with(one.sightings().lookedAt(timeS))));
    triggers.review();
  }

  /** Takes a vehicle's report, so that its looks in passing count, and what it did not see. */
  public void hear(Telemetry report, VehicleSpec vehicle, double nowS) {
    patrolled.hear(report, vehicle, nowS);
    if (report.state().cruising()) {
      tracks.observe(vehicle.id(), report.timeS(), report.position(), vehicle.sensor());
    }
  }

  /** Counts the look in a vehicle's report, and gives its target if that is under watch. */
  public Optional<WatchedTarget> countLook(Telemetry report) {
    double periodS = 1 / scenario.sensing().rateHz();
    UnaryOperator<Sightings> count =
        seen -> seen.counting(report.vehicle(), report.look(), scenario.monitorS(), periodS);
    String id = report.look().target();
    target(id).ifPresent(target -> put(target.with(count.apply(target.sightings()))));
    return target(id);
  }

  /** Matches the measurements that have come, and brings the forecasts up to date. */
  public void advance(double nowS) {
    attribution.advance(nowS);
    tracks.advance(nowS).stream()
        .filter(
            event -> target(event.subject()).map(one -> one.sightings().confirmed()).orElse(true))
        .forEach(journal::add);
    double confirmWithinS = HORIZONS_TO_CONFIRM * scenario.planner().triggerHorizonS();
    List<String> ghosts = new ArrayList<>(patrolled.advance(confirmWithinS, nowS));
    for (WatchedTarget target : targets.values()) {
      if (target.sightings().confirmed()) {
        notebook.placed(target.id(), tracks.isOffRoad(target.id()), nowS);
      }
      Forecast forecast = tracks.forecast(target.id());
      if (forecast != target.forecast()) {
        if (forecast.lost() && !target.forecast().lost()) {
          triggers.replan(target.id() + " is lost");
        }
        put(target.with(forecast, nowS));
        triggers.review();
      }
      if (!target.sightings().confirmed()
          && (forecast.lost() || nowS > target.entry().timeS() + confirmWithinS)) {
        ghosts.add(target.id());
      }
    }
    for (PatrolledTarget target : patrolled.all()) {
      notebook.placed(target.id(), target.isConfirmed() && target.belief().isOffRoad(), nowS);
    }
    ghosts.forEach(id -> forget(id, "it was never seen again", nowS));
  }

  /** The mission's age up to which the timetable was followed. */
  public double timetableS() {
    return timetable.ageS();
  }

  /** The targets that detections must not bring back. */
  public List<String> removed() {
    return List.copyOf(removed);
  }

  /** Goes on from a state that was saved at {@code savedS}. */
  public void resume(double savedS, double timetableS, List<String> gone) {
    timetable.skipTo(timetableS);
    attribution.resume(savedS);
    removed.addAll(gone);
  }

  private void put(WatchedTarget target) {
    targets.put(target.id(), target);
  }
}
