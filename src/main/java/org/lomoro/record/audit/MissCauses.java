package org.lomoro.record.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lomoro.input.Internal;
import org.lomoro.mission.Action;
import org.lomoro.mission.Event;
import org.lomoro.mission.Plan;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.sight.Cover;

/** Remembers the latest troubles of each vehicle and target, to say why a look was missed. */
@Internal
public final class MissCauses {
  private static final int MOST_REASONS = 3;
  private static final int KEPT_PER_SUBJECT = 8;
  private static final String EVERYONE = "";

  /** In the order in which they are told: roots first, symptoms last. */
  private enum Kind {
    FAULT,
    FAILED,
    UNAVAILABLE,
    LINK,
    GUARD,
    RESTART,
    COMMAND,
    SUPPLY,
    OFF_ROAD,
    IDENTITY,
    LOST,
    UNCOVERED,
    PLANNER,
    MEMORY,
    COVER,
    RANGE,
    SHORT
  }

  /** The words are put together only if they are needed. */
  private record Trouble(Kind kind, double untilS, Supplier<String> words) {}

  private final Map<String, List<Trouble>> troubles = new HashMap<>();

  /** By target: each vehicle that was to look at it, and when the last such look was to end. */
  private final Map<String, Map<String, Double>> assigned = new HashMap<>();

  private final List<String> fleet;

  public MissCauses(Scenario scenario) {
    fleet = scenario.vehicles().stream().map(VehicleSpec::id).toList();
  }

  public void plan(Plan plan) {
    for (Action action : plan.actions()) {
      if (action instanceof Action.Monitor look) {
        assigned
            .computeIfAbsent(look.target(), target -> new TreeMap<>())
            .put(plan.vehicle(), look.endS());
      }
    }
  }

  public void event(Event event) {
    String subject = event.subject();
    double nowS = event.timeS();
    switch (event.kind()) {
      case FAULT ->
          note(subject, Kind.FAULT, nowS + event.figures().getOrDefault("for_s", 0.0), event);
      case VEHICLE_FAILED -> note(subject, Kind.FAILED, nowS, event);
      case VEHICLE_UNAVAILABLE -> note(subject, Kind.UNAVAILABLE, nowS, event);
      case LINK_LOST -> note(subject, Kind.LINK, Double.POSITIVE_INFINITY, event);
      case LINK_RESTORED -> close(subject, Kind.LINK, nowS);
      case RESERVE_GUARD -> note(subject, Kind.GUARD, nowS, event);
      case RESTARTED -> note(subject, Kind.RESTART, nowS, event);
      case COMMAND -> note(subject, Kind.COMMAND, nowS, event);
      case SWAP_OVERDUE, PACK_LOW -> note(subject, Kind.UNAVAILABLE, nowS, event);
      case STATION_WITHDRAWN -> note(EVERYONE, Kind.SUPPLY, nowS, event);
      case MEMORY_FULL -> note(subject, Kind.MEMORY, nowS, event);
      case TARGET_OFF_ROAD -> note(subject, Kind.OFF_ROAD, Double.POSITIVE_INFINITY, event);
      case TARGET_ON_ROAD -> close(subject, Kind.OFF_ROAD, nowS);
      case IDENTITY_IN_DOUBT -> note(subject, Kind.IDENTITY, nowS, event);
      case TARGET_LOST -> note(subject, Kind.LOST, Double.POSITIVE_INFINITY, event);
      case TARGET_FOUND -> close(subject, Kind.LOST, nowS);
      case UNCOVERED -> note(subject, Kind.UNCOVERED, Double.POSITIVE_INFINITY, event);
      case PLAN_REJECTED, PLANNER_LIMIT -> note(subject, Kind.PLANNER, nowS, event);
      case TARGET_REMOVED -> {
        troubles.remove(subject);
        assigned.remove(subject);
      }
      default -> {}
    }
  }

  /** A look has begun, so what the coordinator could not cover until then is over. */
  public void looked(String target, double startS) {
    close(target, Kind.UNCOVERED, startS - 1e-3);
  }

  void outOfRange(double nowS, String target, String vehicle, double distanceM) {
    add(
        target,
        new Trouble(
            Kind.RANGE,
            nowS,
            () ->
                String.format(
                    Locale.ROOT,
                    "%s was looking for it %.1f m away, out of range, at %.1f s",
                    vehicle,
                    distanceM,
                    nowS)));
  }

