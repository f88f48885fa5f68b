package org.lomoro.coordinator;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Detection;
import org.lomoro.mission.Event;
import org.lomoro.mission.Look;
import org.lomoro.mission.StatedStarts;
import org.lomoro.mission.TargetEntry;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.TargetSpec;
import org.lomoro.tracking.Forecast;
import org.lomoro.tracking.Tracks;

/** The targets under watch: their tracks and deadlines, and their coming and going (III-D). */
final class Roster {

  private static final int MOST_TARGETS = 20_000;
  private static final int REMOVED_REMEMBERED = 10_000;

  /**
   * A new id that is lost before it is confirmed, or unconfirmed after this many T_h, was a false
   * detection.
   */
  private static final double HORIZONS_TO_CONFIRM = 2;

  private final Scenario scenario;
  private final Margins margins;
  private final Journal journal;
  private final Triggers triggers;
  private final Tracks tracks;
  private final Map<String, Watch> watches = new LinkedHashMap<>();
  private final Set<String> removed = new LinkedHashSet<>();
  private final Map<String, TargetSpec> specs = new HashMap<>();
  private final Deque<TargetEntry> entries;
  private final Deque<TargetSpec> departures;
  private double timetableS = -1;
  private double startedS = Double.POSITIVE_INFINITY;
  private final NewIds newIds = new NewIds();

  Roster(Scenario scenario, Margins margins, Journal journal, Triggers triggers) {
    this.scenario = scenario;
    this.margins = margins;
    this.journal = journal;
    this.triggers = triggers;
    tracks = new Tracks(scenario);
    scenario.targets().forEach(spec -> specs.put(spec.id(), spec));
    entries =
        new ArrayDeque<>(
            StatedStarts.of(scenario).stream()
                .sorted(Comparator.comparingDouble(TargetEntry::timeS))
                .toList());
    departures =
        new ArrayDeque<>(
            scenario.targets().stream()
                .sorted(Comparator.comparingDouble(TargetSpec::leaveS))
                .toList());
  }

  Collection<Watch> watches() {
    return watches.values();
  }

  Optional<Watch> watch(String id) {
    return Optional.ofNullable(watches.get(id));
  }

  Tracks tracks() {
    return tracks;
  }

  /** Applies the scenario's entries and departures, whose times count from the mission's start. */
  void followTimetable(double nowS, double missionStartS) {
    timetableS = nowS - missionStartS + 1e-6;
    if (startedS != missionStartS) {
      startedS = missionStartS;
      watches.values().forEach(this::noteDeparture);
    }
    while (!entries.isEmpty() && entries.peek().timeS() <= timetableS) {
      TargetEntry stated = entries.poll();
      if (!watches.containsKey(stated.id())) {
        add(
            new TargetEntry(
                stated.id(),
                startedS + stated.timeS(),
                stated.position(),
                stated.direction(),
                startedS + stated.movesAtS(),
                stated.minSpeedMps(),
                stated.maxSpeedMps(),
                stated.stopForS(),
                stated.revisitS()),
            true,
            nowS);
      }
    }
    while (!departures.isEmpty() && departures.peek().leaveS() <= timetableS) {
      remove(departures.poll().id(), "it has left", nowS);
    }
  }

  private void noteDeparture(Watch watch) {
    TargetSpec spec = specs.get(watch.id());
    if (spec != null && spec.leaveS() > timetableS) {
      watch.leavesS = startedS + spec.leaveS();
    }
  }

  /** Puts a target under watch; false if it is on no road. */
  boolean add(TargetEntry entry, boolean announced, double nowS) {
    if (watches.size() >= MOST_TARGETS || !tracks.add(entry)) {
      return false;
    }
    removed.remove(entry.id());
    Watch watch =
        new Watch(
            entry,
            entry.timeS(),
            announced || specs.containsKey(entry.id()) ? Watch.DETECTIONS_TO_CONFIRM : 0);
    watch.forecast = tracks.forecast(entry.id());
    noteDeparture(watch);
    watches.put(entry.id(), watch);
    journal.add(
        new Event(
            nowS,
            Event.Kind.TARGET_ADDED,
            entry.id(),
            entry.id() + (announced ? " entered" : " was seen, and is now a target"),
            Map.of("revisit_s", entry.revisitS())));
    triggers.replan(entry.id() + " is new");
    return true;
  }

  /** Stops watching a target, and ignores its detections from now on. */
  void remove(String id, String why, double nowS) {
    removed.add(id);
    if (removed.size() > REMOVED_REMEMBERED) {
      removed.remove(removed.iterator().next());
    }
    forget(id, why, nowS);
  }

  private void forget(String id, String why, double nowS) {
    if (watches.remove(id) != null) {
      tracks.remove(id);
      journal.add(nowS, Event.Kind.TARGET_REMOVED, id, id + " is no longer watched: " + why);
      triggers.replan(id + " is gone");
    }
  }

