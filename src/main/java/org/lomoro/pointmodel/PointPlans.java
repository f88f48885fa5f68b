package org.lomoro.pointmodel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lomoro.mission.Action;
import org.lomoro.mission.Plan;
import org.lomoro.mission.PlanId;
import org.lomoro.planner.Actions;
import org.lomoro.planner.Route;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.Scheduler;
import org.lomoro.planner.Task;
import org.lomoro.planner.TaskId;
import org.lomoro.scenario.Assumption;
import org.lomoro.scenario.Model;

/** What each vehicle is to do. Between two replans, no plan is retimed or changed. */
final class PointPlans {
  /**
   * A vehicle's ongoing work, as a planner is given it.
   *
   * @param changed whether that is less than its plan holds
   */
  record Offer(PointVehicle vehicle, Route route, boolean changed) {}

  private final PointTerms terms;
  private final Scheduler scheduler;
  private final Optional<Pursuit> pursuit;
  private final boolean keepsOngoing;
  private final boolean hovers;
  private final Map<PointVehicle, Engagement> engagements = new HashMap<>();
  private long issued;

  PointPlans(Model model, PointTerms terms, Scheduler scheduler) {
    this.terms = terms;
    this.scheduler = scheduler;
    pursuit =
        scheduler
            .edgeCosts()
            .map(it -> model.has(Assumption.LOOKS_IN_RANGE) ? Pursuit.IN_RANGE : Pursuit.OVERHEAD);
    keepsOngoing = model.has(Assumption.ONGOING_KEPT);
    hovers = model.has(Assumption.AFTER_PLAN_HOVERS);
  }

  /** The looks in a vehicle's plan that have not begun. */
  List<Task> ahead(PointVehicle vehicle, double nowS) {
    return engagementOf(vehicle).ahead(nowS);
  }

  /** Those of them that will meet their nodes. */
  List<Task> met(PointVehicle vehicle, double nowS) {
    return engagementOf(vehicle).met(nowS);
  }

  /**
   * The vehicle with the looks that it keeps: those that are still needed and will be met. Empty if
   * its plan holds and yet fails when timed afresh, for it is then best left to fly that plan.
   */
  Optional<Offer> offer(PointVehicle vehicle, Set<TaskId> needed, double nowS) {
    Set<TaskId> kept =
        met(vehicle, nowS).stream()
            .map(Task::id)
            .filter(id -> keepsOngoing && needed.contains(id))
            .collect(Collectors.toSet());
    boolean changed = kept.size() < ahead(vehicle, nowS).size();
    Route route =
        engagementOf(vehicle)
            .rest(terms.originOf(vehicle, nowS), nowS, task -> kept.contains(task.id()));
    while (!route.stops().isEmpty() && scheduler.schedule(route).isEmpty()) {
      if (!changed) {
        return Optional.empty();
      }
      List<Task> tasks = route.tasks();
      Task last = tasks.get(tasks.size() - 1);
      route = route.with(route.stopsWithout(task -> task == last));
    }
    return Optional.of(new Offer(vehicle, route, changed));
  }

  /** Gives a vehicle a route, as far as C_n allows. Empty, and no change, if it cannot be timed. */
  Optional<Plan> give(PointVehicle vehicle, Route route, double nowS) {
    return scheduler
        .schedule(withinCapacity(route))
        .map(timed -> pursuit.map(it -> it.flown(timed)).orElse(timed))
        .map(flown -> send(vehicle, flown, nowS));
  }

  private Plan send(PointVehicle vehicle, Schedule flown, double nowS) {
    List<Action> actions = new ArrayList<>();
    vehicle.look().ifPresent(actions::add);
    actions.addAll(Actions.of(flown));
    while (hovers
        && !actions.isEmpty()
        && !(actions.get(actions.size() - 1) instanceof Action.Monitor)) {
      actions.remove(actions.size() - 1);
    }
    Plan plan = new Plan(vehicle.spec().id(), new PlanId(1, ++issued), nowS, 0, -1, actions);
    engagements.put(vehicle, new Engagement(flown.sorties()));
    vehicle.follow(plan);
    return plan;
  }

  private Engagement engagementOf(PointVehicle vehicle) {
    return vehicle.hasFailed()
        ? Engagement.NONE
        : engagements.getOrDefault(vehicle, Engagement.NONE);
  }

  /** The start of a route. Some planners look further ahead than a plan may. */
  private static Route withinCapacity(Route route) {
    Set<String> targets = new HashSet<>();
    Set<Task> beyond = new HashSet<>();
    for (Task task : route.tasks()) {
      targets.add(task.target());
      if (targets.size() > route.origin().spec().maxTargets()) {
        beyond.add(task);
      }
    }
    return beyond.isEmpty() ? route : route.with(route.stopsWithout(beyond::contains));
  }
}
