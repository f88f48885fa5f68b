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
import java.util.stream.IntStream;
import org.lomoro.planner.Route;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.Scheduler;
import org.lomoro.planner.Snapshot;
import org.lomoro.planner.Task;

/** The anytime branch-and-bound search over vehicle orderings (III-A), for one replan. */
final class OrderingSearch {
  private final Snapshot snapshot;
  private final Assigner assigner;
  private final Tally tally;
  private final long maxLabels;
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
    List<Route> routes = snapshot.routes();
    routes.forEach(route -> ongoing.add(scheduler.schedule(route).orElseThrow()));
    Map<Object, List<Integer>> alike = new LinkedHashMap<>();
    IntStream.range(0, routes.size())
        .boxed()
        .sorted(Comparator.comparing(i -> routes.get(i).origin().fresh()))
        .forEach(
            i ->
                alike
                    .computeIfAbsent(
                        routes.get(i).stops().isEmpty() ? routes.get(i).origin().likeness() : i,
                        key -> new ArrayList<>())
                    .add(i));
    branches = alike.values();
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
      Ordering parent = node;
      node =
          Collections.min(
              children,
              Comparator.comparingDouble(
                      (Ordering child) ->
                          perTask(parent, child, child.cost().active() - parent.cost().active()))
                  .thenComparingDouble(
                      child ->
                          perTask(parent, child, child.cost().energy() - parent.cost().energy())));
      for (Ordering child : children) {
        if (child != node) {
          frontier.add(child);
        }
      }
    }
    return node;
  }

  private static double perTask(Ordering parent, Ordering child, double added) {
    return added / (parent.remaining().size() - child.remaining().size());
  }

  private List<Ordering> expand(Ordering node) {
    tally.addIteration();
    List<Ordering> children = new ArrayList<>();
    for (List<Integer> branch : branches) {
      tally.addLabels(1);
      branch.stream()
          .filter(vehicle -> !node.has(vehicle))
          .findFirst()
          .ifPresent(
              vehicle ->
                  assign(vehicle, node.remaining())
                      .ifPresent(schedule -> children.add(child(node, vehicle, schedule))));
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
    Ordering.Cost cost =
        new Ordering.Cost(
            node.cost().active() + (isActive(before) ? 0 : 1),
            Math.max(node.cost().makespanS(), schedule.endS()),
            node.cost().energy() + Math.max(0, schedule.energy() - before.energy()));
    return new Ordering(node, vehicle, schedule, remaining, cost);
  }

  private Ordering.Cost rootCost() {
    return new Ordering.Cost(
        (int) ongoing.stream().filter(OrderingSearch::isActive).count(),
        ongoing.stream().mapToDouble(Schedule::endS).max().orElse(snapshot.nowS()),
        ongoing.stream().mapToDouble(Schedule::energy).sum());
  }

  private static boolean isActive(Schedule schedule) {
    return !schedule.sorties().isEmpty();
  }
}
