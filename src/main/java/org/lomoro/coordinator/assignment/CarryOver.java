package org.lomoro.coordinator.assignment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.coordinator.reservations.Origins;
import org.lomoro.coordinator.tasks.Commitments;
import org.lomoro.coordinator.tasks.Needs;
import org.lomoro.input.Internal;
import org.lomoro.planner.Landing;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Route;
import org.lomoro.planner.RouteFit;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.Scheduler;
import org.lomoro.planner.Stop;
import org.lomoro.planner.Task;

/** Retimes each vehicle's ongoing work, and keeps as much of it as the vehicle can still do. */
@Internal
public final class CarryOver {
  private final Scheduler scheduler;
  private final RouteFit fit;

  /** What a vehicle keeps of a route, and the tasks that it gives up. */
  record Kept(Schedule schedule, List<Task> dropped) {}

  public CarryOver(Scheduler scheduler) {
    this.scheduler = scheduler;
    fit = new RouteFit(scheduler);
  }

  public Assignments of(List<Needs> needs, Map<String, Commitments> commitments, Origins origins) {
    double nowS = origins.fleet().nowS();
    Claims claims = new Claims(needs, commitments, nowS);
    Map<String, Schedule> schedules = new LinkedHashMap<>();
    List<Task> open = new ArrayList<>(claims.open());
    for (FleetVehicle vehicle : origins.fleet().vehicles()) {
      if (!vehicle.reachable()
          || !isEngaged(vehicle) && !origins.reservations().mustMove(vehicle)) {
        continue;
      }
      Optional<Needs.Ongoing> look = claims.ongoing(vehicle);
      Optional<Origin> origin =
          origins.of(
              vehicle, look.map(Needs.Ongoing::doneS).orElse(nowS + origins.margins().lookS()));
      if (origin.isPresent()) {
        Kept kept =
            keep(
                claims.route(vehicle, origin.get()),
                look.map(Needs.Ongoing::stays).orElse(List.of()));
        schedules.put(vehicle.id(), kept.schedule);
        open.addAll(kept.dropped);
      }
    }
    return new Assignments(schedules, open, claims.reprieve());
  }

  /** Whether it has work, or a plan that must be brought up to date. */
  private static boolean isEngaged(FleetVehicle vehicle) {
    return vehicle.airborne()
        || vehicle.schedule().isPresent()
        || vehicle.sent().basis().isPresent()
        || !vehicle.plan().actions().isEmpty() && vehicle.plan().finalPad().isEmpty()
        || vehicle.isOwedAPlan();
  }

  /**
   * A vehicle stays longer than it must only if that delays no other look.
   *
   * @param stays the ways to finish its look in progress, of which the route has the first
   */
  Kept keep(Route route, List<Task> stays) {
    return scheduler
        .schedule(route)
        .map(whole -> new Kept(whole, List.of()))
        .orElseGet(() -> squeeze(stays.size() > 1 ? route.withFirst(stays.get(1)) : route));
  }

  /**
   * Keeps the tasks that still fit. Those that fall due first are kept first, since another vehicle
   * would have least time to get to them.
   */
  private Kept squeeze(Route route) {
    Optional<Schedule> whole = fit.of(route);
    if (whole.isPresent()) {
      return new Kept(whole.get(), List.of());
    }
    if (route.stops().get(0) instanceof Task first
        && !first.isOverdue()
        && nearlyThere(route, first)) {
      return squeeze(route.withFirst(first.overdue()));
    }
    Schedule kept = scheduler.schedule(route.with(List.of())).orElseThrow();
    Set<Task> held = new HashSet<>();
    List<Task> dropped = new ArrayList<>();
    List<Task> tasks = route.tasks();
    tasks.sort(Comparator.comparingDouble(task -> task.window().lastChanceS()));
    for (Task task : tasks) {
      held.add(task);
      Route longer = route.with(route.stopsWithout(other -> !held.contains(other)));
      Optional<Schedule> schedule = fit.of(longer);
      if (schedule.isPresent()) {
        kept = schedule.get();
        continue;
      }
      held.remove(task);
      Optional<Task> part = longestPart(longer, task);
      if (part.isPresent()) {
        dropped.addAll(tasks.subList(tasks.indexOf(task) + 1, tasks.size()));
        return new Kept(fit.of(endingWith(longer, part.get())).orElseThrow(), dropped);
      }
      dropped.add(task);
    }
    return new Kept(kept, dropped);
  }

  /** Whether it is late for a look by less than it gains on seeing the target from afar. */
  private boolean nearlyThere(Route route, Task task) {
    double headStartS = scheduler.vantages().likelyHeadStartS(route.origin());
    double lastChanceS = task.window().lastChanceS();
    return route.origin().airborne()
        && task.overdue().isOverdue()
        && fit.of(route.with(List.of(task.overdue())))
            .map(schedule -> schedule.visits().get(0))
            .filter(visit -> !visit.joined() && visit.startS() > lastChanceS)
            .filter(visit -> visit.startS() < lastChanceS + headStartS)
            .isPresent();
  }

  /**
   * As much as fits of a piece of a long look that ends a flight under way. The vehicle then stays
   * until it must go, and does not leave a whole piece to a relief that may be far off.
   */
  private Optional<Task> longestPart(Route route, Task task) {
    if (!task.isPiece()
        || !route.origin().airborne()
        || route.stops().get(route.stops().size() - 1) != task
        || route.stops().stream().anyMatch(Landing.class::isInstance)) {
      return Optional.empty();
    }
    double fitsS = Math.max(route.origin().timeS(), task.window().lastChanceS()) + task.durationS();
    double failsS = task.untilS();
    if (fitsS >= failsS || fit.of(endingWith(route, task.before(fitsS))).isEmpty()) {
      return Optional.empty();
    }
    while (failsS - fitsS > task.durationS() / 2) {
      double middleS = (fitsS + failsS) / 2;
      if (fit.of(endingWith(route, task.before(middleS))).isPresent()) {
        fitsS = middleS;
      } else {
        failsS = middleS;
      }
    }
    return Optional.of(task.before(fitsS));
  }

  private static Route endingWith(Route route, Task last) {
    List<Stop> stops = new ArrayList<>(route.stops());
    stops.set(stops.size() - 1, last);
    return route.with(stops);
  }
}
