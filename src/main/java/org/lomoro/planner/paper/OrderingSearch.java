package org.lomoro.planner.paper;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lomoro.planner.Route;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.Scheduler;
import org.lomoro.planner.Snapshot;
import org.lomoro.planner.Task;

/** The anytime branch-and-bound search over vehicle orderings (III-A), for one replan. */
final class OrderingSearch {
  private static final Comparator<Ordering> MOST_PROMISING_FIRST =
      perTask(Ordering.Cost::active).thenComparing(perTask(Ordering.Cost::energy));

  private final Snapshot snapshot;
  private final Assigner assigner;
  private final Tally tally;
  private final long maxLabels;

  /** Whether a vehicle that only flies home is inactive, as it is in Alg. 1. */
  private final boolean countsLooks;

  private final List<Schedule> ongoing = new ArrayList<>();

  /** Interchangeable vehicles, which make one branch. Those that have flown come first. */
  private final Collection<List<Integer>> branches;

  private final Map<List<Object>, Optional<Schedule>> assigned = new HashMap<>();

  OrderingSearch(
      Snapshot snapshot, Scheduler scheduler, Assigner assigner, Tally tally, long maxLabels) {
    this.snapshot = snapshot;
    this.assigner = assigner;
    this.tally = tally;
    this.maxLabels = maxLabels;
    countsLooks = scheduler.edgeCosts().isPresent();
    List<Route> routes = snapshot.routes();
    routes.forEach(route -> ongoing.add(scheduler.schedule(route).orElseThrow()));
    branches =
        IntStream.range(0, routes.size())
            .boxed()
            .sorted(Comparator.comparing(i -> routes.get(i).origin().fresh()))
            .collect(Collectors.groupingBy(this::branchOf, LinkedHashMap::new, Collectors.toList()))
            .values();
  }

  private Object branchOf(int vehicle) {
    Route route = snapshot.routes().get(vehicle);
    return route.stops().isEmpty() ? route.origin().likeness() : vehicle;
  }

  /** The best ordering found. A greedy dive gives the first upper bound, whatever the labels. */
  Ordering run(List<Task> tasks) {
    Ordering root = new Ordering(null, -1, null, tasks, rootCost());
    PriorityQueue<Ordering> frontier =
        new PriorityQueue<>(
            Comparator.comparingDouble((Ordering node) -> node.cost().makespanS())
                .thenComparing(Ordering::cost));
    Ordering best = dive(root, frontier);
    while (!frontier.isEmpty()
        && tally.labels() < maxLabels
        && !snapshot.outOfTime().getAsBoolean()) {
      Ordering node = frontier.poll();
      // No part of the cost falls as vehicles are added, so a node's own is its lower bound.
      if (node.remaining().isEmpty()
          || best.remaining().isEmpty() && node.cost().compareTo(best.cost()) >= 0) {
        best = node.beats(best) ? node : best;
      } else {
        Ordering end = dive(node, frontier);
        best = end.beats(best) ? end : best;
      }
    }
    return best;
  }

  /** Follows the most promising child to a leaf, and leaves the others on the frontier. */
  private Ordering dive(Ordering start, PriorityQueue<Ordering> frontier) {
    Ordering node = start;
    while (!node.remaining().isEmpty() && !tally.mustStop()) {
      List<Ordering> children = expand(node);
      if (children.isEmpty()) {
        break;
      }
      Ordering next = Collections.min(children, MOST_PROMISING_FIRST);
      children.stream().filter(child -> child != next).forEach(frontier::add);
      node = next;
    }
    return node;
  }

  /** Orders by what the last vehicle adds to a part of the cost, for each task that it takes. */
  private static Comparator<Ordering> perTask(ToDoubleFunction<Ordering.Cost> part) {
    return Comparator.comparingDouble(
        child ->
            (part.applyAsDouble(child.cost()) - part.applyAsDouble(child.parent().cost()))
                / (child.parent().remaining().size() - child.remaining().size()));
  }

  private List<Ordering> expand(Ordering node) {
    tally.addIteration();
    List<Ordering> children = new ArrayList<>();
    for (List<Integer> branch : branches) {
      tally.addLabels(1);
      branch.stream()
          .filter(vehicle -> !node.has(vehicle))
          .findFirst()
          .flatMap(vehicle -> assign(vehicle, node.remaining()).map(it -> child(node, vehicle, it)))
          .ifPresent(children::add);
    }
    return children;
  }

  private Optional<Schedule> assign(int vehicle, List<Task> remaining) {
    return assigned.computeIfAbsent(
        List.of(vehicle, remaining),
        key -> assigner.assign(snapshot.routes().get(vehicle), remaining, tally));
  }

  private Ordering child(Ordering node, int vehicle, Schedule schedule) {
    List<Task> remaining = new ArrayList<>(node.remaining());
    remaining.removeAll(schedule.route().tasks());
    Schedule before = ongoing.get(vehicle);
    int active = node.cost().active() + (isActive(before) ? 0 : 1);
    double makespanS = Math.max(node.cost().makespanS(), schedule.endS());
    double energy = node.cost().energy() + Math.max(0, schedule.energy() - before.energy());
    Ordering.Cost cost = new Ordering.Cost(active, makespanS, energy);
    return new Ordering(node, vehicle, schedule, remaining, cost);
  }

  private Ordering.Cost rootCost() {
    return new Ordering.Cost(
        (int) ongoing.stream().filter(this::isActive).count(),
        ongoing.stream().mapToDouble(Schedule::endS).max().orElse(snapshot.nowS()),
        ongoing.stream().mapToDouble(Schedule::energy).sum());
  }

  private boolean isActive(Schedule schedule) {
    return countsLooks ? !schedule.isIdle() : !schedule.sorties().isEmpty();
  }
}
