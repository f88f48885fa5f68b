package org.lomoro.coordinator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.lomoro.mission.Action;
import org.lomoro.mission.Event;
import org.lomoro.mission.Plan;
import org.lomoro.planner.Actions;
import org.lomoro.planner.Landing;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Route;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.Scheduler;
import org.lomoro.planner.Sortie;
import org.lomoro.planner.Stop;
import org.lomoro.planner.check.PlanChecker;
import org.lomoro.scenario.Pad;

/**
 * Turns routes into plans, at one moment: lends each its pad and layer, has it checked, and sends
 * it.
 */
record Dispatch(
    Scheduler scheduler,
    PlanChecker checker,
    Publisher publisher,
    Sites sites,
    Leases leases,
    Origins origins,
    PadTraffic traffic,
    Journal journal,
    double nowS) {

  /** A queue has no planned end. */
  private static final double QUEUE_S = 86_400;

  /** Gives a vehicle its route or, if that cannot be had after all, just a way to a pad. */
  void send(Member member, Schedule planned) {
    Route route = planned.route();
    Route idle = route.with(List.of());
    Optional<Schedule> schedule =
        route.stops().isEmpty()
            ? traffic.hop(member, route.origin(), scheduler).flatMap(scheduler::schedule)
            : Optional.empty();
    if (!schedule
        .or(() -> lend(member, planned))
        .map(chosen -> publish(member, chosen))
        .orElse(false)) {
      member.schedule = Optional.empty();
      lend(member, scheduler.schedule(idle).orElseThrow())
          .ifPresent(retreat -> publish(member, retreat));
    }
  }

  /**
   * The schedule with a layer and a pad that are really to be had, since others may have taken
   * those it assumed.
   */
  private Optional<Schedule> lend(Member member, Schedule schedule) {
    if (schedule.sorties().isEmpty()) {
      return Optional.of(schedule);
    }
    OptionalInt layer = leases.layer(member);
    Origin origin = schedule.route().origin();
    if (layer.isEmpty()) {
      return Optional.empty();
    }
    if (layer.getAsInt() == origin.layer()
        && schedule.sorties().stream()
            .map(Sortie::to)
            .filter(Landing::exclusive)
            .limit(1)
            .allMatch(landing -> leases.mayUse(member, landing.pad()))) {
      return Optional.of(schedule);
    }
    Origin granted = origin.granted(layer.getAsInt(), origins.landings(member, layer.getAsInt()));
    List<Stop> stops =
        schedule.route().stops().stream()
            .<Stop>flatMap(
                stop ->
                    stop instanceof Landing old
                        ? granted.stopoverLike(old).stream()
                        : Stream.of(stop))
            .toList();
    return granted.landings().isEmpty()
        ? Optional.empty()
        : CarryOver.fit(new Route(granted, stops), scheduler);
  }

  /** False if the checker refused the plan. */
  private boolean publish(Member member, Schedule schedule) {
    Origin origin = schedule.route().origin();
    boolean flies = !schedule.sorties().isEmpty();
    boolean queues = !flies && traffic.isStranded(member);
    boolean queued =
        member.plan.actions().size() == 1 && member.plan.actions().get(0) instanceof Action.Charge;
    member.schedule = flies ? Optional.of(schedule) : Optional.empty();
    if (queues == queued && !publisher.differs(member, schedule, nowS)) {
      return true;
    }
    List<Action> actions =
        queues
            ? List.of(
                new Action.Charge(
                    nowS, nowS + QUEUE_S, member.telemetry.pad(), origin.energy().battery()))
            : Actions.of(schedule);
    Optional<String> fault =
        checker.fault(
            origin,
            actions,
            id -> sites.pad(id).filter(pad -> leases.mayUse(member, pad)).isPresent());
    if (fault.isPresent()) {
      journal.add(
          nowS,
          Event.Kind.PLAN_REJECTED,
          member.id(),
          "A plan for " + member.id() + " was not sent: " + fault.get());
      return false;
    }
    member.published = member.schedule;
    leases.grant(
        member,
        publisher.send(
            member,
            flies || member.airborne() ? origin.layer() : Plan.NO_LAYER,
            fromNow(member, origin, actions),
            nowS));
    return true;
  }

  /** Puts the take-off or landing that the vehicle must finish first at the head of its plan. */
  private List<Action> fromNow(Member member, Origin origin, List<Action> planned) {
    List<Action> actions = new ArrayList<>(planned);
    if (member.airborne() && origin.ground().isPresent()) {
      Pad pad = origin.ground().get().pad();
      actions.add(0, new Action.Travel(nowS, origin.timeS(), pad.position(), pad.id()));
    } else if (origin.airborne() && actions.get(0) instanceof Action.Travel first) {
      actions.set(0, new Action.Travel(nowS, first.endS(), first.to(), first.pad()));
    }
    return actions;
  }
}
