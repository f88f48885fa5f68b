package org.lomoro.coordinator;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.lomoro.mission.Event;
import org.lomoro.mission.Purpose;
import org.lomoro.planner.Effort;
import org.lomoro.planner.Planner;
import org.lomoro.planner.Result;
import org.lomoro.planner.Route;
import org.lomoro.planner.Snapshot;
import org.lomoro.planner.Task;

/** Decides when to call the planner (III-C), calls it, and reports what it did and could not do. */
final class Replanner {
  /**
   * Looks that are not yet urgent are gathered for this share of T_h, so that one replan serves
   * several.
   */
  private static final double GATHER_SHARE = 0.04;

  /** A look that the last replan could not place is tried again after this share of T_h. */
  private static final double RETRY_SHARE = 0.08;

  private static final double URGENT_SHARE = 0.7;
  private static final double IMPROVE_SHARE = 0.15;
  private static final double REPEAT_ALERT_S = 30;

  /**
   * A live replan ends by then, whatever its budget. Heartbeats and commands wait for it, and this
   * is less than the time between two heartbeats.
   */
  private static final double LONGEST_LIVE_S = 0.4;

  /** The most of that which goes on improving an answer. The rest is kept for repairs. */
  private static final double IMPROVING_SHARE = 0.75;

  private final Planner planner;
  private final double horizonS;
  private final double wallBudgetS;
  private final Journal journal;
  private final Set<String> uncoveredTargets = new HashSet<>();
  private final Map<String, Double> alertedS = new HashMap<>();
  private double lastS = Double.NEGATIVE_INFINITY;
  private long replans;

  Replanner(Planner planner, double horizonS, double wallBudgetS, Journal journal) {
    this.planner = planner;
    this.horizonS = horizonS;
    this.wallBudgetS = wallBudgetS;
    this.journal = journal;
  }

  long replans() {
    return replans;
  }

  /**
   * Why to replan now; empty if there is no cause.
   *
   * @param event what has happened since the last review, if anything
   * @param busy whether any vehicle has looks to make
   */
  Optional<String> trigger(Optional<String> event, List<Task> open, boolean busy, double nowS) {
    double sinceS = nowS - lastS + 1e-6;
    if (planner.trigger() == Planner.Trigger.PERIODIC) {
      return sinceS >= horizonS ? Optional.of("the period is over") : Optional.empty();
    }
    if (event.isPresent()) {
      return event;
    }
    boolean news = false;
    for (Task task : open) {
      double leftS = task.window().closeS() - nowS;
      boolean tried = uncoveredTargets.contains(task.target());
      double restS =
          horizonS * (tried ? RETRY_SHARE : leftS < URGENT_SHARE * horizonS ? 0 : GATHER_SHARE);
      news |= !tried;
      if (leftS <= horizonS && sinceS >= restS) {
        return Optional.of(task.target() + " is due for " + describe(task.purpose()));
      }
    }
    boolean mayGain =
        news ? sinceS >= GATHER_SHARE * horizonS : busy && sinceS >= IMPROVE_SHARE * horizonS;
    return planner.trigger() == Planner.Trigger.EAGER && mayGain
        ? Optional.of(news ? "new looks are known" : "the plans may be improved")
        : Optional.empty();
  }

  /** The new routes, in the order of the old. */
  List<Route> replan(String trigger, List<Route> routes, List<Task> open, double nowS) {
    long beganNs = System.nanoTime();
    BooleanSupplier mustStop = after(beganNs, LONGEST_LIVE_S);
    Result result =
        planner.plan(
            new Snapshot(
                nowS,
                routes,
                List.copyOf(open),
                after(beganNs, Math.min(wallBudgetS, IMPROVING_SHARE * LONGEST_LIVE_S)),
                mustStop));
    boolean stopped = mustStop.getAsBoolean();
    double tookMs = (System.nanoTime() - beganNs) / 1e6;
    lastS = nowS;
    replans++;
    List<Task> due =
        result.uncovered().stream()
            .filter(task -> task.window().closeS() <= nowS + horizonS)
            .toList();
    Effort effort = result.effort();
    journal.add(
        new Event(
            nowS,
            Event.Kind.REPLAN,
            "",
            trigger,
            Map.of(
                "ms",
                tookMs,
                "nodes",
                effort.nodes(),
                "labels",
                (double) effort.labels(),
                "iterations",
                (double) effort.iterations(),
                "tasks",
                (double) open.size()
                    + routes.stream().mapToInt(route -> route.tasks().size()).sum(),
                "uncovered",
                (double) due.size())));
    if (stopped) {
      journal.add(
          nowS,
          Event.Kind.PLANNER_LIMIT,
          "",
          "The planner was stopped so as not to hold up the fleet, and places what is left next time");
    } else if (effort.overLimit()) {
      journal.add(
          nowS,
          Event.Kind.PLANNER_LIMIT,
          "",
          "The planner passed its limit on labels, so its answer is not its best");
    }
    uncoveredTargets.clear();
    result.uncovered().forEach(task -> uncoveredTargets.add(task.target()));
    alertedS.values().removeIf(timeS -> nowS >= timeS + REPEAT_ALERT_S);
    for (Task task : due) {

      // Further off, a vehicle that lands or is freed meanwhile usually takes it.
      boolean near = task.window().closeS() <= nowS + horizonS / 2;
      if (near
          && task.purpose() != Purpose.ESCORT
          && !(task.purpose() == Purpose.SEARCH && !task.optional())
          && alertedS.putIfAbsent(task.target(), nowS) == null) {
        journal.add(
            nowS,
            Event.Kind.UNCOVERED,
            task.target(),
            task.target()
                + " is due for "
                + describe(task.purpose())
                + ", and "
                + (stopped ? "the planner ran out of time" : whyNot(task, routes)));
      }
    }
    return result.routes();
  }

  /** Whether replans take the fleet's own time, as they do not in simulation. */
  boolean isLive() {
    return wallBudgetS < Double.POSITIVE_INFINITY;
  }

  private BooleanSupplier after(long beganNs, double seconds) {
    return isLive() ? () -> System.nanoTime() - beganNs > seconds * 1e9 : () -> false;
  }

  private String whyNot(Task task, List<Route> routes) {
    if (routes.isEmpty()) {
      return "no vehicle is available";
    }
    if (routes.stream()
        .anyMatch(route -> planner.scheduler().schedule(route.with(List.of(task))).isPresent())) {
      return "every vehicle that could get there has other looks to make";
    }
    if (routes.stream().allMatch(route -> !route.stops().isEmpty())) {
      return "no vehicle is free, or no layer or pad";
    }
    return "no vehicle can get there in time with the charge to return";
  }

  static String describe(Purpose purpose) {
    return switch (purpose) {
      case REVISIT -> "a revisit";
      case CROSSING -> "a crossing";
      case ESCORT -> "an escort";
      case SEARCH -> "a search";
    };
  }
}
