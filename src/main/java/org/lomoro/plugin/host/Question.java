package org.lomoro.plugin.host;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Words;
import org.lomoro.planner.Landing;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Route;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.Scheduler;
import org.lomoro.planner.Snapshot;
import org.lomoro.planner.Stop;
import org.lomoro.planner.Task;
import org.lomoro.planner.Visit;
import org.lomoro.planner.WallLimit;
import org.lomoro.plugin.Problem;
import org.lomoro.plugin.RouteTimer;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;

/**
 * One snapshot as it is put to a plug-in, with the timing of the routes that it asks about. An id
 * that the snapshot does not have is {@link Nonsense}.
 */
final class Question {
  static final String TOO_LATE = "come after the time for this replan";

  private final Scenario scenario;
  private final Scheduler scheduler;
  private final Snapshot snapshot;
  private final StopNames names;
  private final Map<String, Route> routes = new HashMap<>();
  private long timed;

  Question(Scenario scenario, Scheduler scheduler, Snapshot snapshot) {
    this.scenario = scenario;
    this.scheduler = scheduler;
    this.snapshot = snapshot;
    names = new StopNames(scenario.sites().stream().map(Site::id).toList(), snapshot);
    snapshot.routes().forEach(route -> routes.put(route.origin().spec().id(), route));
  }

  Snapshot snapshot() {
    return snapshot;
  }

  StopNames names() {
    return names;
  }

  /** How many routes have been timed. */
  long timed() {
    return timed;
  }

  Problem problem(double budgetS) {
    return new ProblemWriter(scenario, snapshot, names).problem(budgetS);
  }

  /** A vehicle's route as it stands. */
  Route held(String vehicle) {
    Route route = routes.get(vehicle);
    if (route == null) {
      throw new Nonsense("the unknown vehicle " + Words.quote(vehicle));
    }
    return route;
  }

  /** Empty if it does not fit. If it is the route that the vehicle holds, it is that very one. */
  Optional<Schedule> schedule(String vehicle, List<String> ids) {
    timed++;
    Route held = held(vehicle);
    if (ids.size() == held.stops().size() && ids.equals(names.of(held.stops()))) {
      return scheduler.schedule(held);
    }
    List<Stop> stops = new ArrayList<>(ids.size());
    ids.forEach(id -> names.stop(id, held.origin()).ifPresent(stops::add));
    if (stops.size() < ids.size() || !isWellFormed(held.origin(), stops)) {
      return Optional.empty();
    }
    try {
      return scheduler.schedule(held.with(stops));
    } catch (RuntimeException fault) {
      // No built-in planner may ever have made such a route, and it must not stop the coordinator.
      throw new Nonsense("a route that LOMORO failed to time: " + Words.reason(fault.toString()));
    }
  }

  Optional<RouteTimer.Timing> time(String vehicle, List<String> ids) {
    return schedule(vehicle, ids)
        .map(
            schedule ->
                new RouteTimer.Timing(
                    ProblemWriter.finite(schedule.costS()),
                    schedule.visits().stream().map(Visit::startS).toList(),
                    ProblemWriter.finite(schedule.endS()),
                    ProblemWriter.finite(schedule.energy())));
  }

  /** As {@link RouteTimer#travelS}. */
  double[][] travelS(String vehicle, List<String> ids, WallLimit deadline) {
    if (ids.size() > Protocol.MOST_TRAVEL_STOPS) {
      throw new Nonsense("more than " + Protocol.MOST_TRAVEL_STOPS + " stops");
    }
    Origin origin = held(vehicle).origin();
    List<Optional<Vec2>> starts = new ArrayList<>(List.of(Optional.of(origin.position())));
    List<Optional<Vec2>> ends = new ArrayList<>(starts);
    for (String id : ids) {
      Optional<Stop> stop = names.stop(id, origin);
      starts.add(stop.map(one -> one instanceof Task task ? task.place() : placeOf(one)));
      ends.add(
          stop.map(one -> one instanceof Task task ? ProblemWriter.endOf(task) : placeOf(one)));
    }
    double[][] seconds = new double[starts.size()][starts.size()];
    for (int from = 0; from < seconds.length; from++) {
      for (int to = 0; to < seconds.length; to++) {
        if (deadline.getAsBoolean()) {
          throw new Nonsense(TOO_LATE);
        }
        seconds[from][to] = from == to ? 0 : legS(origin, ends.get(from), starts.get(to));
      }
    }
    return seconds;
  }

  /** To the millisecond, which halves the text of a matrix. */
  private double legS(Origin origin, Optional<Vec2> from, Optional<Vec2> to) {
    if (from.isEmpty() || to.isEmpty()) {
      return Problem.NEVER_S;
    }
    double seconds = scheduler.travelS(origin, from.get(), Vec2.ZERO, to.get());
    return Math.rint(ProblemWriter.finite(seconds) * 1000) / 1000;
  }

  private Vec2 placeOf(Stop station) {
    return ((Landing) station).placeAt(snapshot.nowS());
  }

  /**
   * Whether each task is there once, and each station serves a task: it follows one, or it is a hop
   * to another site before the first. The scheduler and the later stages take that for granted.
   */
  private static boolean isWellFormed(Origin origin, List<Stop> stops) {
    Set<Task> seen = new HashSet<>();
    for (int i = 0; i < stops.size(); i++) {
      boolean serves =
          stops.get(i) instanceof Task task
              ? seen.add(task)
              : i > 0
                  ? stops.get(i - 1) instanceof Task
                  : stops.size() > 1 && !standsAt(origin, (Landing) stops.get(0));
      if (!serves) {
        return false;
      }
    }
    return true;
  }

  private static boolean standsAt(Origin origin, Landing station) {
    return origin.ground().filter(pad -> pad.pad().site().equals(station.pad().site())).isPresent();
  }
}