  void covered(double nowS, String target, String vehicle, Cover cover) {
    add(
        target,
        new Trouble(
            Kind.COVER,
            nowS,
            () ->
                String.format(
                    Locale.ROOT,
                    "%s had it in range at %.1f s, but it was %s",
                    vehicle,
                    nowS,
                    cover.phrase())));
  }

  void full(double nowS, String target, String vehicle) {
    add(
        target,
        new Trouble(
            Kind.MEMORY,
            nowS,
            () ->
                String.format(
                    Locale.ROOT,
                    "%s had it in sight with a full memory at %.1f s",
                    vehicle,
                    nowS)));
  }

  void cutShort(double endS, String target, String vehicle, double lastedS) {
    add(
        target,
        new Trouble(
            Kind.SHORT,
            endS,
            () ->
                String.format(
                    Locale.ROOT,
                    "a look by %s broke off after %.1f s, at %.1f s",
                    vehicle,
                    lastedS,
                    endS)));
  }

  /** What has gone wrong for this target, or for a vehicle sent to it, since its last look. */
  String explain(String target, double sinceS) {
    List<String> vehicles =
        assigned.getOrDefault(target, Map.of()).entrySet().stream()
            .filter(look -> look.getValue() >= sinceS)
            .map(Map.Entry::getKey)
            .toList();
    String reasons = told(Stream.concat(Stream.of(target, EVERYONE), vehicles.stream()), sinceS);
    if (!reasons.isEmpty()) {
      return reasons;
    }
    return vehicles.isEmpty()
        ? "no vehicle was sent to look"
        : "the look planned for " + String.join(" or ", vehicles) + " did not cover it";
  }

  /**
   * Any vehicle could have looked at a patrolled target, so whatever has weakened the fleet is told
   * too, after what is known of the target itself.
   */
  String explainPatrol(String target, double sinceS, Optional<TargetCoverage.Approach> nearest) {
    String approach =
        nearest
            .map(
                pass ->
                    String.format(
                        Locale.ROOT,
                        "late in the interval the nearest pass was %.0f m away, by %s at %.1f s",
                        pass.distanceM(),
                        pass.vehicle(),
                        pass.timeS()))
            .orElse("no vehicle was cruising late in the interval");
    return Stream.of(
            told(Stream.of(target), sinceS),
            told(Stream.concat(Stream.of(EVERYONE), fleet.stream()), sinceS),
            approach)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("; "));
  }

  private String told(Stream<String> subjects, double sinceS) {
    return subjects
        .flatMap(subject -> troubles.getOrDefault(subject, List.of()).stream())
        .filter(trouble -> trouble.untilS() >= sinceS)
        .sorted(Comparator.comparing(Trouble::kind))
        .limit(MOST_REASONS)
        .map(trouble -> trouble.words().get())
        .collect(Collectors.joining("; "));
  }

  private void note(String subject, Kind kind, double untilS, Event event) {
    add(
        subject,
        new Trouble(
            kind,
            untilS,
            () ->
                String.format(
                    Locale.ROOT,
                    "%s%s at %.1f s (%s)",
                    subject.isEmpty() || event.message().contains(subject) ? "" : subject + " ",
                    event.kind().label().replace('_', ' '),
                    event.timeS(),
                    event.message())));
  }

  private void add(String subject, Trouble trouble) {
    List<Trouble> known = troubles.computeIfAbsent(subject, key -> new ArrayList<>());
    // Faults of different sorts can overlap; of anything else, only the latest matters.
    known.removeIf(old -> old.kind() == trouble.kind() && old.kind() != Kind.FAULT);
    known.add(trouble);
    if (known.size() > KEPT_PER_SUBJECT) {
      known.remove(Collections.min(known, Comparator.comparingDouble(Trouble::untilS)));
    }
  }

  private void close(String subject, Kind kind, double nowS) {
    if (troubles.containsKey(subject)) {
      troubles
          .get(subject)
          .replaceAll(
              old ->
                  old.kind() == kind && old.untilS() > nowS
                      ? new Trouble(kind, nowS, old.words())
                      : old);
    }
  }
}
