package org.lomoro.coordinator.rotation;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lomoro.coordinator.assignment.Assignments;
import org.lomoro.coordinator.events.Journal;
import org.lomoro.coordinator.tasks.Needs;
import org.lomoro.input.Words;
import org.lomoro.mission.Event;
import org.lomoro.planner.Task;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.TargetSpec;

/** Sets targets aside, lowest priority first, while looks at weightier ones would be missed. */
final class Triage {
  private final Map<String, Double> priorities = new HashMap<>();
  private final double restS;
  private final Journal journal;
  private final Set<String> aside = new LinkedHashSet<>();

  /** Each change has time to show what it does before the next is made. */
  private double nextS;

  Triage(Scenario scenario, Journal journal) {
    scenario.targets().forEach(target -> priorities.put(target.id(), target.priority()));
    restS = scenario.planner().triggerHorizonS();
    this.journal = journal;
  }

  /** The needs without the tasks of the targets that are set aside. */
  List<Needs> kept(List<Needs> all) {
    aside.removeIf(id -> all.stream().noneMatch(needs -> needs.target().equals(id)));
    return all.stream()
        .map(
            one ->
                aside.contains(one.target())
                    ? new Needs(one.target(), one.ongoing(), List.of())
                    : one)
        .toList();
  }

  /**
   * Frees the vehicles of one target that weighs less than one whose look is about to be missed.
   */
  void makeRoom(List<Task> missed, Assignments planned, double nowS) {
    String wanting = missed.stream().map(Task::target).max(byPriority()).orElseThrow();
    Optional<String> least =
        planned.schedules().values().stream()
            .flatMap(schedule -> schedule.route().tasks().stream())
            .map(Task::target)
            .filter(id -> !aside.contains(id) && priority(id) < priority(wanting))
            .min(byPriority());
    if (least.isPresent() && nowS >= nextS) {
      aside.add(least.get());
      nextS = nowS + restS;
      String news =
          "%s is set aside at priority %s, so that %s keeps its looks: the fleet is short";
      double priority = priority(least.get());
      journal.add(
          new Event(
              nowS,
              Event.Kind.UNCOVERED,
              least.get(),
              news.formatted(least.get(), Words.number(priority), wanting),
              Map.of("priority", priority)));
    }
  }

  /** Takes up the weightiest target again, as a vehicle stands ready with nothing to do. */
  void takeUp(double nowS) {
    if (nowS >= nextS) {
      aside.stream()
          .max(byPriority())
          .ifPresent(
              id -> {
                aside.remove(id);
                nextS = nowS + restS;
              });
    }
  }

  private Comparator<String> byPriority() {
    return Comparator.comparingDouble(this::priority);
  }

  private double priority(String target) {
    return priorities.getOrDefault(target, TargetSpec.DEFAULT_PRIORITY);
  }
}
