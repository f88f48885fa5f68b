package org.lomoro.coordinator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.lomoro.mission.Purpose;
import org.lomoro.planner.Landing;
import org.lomoro.planner.Route;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.Scheduler;
import org.lomoro.planner.Stop;
import org.lomoro.planner.Task;
import org.lomoro.planner.Visit;
import org.lomoro.planner.Window;
import org.lomoro.scenario.VehicleSpec;

/** Keeps as much of a vehicle's ongoing work as it can still do. */
final class CarryOver {
  private CarryOver() {}

  /** The route's schedule, spending the safety margins if it must; empty if even that fails. */
  static Optional<Schedule> fit(Route route, Scheduler scheduler) {
    return fitAsItIs(route, scheduler).or(() -> fitToAnotherStation(route, scheduler));
  }

  /**
   * A route ends at the station nearest to its last target. Between two stations, the vehicle may
   * be nearer to the other, and have the charge only for that.
   */
  private static Optional<Schedule> fitToAnotherStation(Route route, Scheduler scheduler) {
    if (!route.origin().airborne()
        || !(route.stops().get(route.stops().size() - 1) instanceof Task)) {
      return Optional.empty();
    }
    return route.origin().landings().stream()
        .filter(Landing::stopover)
        .map(landing -> Stream.concat(route.stops().stream(), Stream.of(landing)).toList())
        .flatMap(stops -> fitAsItIs(route.with(stops), scheduler).stream())
        .min(Comparator.comparingDouble(Schedule::costS));
  }

  private static Optional<Schedule> fitAsItIs(Route route, Scheduler scheduler) {
    return scheduler
        .schedule(route)
        .or(() -> fitEased(route, Task::relaxed, scheduler))
        .or(
            () ->
                route.tasks().stream().anyMatch(Task::couldOpenSooner)
                    ? fitEased(route, Task::loosest, scheduler)
                    : Optional.empty());
  }

  private static Optional<Schedule> fitEased(
      Route route, UnaryOperator<Task> ease, Scheduler scheduler) {
    Route eased =
        new Route(
            route.origin().relaxed(),
            route.stops().stream()
                .map(stop -> stop instanceof Task task ? ease.apply(task) : stop)
                .toList());
    return scheduler.schedule(eased).map(schedule -> tightened(route, schedule, scheduler));
  }

  /**
   * Gives back the margins that the schedule does not need, so that no planner spends them on more
   * work.
   */
  private static Schedule tightened(Route strict, Schedule relaxed, Scheduler scheduler) {
    Iterator<Visit> visits = relaxed.visits().iterator();
    List<Stop> stops = new ArrayList<>();
    for (Stop stop : strict.stops()) {
      Visit visit = stop instanceof Task ? visits.next() : null;
      stops.add(visit == null || keepsTo(visit, ((Task) stop).window()) ? stop : visit.task());
    }
    return scheduler
        .schedule(strict.with(stops))
        .or(() -> scheduler.schedule(new Route(relaxed.route().origin(), stops)))
        .orElse(relaxed);
  }

  private static boolean keepsTo(Visit visit, Window window) {
    boolean early =
        visit.task().window().openS() < window.openS() && visit.startS() < window.openS();
    return !early && (visit.joined() || visit.startS() <= window.limitS());
  }

  /**
   * Whether the vehicle is late for a look by less than it gains on seeing the target from afar.
   */
  private static boolean nearlyThere(Route route, Task task, Scheduler scheduler) {
    VehicleSpec spec = route.origin().spec();
    double lastChanceS = task.window().lastChanceS();
    return route.origin().airborne()
        && task.overdue().isOverdue()
        && fit(route.with(List.of(task.overdue())), scheduler)
            .map(schedule -> schedule.visits().get(0))
            .filter(
                visit ->
                    !visit.joined()
                        && visit.startS() > lastChanceS
                        && visit.startS()
                            < lastChanceS + spec.sensorRangeM() / spec.maxSpeedMps() / 2)
            .isPresent();
  }

  /**
   * Keeps the tasks that still fit, and adds the others to {@code dropped}. Those that fall due
   * first are kept first, since another vehicle would have least time to get to them.
   *
   * @param shortened is told of each piece of a long look that is kept, but only up to a new end
   */
  static Schedule keep(
      Route route, Scheduler scheduler, List<Task> dropped, Consumer<Task> shortened) {
    Optional<Schedule> whole = fit(route, scheduler);
    if (whole.isPresent()) {
      return whole.get();
    }
    if (route.stops().get(0) instanceof Task first
        && !first.isOverdue()
        && nearlyThere(route, first, scheduler)) {
      return keep(route.withFirst(first.overdue()), scheduler, dropped, shortened);
    }
    Schedule kept = scheduler.schedule(route.with(List.of())).orElseThrow();
    Set<Task> held = new HashSet<>();
    List<Task> tasks = route.tasks();
    tasks.sort(Comparator.comparingDouble(task -> task.window().lastChanceS()));
    for (Task task : tasks) {
      held.add(task);
      Route longer = route.with(route.stopsWithout(other -> !held.contains(other)));
      Optional<Schedule> schedule = fit(longer, scheduler);
      if (schedule.isPresent()) {
        kept = schedule.get();
        continue;
      }
      held.remove(task);
      Optional<Task> part = longestPart(longer, task, scheduler);
      if (part.isPresent()) {
        shortened.accept(part.get());
        dropped.addAll(tasks.subList(tasks.indexOf(task) + 1, tasks.size()));
        return fit(endingWith(longer, part.get()), scheduler).orElseThrow();
      }
      dropped.add(task);
    }
    return kept;
  }

  /**
   * As much as fits of a piece of a long look that ends a flight under way. The vehicle then stays
   * until it must go, and does not leave a whole piece to a relief that may be far off.
   */
  private static Optional<Task> longestPart(Route route, Task task, Scheduler scheduler) {
    boolean spans = task.purpose() == Purpose.CROSSING || task.purpose() == Purpose.ESCORT;
    if (!spans
        || !route.origin().airborne()
        || route.stops().get(route.stops().size() - 1) != task
        || route.stops().stream().anyMatch(Landing.class::isInstance)) {
      return Optional.empty();
    }
    double fitsS = Math.max(route.origin().timeS(), task.window().lastChanceS()) + task.durationS();
    double failsS = task.untilS();
    if (fitsS >= failsS || fit(endingWith(route, task.before(fitsS)), scheduler).isEmpty()) {
      return Optional.empty();
    }
    while (failsS - fitsS > task.durationS() / 2) {
      double middleS = (fitsS + failsS) / 2;
      if (fit(endingWith(route, task.before(middleS)), scheduler).isPresent()) {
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
