package org.lomoro.coordinator.patrol;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.lomoro.coordinator.events.Journal;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.coordinator.reservations.Origins;
import org.lomoro.coordinator.targets.PatrolledTarget;
import org.lomoro.coordinator.targets.PatrolledTargets;
import org.lomoro.input.Internal;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.Event;
import org.lomoro.mission.FleetStatus.TargetView;
import org.lomoro.planner.Origin;
import org.lomoro.planner.PatrolRoute;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.Turnpoint;
import org.lomoro.planner.patrol.PatrolPlanner;
import org.lomoro.planner.patrol.PatrolScales;
import org.lomoro.planner.patrol.PatrolScheduler;
import org.lomoro.planner.patrol.PatrolTarget;
import org.lomoro.planner.patrol.Patroller;
import org.lomoro.scenario.Scenario;

/**
 * Gives patrol routes to vehicles that have no looks to make. It writes no schedule and sends
 * nothing.
 */
@Internal
public final class Patrol {
  /**
   * Every route is planned again, and the number of vehicles judged, after this share of the
   * horizon.
   */
  static double ROUND_SHARE = 0.045;

  /** A vehicle that stays with a moving target gets a new place to make for this often. */
  private static final double STAYING_EVERY_S = 1;

  /** News of the targets of so many of a route's next legs is cause to plan it again at once. */
  private static final int NEAR_LEGS = 1;

  /**
   * A vehicle flies for at least this share of the horizon, so that one launch is not undone by
   * chance.
   */
  static double SHORTEST_SHARE = 0.3;

  /** As for the other planners, a live replan must end before the next heartbeat is due. */
  private static final double LONGEST_LIVE_S = 0.3;

  private final PatrolledTargets targets;
  private final PatrolScales scales;
  private final PatrolPlanner planner;
  private final PatrolScheduler scheduler;
  private final Shortage shortage;
  private final Journal journal;
  private final double wallBudgetS;

  /** By vehicle: when it last joined the patrol, and when its route was last planned. */
  private final Map<String, Double> joinedS = new HashMap<>();

  private final Map<String, Double> routedS = new HashMap<>();
  private double roundS = Double.NEGATIVE_INFINITY;
  private long replans;

  /**
   * For one mission.
   *
   * @param lagS how long it can take for a detection to become a plan on a vehicle
   */
  public Patrol(
      Scenario scenario,
      Airspace airspace,
      PatrolledTargets targets,
      double lagS,
      double wallBudgetS,
      Journal journal) {
    this.targets = targets;
    this.journal = journal;
    this.wallBudgetS = wallBudgetS;
    scales =
        PatrolScales.of(
            scenario, airspace, scenario.monitorS() + targets.model().spanLossS(), lagS);
    planner = new PatrolPlanner(scenario, airspace, scales);
    scheduler = new PatrolScheduler(airspace, scales);
    shortage = new Shortage(scales.horizonS(), journal);
  }

  public long replans() {
    return replans;
  }

  /** The patrolled targets, as displays show them. */
  public List<TargetView> views(Collection<FleetVehicle> vehicles, double nowS) {
    return PatrolViews.of(targets.all(), vehicles, shortage, nowS);
  }

  /**
   * The schedules, with a patrol in place of a return or a wait for each vehicle that is to fly
   * one.
   *
   * @param event what has happened that calls for a replan, if anything
   */
  public Map<String, Schedule> assign(
      Map<String, Schedule> before, Origins origins, Optional<String> event) {
    double nowS = origins.fleet().nowS();
    if (targets.all().isEmpty() || !origins.fleet().started()) {
      return before;
    }
    boolean anySees =
        origins.fleet().vehicles().stream()
            .anyMatch(one -> one.available() && !targets.seemsBlind(one.id(), nowS));
    Muster muster =
        new Muster(origins, before, one -> !anySees || !targets.seemsBlind(one.id(), nowS));
    boolean round = event.isPresent() || nowS >= roundS + ROUND_SHARE * scales.horizonS();
    Map<String, Schedule> schedules = new LinkedHashMap<>(before);
    List<Patroller> patrollers = new ArrayList<>();
    for (Muster.Enlisted one : muster.patrolling()) {
      patrollers.add(patroller(one.vehicle(), one.origin(), round, nowS));
      if (!one.vehicle().patrolFrom(nowS).isEmpty()) {
        schedules.put(one.vehicle().id(), one.vehicle().sent().basis().orElseThrow());
      }
    }
    if (round || patrollers.stream().anyMatch(Patroller::stale)) {
      String cause =
          event.orElse(round ? "the patrol's routes are due" : "a patrol has news of a target");
      replan(cause, patrollers, round ? Optional.of(muster) : Optional.empty(), nowS)
          .forEach(
              (id, schedule) ->
                  schedules.compute(id, (key, kept) -> schedule.orElse(before.get(id))));
    }
    return schedules;
  }

