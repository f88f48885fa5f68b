package org.lomoro.coordinator.patrol;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.lomoro.coordinator.events.Journal;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.coordinator.reservations.Origins;
import org.lomoro.coordinator.targets.PatrolledTarget;
import org.lomoro.coordinator.targets.PatrolledTargets;
import org.lomoro.input.Internal;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.Event;
import org.lomoro.mission.FleetStatus.TargetView;
import org.lomoro.mission.Lookouts;
import org.lomoro.planner.Origin;
import org.lomoro.planner.PatrolRoute;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.patrol.PatrolPlanner;
import org.lomoro.planner.patrol.PatrolScales;
import org.lomoro.planner.patrol.PatrolScheduler;
import org.lomoro.planner.patrol.PatrolTarget;
import org.lomoro.planner.patrol.Patroller;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.TargetSpec;

/**
 * Gives patrol routes to vehicles that have no looks to make. It writes no schedule and sends
 * nothing.
 */
@Internal
public final class Patrol {
  /** As for the other planners, a live replan must end before the next heartbeat is due. */
  private static final double LONGEST_LIVE_S = 0.3;

  private final Scenario scenario;
  private final PatrolledTargets targets;
  private final PatrolScales scales;
  private final Lookouts lookouts;
  private final PatrolPlanner planner;
  private final PatrolScheduler scheduler;
  private final Shortage shortage;
  private final Journal journal;
  private final double wallBudgetS;
  private final Cadence cadence;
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
    this.scenario = scenario;
    this.targets = targets;
    this.journal = journal;
    this.wallBudgetS = wallBudgetS;
    scales =
        PatrolScales.of(
            scenario, airspace, scenario.monitorS() + targets.model().spanLossS(), lagS);
    lookouts = airspace.lookouts();
    if (scenario.targets().stream().anyMatch(TargetSpec::isPatrolled)) {
      lookouts.prepare(scenario.roads());
    }
    planner = new PatrolPlanner(scenario, airspace, scales);
    scheduler = new PatrolScheduler(airspace, scales);
    cadence = new Cadence(scales);
    shortage = new Shortage(scales.horizonS(), lookouts, journal);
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
    Muster muster =
        new Muster(scenario, origins, before, one -> targets.seemsBlind(one.id(), nowS));
    boolean round = event.isPresent() || cadence.isRoundDue(nowS);
    Map<String, Schedule> schedules = new LinkedHashMap<>(before);
    List<Patroller> patrollers = new ArrayList<>();
    for (Muster.Enlisted one : muster.patrolling()) {
      FleetVehicle vehicle = one.vehicle();
      PatrolRoute left = vehicle.patrolFrom(nowS);
      boolean stale = cadence.isStale(vehicle, round, targets.all(), nowS);
      patrollers.add(
          new Patroller(
              one.origin(), left.turnpoints(), stale, !cadence.hasJustJoined(vehicle.id(), nowS)));
      if (!left.isEmpty()) {
        schedules.put(vehicle.id(), vehicle.sent().basis().orElseThrow());
      }
    }
    if (round || patrollers.stream().anyMatch(Patroller::stale)) {
      String cause =
          event.orElse(round ? "the patrol's routes are due" : "a patrol has news of a target");
      replan(cause, muster, patrollers, round, nowS)
          .forEach(
              (id, patrol) -> schedules.compute(id, (key, kept) -> patrol.orElse(before.get(id))));
    }
    return schedules;
  }

  /** The new schedules, by vehicle; an empty one for a vehicle that leaves the patrol. */
  private Map<String, Optional<Schedule>> replan(
      String cause, Muster muster, List<Patroller> patrollers, boolean round, double nowS) {
    long beganNs = System.nanoTime();
    BooleanSupplier outOfTime =
        () ->
            wallBudgetS < Double.POSITIVE_INFINITY
                && System.nanoTime() - beganNs > 1e9 * Math.min(wallBudgetS, LONGEST_LIVE_S);
    List<PatrolledTarget> owed = targets.owedLooks();
    double lateIntervals =
        owed.stream().mapToDouble(one -> (nowS - one.dueS()) / one.revisitS()).max().orElse(0);
    List<Origin> spares =
        round
            ? muster.spares(one -> cadence.hasJustJoined(one.id(), nowS), lateIntervals)
            : List.of();
    PatrolPlanner.Answer answer =
        planner.plan(
            new PatrolPlanner.Question(
                nowS,
                weighed(owed, nowS),
                patrollers,
                spares,
                round,
                muster.launchWaitS(scales.horizonS()),
                cadence.isStretched(nowS),
                outOfTime));
    if (round) {
      cadence.roundDone(nowS);
      shortage.review(
          owed,
          answer.lateChances(),
          patrollers.size(),
          spares.stream().allMatch(Origin::airborne),
          nowS);
    }
    boolean onlyOne = muster.idle() <= 1;
    for (Origin spare : spares) {
      if (answer.routes().containsKey(spare.spec().id())) {
        cadence.joined(spare.spec().id(), onlyOne && !spare.airborne(), nowS);
      }
    }
    Map<String, Optional<Schedule>> changed = new LinkedHashMap<>();
    for (Origin origin :
        Stream.concat(patrollers.stream().map(Patroller::origin), spares.stream()).toList()) {
      String id = origin.spec().id();
      if (answer.routes().containsKey(id)) {
        changed.put(id, scheduler.schedule(origin, answer.routes().get(id)));
        cadence.routed(id, nowS);
      }
    }
    tell(cause, owed, answer, (System.nanoTime() - beganNs) / 1e6, nowS);
    return changed;
  }

  private List<PatrolTarget> weighed(List<PatrolledTarget> owed, double nowS) {
    ToDoubleFunction<PatrolledTarget> weights = shortage.weights(owed, nowS);
    return owed.stream()
        .map(one -> one.forPlanner(scales, lookouts, weights.applyAsDouble(one), nowS))
        .toList();
  }

  private void tell(
      String cause,
      List<PatrolledTarget> owed,
      PatrolPlanner.Answer answer,
      double tookMs,
      double nowS) {
    replans++;
    Map<String, Double> figures =
        Map.of(
            "ms", tookMs,
            "nodes", (double) owed.size(),
            "labels", (double) answer.labels(),
            "iterations", (double) answer.searches(),
            "tasks", (double) owed.size(),
            "uncovered",
                (double) owed.stream().filter(one -> shortage.isGivenUp(one.id())).count());
    journal.add(new Event(nowS, Event.Kind.REPLAN, "", cause, figures));
  }
}
