package org.lomoro.coordinator.patrol;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.lomoro.coordinator.events.Journal;
import org.lomoro.coordinator.targets.PatrolledTarget;
import org.lomoro.input.Words;
import org.lomoro.mission.Event;
import org.lomoro.mission.Lookouts;

/**
 * Decides when the fleet is short, so that priorities count, and tells the operator which looks are
 * given up. While vehicles are to be had, every target is held to its own risk, whatever its
 * priority.
 */
final class Shortage {
  /** A look that is likelier than this to be late is as good as given up. */
  private static final double LIKELY = 0.5;

  /**
   * Routes are searched too shallowly beyond this share of the horizon to say that a look is late.
   */
  private static final double SURE_SHARE = 0.3;

  /**
   * With no vehicle to launch, a look within this share of the horizon that no route makes is a
   * sign.
   */
  private static final double WARNING_SHARE = 0.7;

  /**
   * A weight is a priority to this power, since a factor of two or three would hardly reorder a
   * route.
   */
  private static final double PRIORITY_POWER = 2;

  /**
   * Weights are drawn together to stay under this. With more, a vehicle would never leave its
   * target.
   */
  private static final double MOST_WEIGHT = 100;

  private final double horizonS;
  private final Lookouts lookouts;
  private final Journal journal;
  private Map<String, Double> lateChances = Map.of();
  private double shortUntilS = Double.NEGATIVE_INFINITY;

  /** By target: when the operator is next told that it is being given up, if it still is. */
  private final Map<String, Double> quietUntilS = new HashMap<>();

  private Set<String> givenUp = Set.of();

  Shortage(double horizonS, Lookouts lookouts, Journal journal) {
    this.lookouts = lookouts;
    this.horizonS = horizonS;
    this.journal = journal;
  }

  /** What each target's deadline counts for, against that of one of the least priority. */
  ToDoubleFunction<PatrolledTarget> weights(Collection<PatrolledTarget> targets, double nowS) {
    DoubleSummaryStatistics priorities =
        targets.stream().mapToDouble(PatrolledTarget::priority).summaryStatistics();
    double power =
        Math.min(
            PRIORITY_POWER,
            Math.log(MOST_WEIGHT) / Math.log(priorities.getMax() / priorities.getMin()));
    return target ->
        nowS < shortUntilS ? Math.pow(target.priority() / priorities.getMin(), power) : 1;
  }

  /** By the last replan; 0 if the target's deadline was beyond the routes. */
  double lateChance(String target) {
    return lateChances.getOrDefault(target, 0.0);
  }

  boolean isGivenUp(String target) {
    return givenUp.contains(target);
  }

  /**
   * Takes a replan's chances.
   *
   * @param exhausted whether there was no vehicle to launch
   */
  void review(
      Collection<PatrolledTarget> targets,
      Map<String, Double> chances,
      int patrolling,
      boolean exhausted,
      double nowS) {
    lateChances =
        targets.stream()
            .filter(target -> target.dueS() <= nowS + horizonS)
            .collect(
                Collectors.toMap(
                    PatrolledTarget::id,
                    target -> target.dueS() < nowS ? 1 : chances.get(target.id())));
    for (PatrolledTarget target : targets) {
      if (exhausted
          && isLate(target, WARNING_SHARE, nowS)
          && !target.isLost()
          && !isHidden(target, nowS)) {
        shortUntilS = Math.max(shortUntilS, nowS + target.revisitS());
      }
    }
    givenUp =
        targets.stream()
            .filter(
                target ->
                    nowS < shortUntilS
                        && isLate(target, SURE_SHARE, nowS)
                        && !isHidden(target, nowS))
            .map(PatrolledTarget::id)
            .collect(Collectors.toSet());
    quietUntilS.values().removeIf(untilS -> untilS <= nowS);
    for (PatrolledTarget target : targets) {
      if (isLate(target, SURE_SHARE, nowS)
          && target.watcher(nowS).isEmpty()
          && quietUntilS.putIfAbsent(target.id(), nowS + target.revisitS()) == null) {
        journal.add(
            new Event(
                nowS,
                Event.Kind.UNCOVERED,
                target.id(),
                describe(target, patrolling, nowS),
                Map.of("late_chance", lateChance(target.id()), "priority", target.priority())));
      }
    }
  }

  private boolean isLate(PatrolledTarget target, double withinShare, double nowS) {
    return target.dueS() <= nowS + withinShare * horizonS && lateChance(target.id()) > LIKELY;
  }

  /** Whether it is likely to be out of view when it is due, which no further vehicle would mend. */
  private boolean isHidden(PatrolledTarget target, double nowS) {
    return target.hiddenChance(lookouts, Math.max(nowS, target.dueS())) > LIKELY;
  }

  private String describe(PatrolledTarget target, int patrolling, double nowS) {
    double leftS = target.dueS() - nowS;
    String due =
        String.format(
            Locale.ROOT,
            leftS >= 0 ? "is due for a look in %.0f s" : "is %.0f s overdue",
            Math.abs(leftS));
    if (isHidden(target, nowS)) {
      return target.id() + " " + due + ", and is likely to be where no vehicle can see it";
    }
    String why =
        isGivenUp(target.id())
            ? "waits its turn at priority %s: the fleet is short, with %s on patrol and none ready to launch"
                .formatted(Words.number(target.priority()), Words.count(patrolling, "vehicle"))
            : target.isLost()
                ? "is still being searched for"
                : "no vehicle can search all the roads that it may be on in time";
    return target.id() + " " + due + ", and " + why;
  }
}
