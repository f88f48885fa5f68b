package org.lomoro.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The order of one vehicle's looks and stopovers. Unless its last stop is a landing, it ends on the
 * best pad that the vehicle may use.
 */
public record Route(Origin origin, List<Stop> stops) {
  public Route {
    stops = List.copyOf(stops);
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
