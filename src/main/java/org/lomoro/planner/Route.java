package org.lomoro.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lomoro.input.Internal;

/**
 * The order of one vehicle's looks and stopovers. Unless its last stop is a landing, it ends on the
 * best pad that the vehicle may use.
 */
public record Route(Origin origin, List<Stop> stops) {
  public Route {
    stops = List.copyOf(stops);
  }

  /** The mean size of the routes that have stops, each with so many nodes beside them. */
  @Internal
  public static double meanNodes(List<Route> routes, int furtherNodes) {
    return routes.stream()
        .filter(route -> !route.stops.isEmpty())
        .mapToInt(route -> furtherNodes + route.stops.size())
        .average()
        .orElse(0);
  }

  public List<Task> tasks() {
    List<Task> tasks = new ArrayList<>(stops.size());
    for (Stop stop : stops) {
      if (stop instanceof Task task) {
        tasks.add(task);
      }
    }
    return tasks;
  }

  public Route with(List<? extends Stop> newStops) {
    return new Route(origin, List.copyOf(newStops));
  }

  /** The same route with one more stop at its end. */
  @Internal
  public Route followedBy(Stop last) {
    return with(Stream.concat(stops.stream(), Stream.of(last)).toList());
  }

  /** The same route with another first stop. */
  public Route withFirst(Stop first) {
    List<Stop> changed = new ArrayList<>(stops);
    changed.set(0, first);
    return with(changed);
  }

  /** The stops that remain without some tasks, less the stopovers that then serve nothing. */
  public List<Stop> stopsWithout(Predicate<Task> gone) {
    List<Stop> kept = new ArrayList<>(stops.size());
    for (int i = 0; i < stops.size(); i++) {
      Stop stop = stops.get(i);
      boolean flying =
          kept.isEmpty() ? origin.airborne() : kept.get(kept.size() - 1) instanceof Task;
      if (stop instanceof Task task ? !gone.test(task) : flying || i == 0) {
        kept.add(stop);
      }
    }
    while (!kept.isEmpty() && kept.get(kept.size() - 1) instanceof Landing) {
      kept.remove(kept.size() - 1);
    }
    return kept;
  }
}
