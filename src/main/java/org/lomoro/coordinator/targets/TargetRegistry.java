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
import org.lomoro.mission.TrackReport;
import org.lomoro.planner.Margins;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.TargetSpec;
import org.lomoro.scenario.WatchRule;
import org.lomoro.tracking.Forecast;
import org.lomoro.tracking.Tracks;

/** Keeps the targets under watch up to date, as they come, are seen, and go (III-D). */
@Internal
public final class TargetRegistry {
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
  private final IdAdmission admission = new IdAdmission();
  private final Map<String, WatchedTarget> targets = new LinkedHashMap<>();
  private final Set<String> removed = new LinkedHashSet<>();
  private Consumer<Detection> attributed = detection -> {};
  private Consumer<String> dropped = cause -> {};

  public TargetRegistry(Scenario scenario, Margins margins, Journal journal, Triggers triggers) {
    this.scenario = scenario;
    this.margins = margins;
    this.journal = journal;
    this.triggers = triggers;
    tracks = new Tracks(scenario);
    timetable = new Timetable(scenario);
    patrolled = new PatrolledTargets(scenario, timetable, journal);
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

  /** Puts a new target under watch; false if it is on no road. */
  public boolean add(TargetEntry entry, boolean announced, double nowS) {
    String id = entry.id();
    int detections = announced || timetable.states(id) ? Sightings.DETECTIONS_TO_CONFIRM : 0;
    if (contains(id)
        || targets.size() + patrolled.all().size() >= MOST_TARGETS
        || !enter(entry, entry.timeS(), detections, 0)) {
      return false;
    }
    removed.remove(id);
    String news = id + (announced ? " entered" : " was seen, and is now a target");
    journal.add(
        new Event(nowS, Event.Kind.TARGET_ADDED, id, news, Map.of("revisit_s", entry.revisitS())));
    triggers.replan(id + " is new");
    return true;
  }

  /** Enters a target, with what is remembered of it; false if it has no track and is on no road. */
  public boolean enter(TargetEntry entry, double lastLookS, int detections, double lostSinceS) {
    String id = entry.id();
    if (isPatrolled(id)) {
      // A state that was saved under the other rule has a track for it.
      tracks.remove(id);
      return patrolled.enter(entry, lastLookS, detections);
    }
    if (!tracks.contains(id) && !tracks.add(entry)) {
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

  private void forget(String id, String why, double nowS) {
    if (targets.remove(id) != null || patrolled.remove(id)) {
      tracks.remove(id);
      journal.add(nowS, Event.Kind.TARGET_REMOVED, id, id + " is no longer watched: " + why);
      triggers.replan(id + " is gone");
    }
  }

  /** Asks to be told of each vehicle's measurement, once it has been put down to a target. */
  public void onAttributed(Consumer<Detection> listener) {
    attributed = attributed.andThen(listener);
  }

  /** Asks to be told why each measurement that is dropped could not be used. */
  public void onDropped(Consumer<String> listener) {
    dropped = listener;
  }

  /** A detection as a measurement, with the kind of id that the scenario says it has. */
  public Measurement read(Detection detection) {
    return Measurement.of(detection, Measurement.IdKind.STABLE);
  }

  /** Takes a valid measurement. */
  public void take(Measurement measurement, double nowS) {
    Detection detection = measurement.asDetectionOf(measurement.id());
    see(detection, nowS).ifPresentOrElse(dropped, () -> attributed.accept(detection));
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
              false));
    }
    for (PatrolledTarget one : patrolled.all()) {
      var chances = one.chances(nowS);
      reports.add(
          new TrackReport(
              one.id(),
              chances.likeliest(),
              chances.spreadM(),
              one.lastSeenS(),
              one.isConfirmed(),
              one.isLost(),
              false));
    }
    return reports;
  }

  /** Takes a valid detection; gives the reason if it had to be dropped. */
  public Optional<String> see(Detection detection, double nowS) {
    String id = detection.target();
    if (removed.contains(id)) {
      return Optional.empty();
    }
    patrolled.heardFrom(detection.vehicle());
    if (!contains(id)) {
      if (!timetable.states(id) && !admission.admit(detection, nowS)) {
        return Optional.of("detection in a flood of new ids");
      }
      if (!add(timetable.entryOf(detection), false, nowS)) {
        return Optional.of("detection away from every road");
      }
    }
    if (patrolled.contains(id)) {
      return patrolled.see(detection, nowS)
          ? Optional.empty()
          : Optional.of("detection away from every road");
    }
    if (!tracks.accept(detection)) {
      return Optional.of("detection that does not fit its target's track");
    }
    WatchedTarget target = targets.get(id);
    put(target.with(target.sightings().seeing(detection, margins.gapS())));
    return Optional.empty();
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

  /** Brings the forecasts up to date. */
  public void advance(double nowS) {
    tracks.advance(nowS).stream()
        .filter(
            event -> target(event.subject()).map(one -> one.sightings().confirmed()).orElse(true))
        .forEach(journal::add);
    double confirmWithinS = HORIZONS_TO_CONFIRM * scenario.planner().triggerHorizonS();
    List<String> ghosts = new ArrayList<>(patrolled.advance(confirmWithinS, nowS));
    for (WatchedTarget target : targets.values()) {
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
    admission.restore(savedS);
    removed.addAll(gone);
  }

  private void put(WatchedTarget target) {
    targets.put(target.id(), target);
  }
}
