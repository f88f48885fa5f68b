package org.lomoro.planner.baseline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.planner.Effort;
import org.lomoro.planner.Planner;
import org.lomoro.planner.Result;
import org.lomoro.planner.Route;
import org.lomoro.planner.Scheduler;
import org.lomoro.planner.Snapshot;
import org.lomoro.planner.Task;
import org.lomoro.scenario.Assumption;
import org.lomoro.scenario.Limits;
import org.lomoro.scenario.Model;

/**
 * GCF (IV-C): each vehicle in turn appends the task nearest to its last, until that one does not
 * fit.
 */
public final class GreedyClosestFirst implements Planner {
  private final Scheduler scheduler;
  private final double horizonS;
  private final boolean fromVehicle;
  private final boolean checksTime;

  public GreedyClosestFirst(Scheduler scheduler, double horizonS) {
    this(scheduler, horizonS, Model.FULL);
  }

  /** In a model's reading of "nearest" and of "feasible". */
  @Internal
  public GreedyClosestFirst(Scheduler scheduler, double horizonS, Model model) {
    fromVehicle = model.has(Assumption.GREEDY_FROM_VEHICLE);
    checksTime = model.has(Assumption.GREEDY_IN_TIME);
    this.scheduler = scheduler;
    this.horizonS = horizonS;
  }

  @Override
  public Result plan(Snapshot snapshot) {
    List<Task> remaining = new ArrayList<>(snapshot.openWithin(horizonS));
    List<Route> routes = new ArrayList<>(snapshot.routes());
    List<Integer> order = new ArrayList<>(IntStream.range(0, routes.size()).boxed().toList());
    order.sort(
        Comparator.comparing((Integer i) -> routes.get(i).stops().isEmpty())
            .thenComparing(i -> routes.get(i).origin().fresh()));
    long tried = 0;
    for (int vehicle : order) {
      while (!remaining.isEmpty() && !snapshot.mustStop().getAsBoolean()) {
        Route route = routes.get(vehicle);
        List<Task> held = route.tasks();
        Vec2 from =
            fromVehicle || held.isEmpty()
                ? route.origin().position()
                : held.get(held.size() - 1).place();
        Comparator<Task> byDistance = Comparator.comparingDouble(t -> from.distanceTo(t.place()));
        Task nearest =
            Collections.min(remaining, byDistance.thenComparingDouble(t -> t.window().closeS()));
        Route longer = route.followedBy(checksTime ? nearest : nearest.lateBy(Limits.MOST_TIME_S));
        tried++;
        if (longer.tasks().stream().map(Task::target).distinct().count()
                > route.origin().spec().maxTargets()
            || scheduler.schedule(longer).isEmpty()) {
          break;
        }
        routes.set(vehicle, longer);
        remaining.remove(nearest);
      }
    }
    return new Result(routes, remaining, new Effort(Route.meanNodes(routes, 1), tried, 1, false));
  }

  @Override
  public Scheduler scheduler() {
    return scheduler;
  }
}
