package org.lomoro.coordinator.dispatch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.lomoro.coordinator.events.Journal;
import org.lomoro.coordinator.fleet.FleetSnapshot;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.coordinator.reservations.Reservations;
import org.lomoro.input.Internal;
import org.lomoro.mission.Action;
import org.lomoro.mission.Event;
import org.lomoro.mission.Plan;
import org.lomoro.mission.PlanId;
import org.lomoro.planner.Actions;
import org.lomoro.planner.Margins;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Route;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.Scheduler;
import org.lomoro.planner.check.PlanChecker;
import org.lomoro.scenario.Pad;

/** Lends each schedule its pad and layer, and has its plan checked. It sends nothing. */
@Internal
public record Dispatcher(
    Scheduler scheduler, PlanChecker checker, Margins margins, Journal journal) {
  /** A queue has no planned end. */
  private static final double QUEUE_S = 86_400;

  /** Pads go first to those in the air with least charge, and hops already ordered are kept. */
  private static final Comparator<FleetVehicle> PRECEDENCE =
      Comparator.comparing((FleetVehicle vehicle) -> !vehicle.airborne())
          .thenComparing(vehicle -> vehicle.sent().basis().isEmpty())
          .thenComparingDouble(vehicle -> vehicle.report().battery() / vehicle.spec().battery());

  /**
   * What is cleared to go.
   *
   * @param lent whether a pad or a layer is newly lent, which a saved state would not show
   */
  public record Cleared(List<Dispatch> dispatches, boolean lent) {}

  /** Gives each vehicle its route or, if that cannot be had after all, just a way to a pad. */
  public Cleared clear(Map<String, Schedule> schedules, FleetSnapshot fleet, Reservations before) {
    Map<String, FleetVehicle> vehicles = new HashMap<>();
    fleet.vehicles().forEach(vehicle -> vehicles.put(vehicle.id(), vehicle));
    Reservations held = before;
    List<Dispatch> dispatches = new ArrayList<>();
    for (FleetVehicle vehicle :
        schedules.keySet().stream().map(vehicles::get).sorted(PRECEDENCE).toList()) {
      Schedule planned = schedules.get(vehicle.id());
      Route route = planned.route();
      Optional<Schedule> hop =
          planned.isIdle() ? held.hop(vehicle, route.origin(), scheduler) : Optional.empty();
      Reservations now = hop.isPresent() ? held.moving(vehicle) : held;
      Optional<Dispatch> dispatch =
          hop.or(() -> now.lend(vehicle, planned, scheduler))
              .flatMap(schedule -> check(vehicle, schedule, fleet, now))
              .or(
                  () ->
                      retreat(vehicle, route, now)
                          .flatMap(schedule -> check(vehicle, schedule, fleet, now)));
      dispatch.ifPresent(dispatches::add);
      held = dispatch.flatMap(Dispatch::plan).map(plan -> now.granting(vehicle, plan)).orElse(now);
    }
    return new Cleared(List.copyOf(dispatches), held.leases() != before.leases());
  }

  private Optional<Schedule> retreat(FleetVehicle vehicle, Route route, Reservations held) {
    return held.lend(vehicle, scheduler.schedule(route.with(List.of())).orElseThrow(), scheduler);
  }

  /** Empty if the checker refused the plan. */
  private Optional<Dispatch> check(
      FleetVehicle vehicle, Schedule schedule, FleetSnapshot fleet, Reservations held) {
    double nowS = fleet.nowS();
    Origin origin = schedule.route().origin();
    Optional<Schedule> flight = Optional.of(schedule).filter(one -> !one.sorties().isEmpty());
    boolean queues = flight.isEmpty() && held.queues(vehicle);
    List<Action> given = vehicle.plan().actions();
    boolean queued = given.size() == 1 && given.get(0) instanceof Action.Charge;
    if (queues == queued && !new PlanChange(vehicle, margins, nowS).isNeededFor(schedule)) {
      return Optional.of(new Dispatch(vehicle, flight, Optional.empty()));
    }
    List<Action> actions =
        queues
            ? List.of(
                new Action.Charge(
                    nowS, nowS + QUEUE_S, vehicle.report().pad(), origin.energy().battery()))
            : Actions.of(schedule);
    Predicate<Pad> mayUse = pad -> held.leases().mayUse(vehicle, pad);
    Optional<String> fault =
        checker.fault(
            origin,
            actions,
            schedule.patrol().legs(),
            id -> fleet.sites().pad(id).filter(mayUse).isPresent());
    if (fault.isPresent()) {
      String news = "A plan for " + vehicle.id() + " was not sent: " + fault.get();
      journal.add(nowS, Event.Kind.PLAN_REJECTED, vehicle.id(), news);
      return Optional.empty();
    }
    int layer = flight.isPresent() || vehicle.airborne() ? origin.layer() : Plan.NO_LAYER;
    List<Action> whole = fromNow(vehicle, origin, actions, nowS);
    Plan plan = new Plan(vehicle.id(), PlanId.NONE, nowS, layer, vehicle.hold().resumedS(), whole);
    return Optional.of(new Dispatch(vehicle, flight, Optional.of(plan)));
  }

  /** Puts the take-off or landing that the vehicle must finish first at the head of its plan. */
  private static List<Action> fromNow(
      FleetVehicle vehicle, Origin origin, List<Action> planned, double nowS) {
    List<Action> actions = new ArrayList<>(planned);
    if (vehicle.airborne() && origin.ground().isPresent()) {
      Pad pad = origin.ground().get().pad();
      actions.add(0, new Action.Travel(nowS, origin.timeS(), pad.position(), pad.id()));
    } else if (origin.airborne() && actions.get(0) instanceof Action.Travel first) {
      actions.set(0, new Action.Travel(nowS, first.endS(), first.to(), first.pad()));
    }
    return actions;
  }
}
