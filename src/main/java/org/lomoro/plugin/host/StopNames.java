package org.lomoro.plugin.host;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lomoro.input.Words;
import org.lomoro.planner.Landing;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Snapshot;
import org.lomoro.planner.Stop;
import org.lomoro.planner.Task;

/** The ids by which a plug-in knows a snapshot's tasks and stations. No two share one. */
final class StopNames {
  private final Map<String, Task> tasks = new LinkedHashMap<>();
  private final Map<Task, String> ids = new HashMap<>();
  private final Set<String> sites = new HashSet<>();

  StopNames(List<String> siteIds, Snapshot snapshot) {
    sites.addAll(siteIds);
    Stream.concat(
            snapshot.routes().stream().flatMap(route -> route.tasks().stream()),
            snapshot.open().stream())
        .sorted(Comparator.comparingDouble(task -> task.window().closeS()))
        .forEach(this::name);
  }

  private void name(Task task) {
    String id = task.target() + "/" + task.id().name();
    while (tasks.containsKey(id) || sites.contains(id)) {
      id += "+";
    }
    tasks.put(id, task);
    ids.put(task, id);
  }

  /** Soonest to close first. */
  List<Task> tasks() {
    return List.copyOf(tasks.values());
  }

  String of(Stop stop) {
    return stop instanceof Landing landing ? landing.pad().site() : ids.get(stop);
  }

  List<String> of(List<? extends Stop> stops) {
    return stops.stream().map(this::of).toList();
  }

  /** The stop of an id; empty if it is a site at which this vehicle may not stop. */
  Optional<Stop> stop(String id, Origin origin) {
    if (tasks.containsKey(id)) {
      return Optional.of(tasks.get(id));
    }
    if (!sites.contains(id)) {
      throw new Nonsense("the unknown stop " + Words.quote(id));
    }
    return origin.landings().stream()
        .filter(landing -> landing.stopover() && landing.pad().site().equals(id))
        .<Stop>map(landing -> landing)
        .findFirst();
  }
}
