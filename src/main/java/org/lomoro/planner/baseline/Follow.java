package org.lomoro.planner.baseline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lomoro.input.Internal;
import org.lomoro.planner.Effort;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Planner;
import org.lomoro.planner.Result;
import org.lomoro.planner.Route;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.Scheduler;
import org.lomoro.planner.Snapshot;
import org.lomoro.planner.Sortie;
import org.lomoro.planner.Task;

/**
 * What a team would do without LOMORO. One vehicle stays with each target for as long as its charge
 * and memory allow. Then the free vehicle that would have most left relieves it, leaving just in
 * time.
 */
@Internal
public record Follow(Scheduler scheduler) implements Planner {
  public static final String NAME = "follow";

  private static final Comparator<Task> BY_TIME =
      Comparator.comparingDouble(task -> task.window().lastChanceS());

  /**
   * A relief is called off for another only if that one would keep this share of a battery more.
   */
  private static final double LOYALTY_SHARE = 0.05;

  @Override
  public Result plan(Snapshot snapshot) {
    List<Route> routes = new ArrayList<>(snapshot.routes());
    List<Task> open = new ArrayList<>(snapshot.open());
    // A relief that has not left may not be needed so soon.
    for (int i = 0; i < routes.size(); i++) {
      Route route = routes.get(i);
      if (!route.origin().airborne() && !route.stops().isEmpty()) {
        route.tasks().forEach(task -> open.add(task.strict()));
        routes.set(i, route.with(List.of()));
      }
    }
    open.sort(BY_TIME);
    List<Task> uncovered = new ArrayList<>();
    for (Task task : open) {
      Optional<Task> placed =
          Stream.of(task, task.relaxed(), task.overdue())
              .distinct()
              .takeWhile(any -> !snapshot.mustStop().getAsBoolean())
              .filter(
                  eased ->
                      giveToFollower(eased, routes)
                          || giveToRelief(eased, routes, snapshot.routes()))
              .findFirst();
      // A look that is planned too late for its rule stays listed as uncovered.
      if (placed.filter(eased -> !eased.isOverdue()).isEmpty()) {
        uncovered.add(task);
      }
    }
    return new Result(routes, uncovered, new Effort(0, 0, open.size(), false));
  }

  /**
   * Gives it to the vehicle that is with its target until then, or else to the next that will be.
   */
  private boolean giveToFollower(Task task, List<Route> routes) {
    Predicate<Task> before = other -> BY_TIME.compare(other, task) <= 0;
    List<Integer> followers =
        IntStream.range(0, routes.size())
            .filter(i -> serves(routes.get(i), task))
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    i ->
                        -routes.get(i).tasks().stream()
                            .filter(before)
                            .mapToDouble(Task::untilS)
                            .max()
                            .orElse(0)))
            .toList();
    for (int i : followers) {
      List<Task> tasks = routes.get(i).tasks();
      tasks.add((int) tasks.stream().filter(before).count(), task);
      Route longer = routes.get(i).with(tasks);
      if (scheduler.schedule(longer).isPresent()) {
        routes.set(i, longer);
        return true;
      }
    }
    return false;
  }

  private boolean giveToRelief(Task task, List<Route> routes, List<Route> former) {
    int best = -1;
    double mostLeft = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < routes.size(); i++) {
      Route route = routes.get(i);
      Optional<Schedule> schedule =
          route.stops().isEmpty()
              ? scheduler.schedule(route.with(List.of(task)))
              : Optional.empty();
      if (schedule.isPresent()) {
        double left =
            shareLeft(route.origin(), schedule.get().sorties().get(0))
                + (serves(former.get(i), task) ? LOYALTY_SHARE : 0);
        best = left > mostLeft ? i : best;
        mostLeft = Math.max(mostLeft, left);
      }
    }
    if (best >= 0) {
      routes.set(best, routes.get(best).with(List.of(task)));
    }
    return best >= 0;
  }

  /** The share that a flight leaves of the battery, or of the memory if that is less. */
  private static double shareLeft(Origin origin, Sortie flight) {
    double charge = (flight.battery() - flight.energy()) / origin.spec().battery();
    double room = 1 - (flight.stored() + flight.recorded()) / origin.memory().limit();
    return origin.memory().isLimited() ? Math.min(charge, room) : charge;
  }

  private static boolean serves(Route route, Task task) {
    return route.tasks().stream().anyMatch(other -> other.target().equals(task.target()));
  }

  @Override
  public Trigger trigger() {
    return Trigger.EAGER;
  }

  @Override
  public boolean follows() {
    return true;
  }
}
