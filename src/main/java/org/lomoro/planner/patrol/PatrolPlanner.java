package org.lomoro.planner.patrol;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.mission.Airspace;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Turnpoint;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;

/**
 * Plans a patrol. Each vehicle in turn takes the route that adds most to what the others find, and
 * vehicles are launched and landed by what their routes are worth.
 */
@Internal
public final class PatrolPlanner {
  private final PatrolScales scales;
  private final Detours detours;
  private final List<Vec2> stations;

  /** Where vehicles stood ready to launch when that was last asked, or else the stations. */
  private List<Vec2> launchSites;

  /** By target: its spots, which serve for as long as its paths do. */
  private Map<String, Spots> spots = Map.of();

  /**
   * All that a replan knows.
   *
   * @param spares vehicles that may be launched, of which at most one is
   * @param mayResize whether to consider a launch or a landing
   * @param launchWaitS how long a launch that is not made now may have to wait, for a swap to end
   *     or a station to stop
   * @param stretched whether a vehicle that landed would soon be wanted again
   * @param outOfTime true once a live replan has used its wall time; never in simulation
   */
  public record Question(
      double nowS,
      List<PatrolTarget> targets,
      List<Patroller> patrollers,
      List<Origin> spares,
      boolean mayResize,
      double launchWaitS,
      boolean stretched,
      BooleanSupplier outOfTime) {
    /** For a fleet that has vehicles to spare, which can take off at any time. */
    public Question(
        double nowS,
        List<PatrolTarget> targets,
        List<Patroller> patrollers,
        List<Origin> spares,
        boolean mayResize,
        BooleanSupplier outOfTime) {
      this(nowS, targets, patrollers, spares, mayResize, 0, false, outOfTime);
    }
  }

  /**
   * One replan's answer.
   *
   * @param routes the new routes, by vehicle; a vehicle with an empty one is to land, and one that
   *     is not listed keeps its own
   * @param lateChances by target, the chance that no route finds it by its deadline
   * @param searches the routes that were searched for
   * @param labels the legs that were tried
   */
  public record Answer(
      Map<String, List<Turnpoint>> routes,
      Map<String, Double> lateChances,
      int searches,
      long labels) {}

  public PatrolPlanner(Scenario scenario, Airspace airspace, PatrolScales scales) {
    this.scales = scales;
    detours = new Detours(airspace, scales.sightM());
    stations = scenario.stations().stream().map(Site::position).toList();
    launchSites = stations;
  }

  /**
   * Launches or lands a vehicle if that is worth it, and plans the stale routes again. Out of time,
   * a vehicle that still has a route keeps it.
   */
  public Answer plan(Question asked) {
    List<PatrolTarget> targets = asked.targets;
    List<Patroller> patrollers = asked.patrollers;
    if (asked.mayResize) {
      List<Vec2> ready =
          asked.spares.stream().filter(one -> !one.airborne()).map(Origin::position).toList();
      launchSites = ready.isEmpty() ? stations : ready;
    }
    double waitS = Math.min(asked.launchWaitS, scales.horizonS());
    Routing routing =
        new Routing(prospects(targets, waitS, asked.nowS), scales, detours, asked.nowS);
    Team team = Team.of(routing, patrollers);
    for (Patroller patroller : patrollers) {
      boolean plans =
          patroller.stale() && (patroller.route().isEmpty() || !asked.outOfTime.getAsBoolean());
      team = plans ? team.routed(patroller.origin()) : team;
    }
    if (asked.mayResize) {
      Set<String> mayLand =
          patrollers.stream()
              .filter(one -> one.mayLand() && !asked.outOfTime.getAsBoolean())
              .map(one -> one.origin().spec().id())
              .collect(Collectors.toSet());
      Team same = team;
      team =
          Staffing.launch(same, asked.spares, waitS)
              .or(() -> Staffing.land(same, mayLand, asked.launchWaitS, asked.stretched))
              .orElse(same);
    }
    Map<String, List<Turnpoint>> routes = new LinkedHashMap<>();
    patrollers.forEach(one -> routes.put(one.origin().spec().id(), List.of()));
    team.duties()
        .forEach(
            (id, duty) -> routes.compute(id, (key, none) -> duty.fresh() ? duty.route() : null));
    Finds finds = team.finds();
    Map<String, Double> lateChances = new LinkedHashMap<>();
    targets.forEach(target -> lateChances.put(target.id(), finds.lateChance(lateChances.size())));
    return new Answer(routes, lateChances, routing.searches(), routing.labels());
  }

  private List<Prospect> prospects(List<PatrolTarget> targets, double waitS, double nowS) {
    Map<String, Spots> kept = new HashMap<>();
    List<Prospect> prospects = new ArrayList<>();
    for (PatrolTarget target : targets) {
      Spots old = spots.get(target.id());
      Spots its =
          old != null && old.paths() == target.paths()
              ? old
              : new Spots(target.paths(), detours.lookouts(), scales.sightM());
      kept.put(target.id(), its);
      int step = target.paths().stepAt(Math.min(target.dueS(), nowS + scales.horizonS()));
      Vec2 middle = target.paths().middle(step);
      double wayM = launchSites.stream().mapToDouble(middle::distanceTo).min().orElseThrow();
      double responseS = waitS + scales.takeoffS() + wayM / scales.speedMps();
      prospects.add(
          new Prospect(
              target,
              its,
              new LookValue(
                  target,
                  its.sweepM(step) / scales.speedMps(),
                  responseS,
                  targets.size(),
                  scales,
                  nowS),
              new LastChances(target, its.views(), responseS, scales, nowS)));
    }
    spots = kept;
    return prospects;
  }
}
