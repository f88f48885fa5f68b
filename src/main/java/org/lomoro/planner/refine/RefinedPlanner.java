package org.lomoro.planner.refine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.lomoro.geo.Vec2;
import org.lomoro.planner.Effort;
import org.lomoro.planner.Planner;
import org.lomoro.planner.Result;
import org.lomoro.planner.Route;
import org.lomoro.planner.Scheduler;
import org.lomoro.planner.Snapshot;
import org.lomoro.planner.Task;
import org.lomoro.planner.WallLimit;

/**
 * Minimises active time itself, over every known task: cheapest insertion into the ongoing routes,
 * then ruin and recreate. A large fleet is cut into districts, which are improved side by side.
 */
public final class RefinedPlanner implements Planner {
  private static final double EVALUATIONS_PER_TARGET = 60;

  /**
   * A longer T_h makes replans rarer, so a small fleet's may be this large for each second of it.
   */
  private static final double LEAST_EVALUATIONS_PER_S = 16;

  /** That holds up to this many, as a few tasks have few arrangements. */
  private static final double MOST_EVALUATIONS_PER_TASK = 100;

  private static final int MOST_TASKS_IN_DISTRICT = 160;

  private final Scheduler scheduler;
  private final double effort;

  public RefinedPlanner(Scheduler scheduler, double effort) {
    this.scheduler = scheduler;
    this.effort = effort;
  }

  @Override
  public Result plan(Snapshot snapshot) {
    Solution solution = new Solution(scheduler, snapshot.routes(), snapshot.mustStop());
    List<Task> uncovered = new ArrayList<>();
    for (List<Task> look : LookPieces.of(snapshot.open())) {
      uncovered.addAll(LookPieces.insert(look, solution, vehicle -> false));
    }
    List<Route> routes = new ArrayList<>(solution.routes());
    SplittableRandom random = new SplittableRandom(Double.doubleToLongBits(snapshot.nowS()));
    List<Integer> vehicles = IntStream.range(0, routes.size()).boxed().toList();
    List<List<Integer>> districts = new ArrayList<>();
    divide(vehicles, routes, random.nextDouble(Math.PI), districts);
    List<RuinAndRecreate> searches = new ArrayList<>();
    for (List<Integer> district : districts) {
      List<Route> own = district.stream().map(routes::get).toList();
      searches.add(new RuinAndRecreate(scheduler, own, snapshot, random.nextLong()));
    }

    List<List<Route>> improved = improve(searches, snapshot);
    for (int d = 0; d < districts.size(); d++) {
      for (int i = 0; i < districts.get(d).size(); i++) {
        routes.set(districts.get(d).get(i), improved.get(d).get(i));
      }
    }
    long timed =
        solution.evaluations() + searches.stream().mapToLong(RuinAndRecreate::evaluations).sum();
    long rounds = searches.stream().mapToLong(RuinAndRecreate::iterations).sum();
    return new Result(
        routes, uncovered, new Effort(Route.meanNodes(routes, 2), timed, rounds, false));
  }

  /** A time that is to be used up is shared among the districts on one core, as a peer has one. */
  private List<List<Route>> improve(List<RuinAndRecreate> searches, Snapshot snapshot) {
    if (snapshot.outOfTime() instanceof WallLimit deadline && deadline.toBeUsed()) {
      List<List<Route>> improved = new ArrayList<>();
      for (RuinAndRecreate search : searches) {
        improved.add(
            search.run(WallLimit.in(deadline.leftS() / (searches.size() - improved.size()))));
      }
      return improved;
    }
    return searches.parallelStream()
        .map(search -> search.run(budget(search, searches.size()), snapshot.outOfTime()))
        .toList();
  }

  /** How many routes to time in one of so many districts. */
  private double budget(RuinAndRecreate search, int districts) {
    double least =
        Math.min(
            LEAST_EVALUATIONS_PER_S * scheduler.horizonS() / districts,
            MOST_EVALUATIONS_PER_TASK * search.tasks());
    return effort * Math.max(least, EVALUATIONS_PER_TARGET * search.targets());
  }

  /**
   * Halves the vehicles by their tasks along a direction that differs at each replan, so that no
   * border lasts.
   */
  private static void divide(
      List<Integer> vehicles, List<Route> routes, double angleRad, List<List<Integer>> districts) {
    int stops = vehicles.stream().mapToInt(i -> routes.get(i).stops().size()).sum();
    if (stops <= MOST_TASKS_IN_DISTRICT || vehicles.size() < 2) {
      districts.add(vehicles);
      return;
    }
    Vec2 axis = new Vec2(Math.cos(angleRad), Math.sin(angleRad));
    List<Integer> sorted =
        vehicles.stream()
            .sorted(Comparator.comparingDouble(i -> centre(routes.get(i)).dot(axis)))
            .toList();
    int cut = 0;
    for (int held = 0; 2 * held < stops && cut < sorted.size() - 1; cut++) {
      held += routes.get(sorted.get(cut)).stops().size();
    }
    divide(sorted.subList(0, cut), routes, angleRad + Math.PI / 2, districts);
    divide(sorted.subList(cut, sorted.size()), routes, angleRad + Math.PI / 2, districts);
  }

  private static Vec2 centre(Route route) {
    return route.stops().isEmpty()
        ? route.origin().position()
        : BoundedRoute.placeOf(route.stops().get(route.stops().size() / 2));
  }

  @Override
  public Scheduler scheduler() {
    return scheduler;
  }

  @Override
  public Trigger trigger() {
    return Trigger.EAGER;
  }

  @Override
  public boolean staysWithNoisyTargets() {
    return true;
  }
}
