package org.lomoro.coordinator;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lomoro.coordinator.assignment.Assignments;
import org.lomoro.coordinator.assignment.CarryOver;
import org.lomoro.coordinator.assignment.Replanner;
import org.lomoro.coordinator.dispatch.Dispatcher;
import org.lomoro.coordinator.dispatch.PlanPublisher;
import org.lomoro.coordinator.events.Journal;
import org.lomoro.coordinator.fleet.FleetSnapshot;
import org.lomoro.coordinator.patrol.Patrol;
import org.lomoro.coordinator.reservations.Origins;
import org.lomoro.coordinator.reservations.Reservations;
import org.lomoro.coordinator.rotation.Rotation;
import org.lomoro.coordinator.targets.TargetRegistry;
import org.lomoro.coordinator.targets.WatchedTarget;
import org.lomoro.coordinator.tasks.Commitments;
import org.lomoro.coordinator.tasks.Needs;
import org.lomoro.coordinator.tasks.TaskSource;
import org.lomoro.mission.Airspace;
import org.lomoro.planner.Margins;
import org.lomoro.planner.Planner;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.check.PlanChecker;
import org.lomoro.scenario.Scenario;

/**
 * One pass over the plans. Each stage takes the immutable values of those before it, and only the
 * last changes the fleet.
 */
record Pipeline(
    Margins margins,
    TaskSource tasks,
    Rotation rotation,
    CarryOver carryOver,
    Replanner replanner,
    Patrol patrol,
    Dispatcher dispatcher,
    PlanPublisher publisher) {

  static Pipeline of(
      Scenario scenario,
      Airspace airspace,
      Planner planner,
      double wallBudgetS,
      TargetRegistry targets,
      PlanPublisher publisher,
      Journal journal) {
    Margins margins = Margins.of(scenario);
    return new Pipeline(
        margins,
        new TaskSource(scenario, airspace, margins, targets.tracks(), planner),
        new Rotation(scenario, margins, journal),
        new CarryOver(planner.scheduler()),
        new Replanner(planner, scenario.planner().triggerHorizonS(), wallBudgetS, journal),
        new Patrol(scenario, airspace, targets.patrolled(), margins.lagS(), wallBudgetS, journal),
        new Dispatcher(planner.scheduler(), new PlanChecker(scenario, airspace), margins, journal),
        publisher);
  }

  /**
   * Reviews every plan, and says whether a pad or a layer was newly lent.
   *
   * @param event what has happened that calls for a replan, if anything
   */
  boolean run(FleetSnapshot fleet, List<WatchedTarget> targets, Optional<String> event) {
    Reservations held = Reservations.of(fleet);
    Origins origins = new Origins(fleet, held, margins);
    Map<String, Commitments> commitments = Commitments.of(fleet);

    List<Needs> needs = rotation.choose(tasks.needs(targets, commitments, fleet, held.leases()));
    Origins limited = rotation.limit(origins);
    Assignments carried = carryOver.of(needs, commitments, limited);
    Assignments planned = replanner.improve(carried, limited, event);
    rotation.review(planned, fleet.nowS());
    Map<String, Schedule> schedules = patrol.assign(planned.schedules(), origins, event);
    Dispatcher.Cleared cleared = dispatcher.clear(schedules, fleet, held);
    publisher.publish(cleared.dispatches(), fleet.nowS());
    return cleared.lent();
  }
}