  private Patroller patroller(FleetVehicle vehicle, Origin origin, boolean round, double nowS) {
    PatrolRoute left = vehicle.patrolFrom(nowS);
    boolean stale =
        left.isEmpty()
            || vehicle.isOwedAPlan()
            || vehicle.airborne() && (round || hasNews(vehicle, left, nowS));
    double flownS = nowS - joinedS.getOrDefault(vehicle.id(), Double.NEGATIVE_INFINITY);
    return new Patroller(
        origin,
        left.turnpoints(),
        stale,
        flownS >= scales.takeoffS() + SHORTEST_SHARE * scales.horizonS());
  }

  private boolean hasNews(FleetVehicle vehicle, PatrolRoute left, double nowS) {
    double sinceS = routedS.getOrDefault(vehicle.id(), Double.NEGATIVE_INFINITY);
    List<String> next = left.turnpoints().stream().limit(NEAR_LEGS).map(Turnpoint::target).toList();
    return left.turnpoints().get(0).rests() && nowS >= sinceS + STAYING_EVERY_S
        || targets.all().stream()
            .anyMatch(
                one ->
                    one.newsS() > sinceS
                        && (next.contains(one.id()) || one.watcher(nowS).equals(vehicle.id())));
  }

  /** The new schedules, by vehicle; an empty one for a vehicle that leaves the patrol. */
  private Map<String, Optional<Schedule>> replan(
      String cause, List<Patroller> patrollers, Optional<Muster> round, double nowS) {
    long beganNs = System.nanoTime();
    BooleanSupplier outOfTime =
        () ->
            wallBudgetS < Double.POSITIVE_INFINITY
                && System.nanoTime() - beganNs > 1e9 * Math.min(wallBudgetS, LONGEST_LIVE_S);
    List<PatrolledTarget> due = targets.owedLooks();
    double leastPriority = due.stream().mapToDouble(PatrolledTarget::priority).min().orElse(1);
    List<PatrolTarget> asked =
        due.stream()
            .map(one -> one.forPlanner(scales, shortage.weight(one, leastPriority, nowS), nowS))
            .toList();
    Map<String, Origin> origins = new HashMap<>();
    patrollers.forEach(one -> origins.put(one.origin().spec().id(), one.origin()));
    List<Origin> spares = round.map(muster -> spares(muster, origins, due, nowS)).orElse(List.of());
    PatrolPlanner.Answer answer =
        planner.plan(
            new PatrolPlanner.Question(
                nowS, asked, patrollers, spares, round.isPresent(), outOfTime));
    roundS = round.isPresent() ? nowS : roundS;
    Map<String, Optional<Schedule>> changed = new LinkedHashMap<>();
    for (Origin spare : spares) {
      if (answer.routes().containsKey(spare.spec().id())) {
        origins.put(spare.spec().id(), spare);
        joinedS.put(spare.spec().id(), nowS);
      }
    }
    answer
        .routes()
        .forEach(
            (id, route) -> {
              routedS.put(id, nowS);
              changed.put(id, scheduler.schedule(origins.get(id), route));
            });
    if (round.isPresent()) {
      shortage.review(
          due,
          answer.lateChances(),
          patrollers.size(),
          spares.stream().allMatch(Origin::airborne),
          nowS);
    }
    replans++;
    Map<String, Double> figures =
        Map.of(
            "ms", (System.nanoTime() - beganNs) / 1e6,
            "nodes", (double) answer.searches(),
            "labels", (double) answer.labels(),
            "iterations", (double) answer.searches(),
            "tasks", (double) due.size(),
            "uncovered", (double) due.stream().filter(one -> shortage.isGivenUp(one.id())).count());
    journal.add(new Event(nowS, Event.Kind.REPLAN, "", cause, figures));
    return changed;
  }

  /**
   * A patrol that has no vehicle at all, and a target overdue, may take one from the other rule.
   */
  private static List<Origin> spares(
      Muster muster, Map<String, Origin> patrolling, List<PatrolledTarget> due, double nowS) {
    List<Origin> free = muster.spares(vehicle -> patrolling.containsKey(vehicle.id()), false);
    boolean starved =
        free.isEmpty() && patrolling.isEmpty() && due.stream().anyMatch(one -> one.dueS() < nowS);
    return starved ? muster.spares(vehicle -> false, true) : free;
  }
}
