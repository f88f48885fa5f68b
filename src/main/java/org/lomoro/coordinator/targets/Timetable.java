package org.lomoro.coordinator.targets;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Detection;
import org.lomoro.mission.StatedStarts;
import org.lomoro.mission.TargetEntry;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.TargetSpec;

/** What the scenario states of its targets. Its times count from the mission's start. */
final class Timetable {
  /** The speeds of an unknown target, where the scenario has none to go by: a walker's. */
  private static final double SLOW_MPS = 0.5;

  private static final double FAST_MPS = 2;

  private final Scenario scenario;
  private final Map<String, TargetSpec> specs = new HashMap<>();
  private final Queue<TargetEntry> entries = new ArrayDeque<>();
  private final Queue<TargetSpec> departures = new ArrayDeque<>();
  private double startedS = Double.POSITIVE_INFINITY;
  private double ageS = -1;

  Timetable(Scenario scenario) {
    this.scenario = scenario;
    scenario.targets().forEach(spec -> specs.put(spec.id(), spec));
    StatedStarts.of(scenario).stream()
        .sorted(Comparator.comparingDouble(TargetEntry::timeS))
        .forEach(entries::add);
    scenario.targets().stream()
        .sorted(Comparator.comparingDouble(TargetSpec::leaveS))
        .forEach(departures::add);
  }

  boolean states(String id) {
    return specs.containsKey(id);
  }

  Optional<TargetSpec> spec(String id) {
    return Optional.ofNullable(specs.get(id));
  }

  /** The top speed of a target that it does not list. */
  double topMps() {
    return scenario.targets().stream().mapToDouble(TargetSpec::maxSpeedMps).max().orElse(FAST_MPS);
  }

  /** The targets that it lists as unannounced, and that are about. */
  List<String> unannounced() {
    return scenario.targets().stream()
        .filter(spec -> !spec.announced() && spec.enterS() <= ageS && spec.leaveS() > ageS)
        .map(TargetSpec::id)
        .toList();
  }

  /** The mission's age up to which it has been followed. */
  double ageS() {
    return ageS;
  }

  /** Passes over all that happened up to an age. */
  void skipTo(double savedAgeS) {
    ageS = savedAgeS;
    entries.removeIf(entry -> entry.timeS() <= ageS);
    departures.removeIf(spec -> spec.leaveS() <= ageS);
  }

  /** Says whether the mission's start was news, which dates every departure. */
  boolean advance(double nowS, double missionStartS) {
    ageS = nowS - missionStartS + 1e-6;
    boolean news = startedS != missionStartS;
    startedS = missionStartS;
    return news;
  }

  /** Hands over the targets that have entered since the last call. */
  void takeEntries(Consumer<TargetEntry> taker) {
    while (!entries.isEmpty() && entries.peek().timeS() <= ageS) {
      TargetEntry stated = entries.poll();
      taker.accept(
          new TargetEntry(
              stated.id(),
              startedS + stated.timeS(),
              stated.position(),
              stated.direction(),
              startedS + stated.movesAtS(),
              stated.minSpeedMps(),
              stated.maxSpeedMps(),
              stated.stopForS(),
              stated.revisitS()));
    }
  }

  void takeDepartures(Consumer<String> taker) {
    while (!departures.isEmpty() && departures.peek().leaveS() <= ageS) {
      taker.accept(departures.poll().id());
    }
  }

  /** When a target will leave; infinite if that is not stated. */
  double leavesS(String id) {
    TargetSpec spec = specs.get(id);
    return spec != null && spec.leaveS() > ageS
        ? startedS + spec.leaveS()
        : Double.POSITIVE_INFINITY;
  }

  /** A target that the scenario does not list is taken to be as hard as its hardest. */
  TargetEntry entryOf(Detection detection) {
    List<TargetSpec> like =
        states(detection.target()) ? List.of(specs.get(detection.target())) : scenario.targets();
    return new TargetEntry(
        detection.target(),
        detection.timeS(),
        detection.position(),
        Vec2.ZERO,
        detection.timeS(),
        like.stream().mapToDouble(TargetSpec::minSpeedMps).min().orElse(SLOW_MPS),
        like.stream().mapToDouble(TargetSpec::maxSpeedMps).max().orElse(FAST_MPS),
        like.stream().mapToDouble(TargetSpec::stopForS).max().orElse(0),
        like.stream()
            .mapToDouble(TargetSpec::revisitS)
            .min()
            .orElse(2 * scenario.planner().triggerHorizonS()));
  }
}
