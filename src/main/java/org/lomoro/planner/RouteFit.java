package org.lomoro.planner;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.lomoro.input.Internal;

/** Times a route that was already agreed, spending its safety margins if it must. */
@Internal
public record RouteFit(Scheduler scheduler) {
  /** Empty if even that fails. */
  public Optional<Schedule> of(Route route) {
    return asItIs(route).or(() -> toAnotherStation(route));
  }

  /**
   * A route ends at the station nearest to its last target. Between two stations, the vehicle may
   * be nearer to the other, and have the charge only for that.
   */
  private Optional<Schedule> toAnotherStation(Route route) {
    if (!route.origin().airborne()
        || !(route.stops().get(route.stops().size() - 1) instanceof Task)) {
      return Optional.empty();
    }
    return route.origin().landings().stream()
        .filter(Landing::stopover)
        .flatMap(landing -> asItIs(route.followedBy(landing)).stream())
        .min(Comparator.comparingDouble(Schedule::costS));
  }

  private Optional<Schedule> asItIs(Route route) {
    Optional<Schedule> found = scheduler.schedule(route).or(() -> eased(route, Task::relaxed));
    boolean loosens = found.isEmpty() && route.tasks().stream().anyMatch(Task::couldOpenSooner);
    return loosens ? eased(route, Task::loosest) : found;
  }

  private Optional<Schedule> eased(Route route, UnaryOperator<Task> ease) {
    List<Stop> stops =
        route.stops().stream()
            .map(stop -> stop instanceof Task task ? ease.apply(task) : stop)
            .toList();
    return scheduler
        .schedule(new Route(route.origin().relaxed(), stops))
        .map(schedule -> tightened(route, schedule));
  }

  /** Gives back the margins that it does not need, so that no planner spends them on more work. */
  private Schedule tightened(Route strict, Schedule relaxed) {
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
}