  /** Takes a valid detection; gives the reason if it had to be dropped. */
  Optional<String> see(Detection detection, Member from, double nowS) {
    if (removed.contains(detection.target())) {
      return Optional.empty();
    }
    if (!watches.containsKey(detection.target())) {
      if (!specs.containsKey(detection.target()) && !newIds.admit(detection, nowS)) {
        return Optional.of("detection in a flood of new ids");
      }
      if (!add(entryOf(detection), false, nowS)) {
        return Optional.of("detection away from every road");
      }
    }
    if (!tracks.accept(detection)) {
      return Optional.of("detection that does not fit its target's track");
    }
    watches.get(detection.target()).see(detection, margins.gapS());
    if (from.telemetry.look().target().equals(detection.target())) {
      credit(from);
    }
    return Optional.empty();
  }

  /**
   * A target that the scenario does not describe is taken to be as hard as the hardest that it
   * does.
   */
  private TargetEntry entryOf(Detection detection) {
    List<TargetSpec> like =
        specs.containsKey(detection.target())
            ? List.of(specs.get(detection.target()))
            : scenario.targets();
    return new TargetEntry(
        detection.target(),
        detection.timeS(),
        detection.position(),
        Vec2.ZERO,
        detection.timeS(),
        like.stream().mapToDouble(TargetSpec::minSpeedMps).min().orElse(0.5),
        like.stream().mapToDouble(TargetSpec::maxSpeedMps).max().orElse(2),
        like.stream().mapToDouble(TargetSpec::stopForS).max().orElse(0),
        like.stream()
            .mapToDouble(TargetSpec::revisitS)
            .min()
            .orElse(2 * scenario.planner().triggerHorizonS()));
  }

  /** Counts the look in a vehicle's latest report, or notes that it is sweeping for its target. */
  void credit(Member member) {
    Look look = member.telemetry.look();
    Watch watch = watches.get(look.target());
    if (watch == null) {
      return;
    }
    watch.credit(member.id(), look, scenario.monitorS(), 1 / scenario.sensing().rateHz());
    watch
        .acquisition
        .filter(timed -> timed.forecast() == watch.forecast)
        .filter(timed -> look.endS() >= timed.startS() - margins.leadS() - Look.MOST_EARLY_S)
        .filter(timed -> look.endS() > tracks.lastSeenS(watch.id()) + margins.gapS())
        .ifPresent(timed -> tracks.sweepUntil(watch.id(), timed.endS()));
  }

  /** Brings the forecasts up to date. */
  void advance(double nowS) {
    tracks.advance(nowS).stream()
        .filter(event -> watch(event.subject()).map(Watch::confirmed).orElse(true))
        .forEach(journal::add);
    List<String> ghosts = new ArrayList<>();
    for (Watch watch : watches.values()) {
      Forecast forecast = tracks.forecast(watch.id());
      if (forecast != watch.forecast) {
        if (forecast.lost() && !watch.forecast.lost()) {
          watch.lostSinceS = nowS;
          watch.sweptS = Double.NEGATIVE_INFINITY;
          triggers.replan(watch.id() + " is lost");
        }
        if (!forecast
            .crossing()
            .map(Forecast.Crossing::lane)
            .equals(watch.forecast.crossing().map(Forecast.Crossing::lane))) {
          watch.roadKnownS = nowS;
        }
        watch.forecast = forecast;
        triggers.review();
      }
      if (!watch.confirmed()
          && (forecast.lost()
              || nowS
                  > watch.entry.timeS()
                      + HORIZONS_TO_CONFIRM * scenario.planner().triggerHorizonS())) {
        ghosts.add(watch.id());
      }
    }
    ghosts.forEach(id -> forget(id, "it was never seen again", nowS));
  }

  double timetableS() {
    return timetableS;
  }

  List<String> removed() {
    return List.copyOf(removed);
  }

  List<CoordinatorState.WatchEntry> save() {
    return watches.values().stream()
        .map(
            watch ->
                new CoordinatorState.WatchEntry(watch.entry, watch.lastLookS, watch.detections))
        .toList();
  }

  void restore(CoordinatorState state) {
    timetableS = state.timetableS();
    newIds.restore(state.timeS());
    entries.removeIf(entry -> entry.timeS() <= timetableS);
    departures.removeIf(spec -> spec.leaveS() <= timetableS);
    removed.addAll(state.removed());
    tracks.restore(state.tracks());
    for (CoordinatorState.WatchEntry saved : state.watches()) {
      if (tracks.contains(saved.entry().id())) {
        Watch watch = new Watch(saved.entry(), saved.lastLookS(), saved.detections());
        watch.forecast = tracks.forecast(watch.id());
        watch.lostSinceS = state.timeS();
        watches.put(watch.id(), watch);
      }
    }
  }
}
