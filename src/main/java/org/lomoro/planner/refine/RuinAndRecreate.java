package org.lomoro.planner.refine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import org.lomoro.planner.Route;
import org.lomoro.planner.Scheduler;
import org.lomoro.planner.Snapshot;
import org.lomoro.planner.Task;
import org.lomoro.planner.WallLimit;
import org.lomoro.planner.Window;

/**
 * Improves some routes: takes out tasks that are close in place and time, and puts them back one by
 * one.
 */
final class RuinAndRecreate {
  /** A gap in time parts two tasks less than a flight does, as the vehicle can use it. */
  private static final double TIME_GAP_WEIGHT = 0.5;

  /** Enough to find the most that are removed, though many share a route. */
  private static final int NEIGHBOURS = 30;

  private static final int MOST_REMOVED = 10;

  /** How often an insertion passes over one random vehicle, to vary the search. */
  private static final double BLINK_RATE = 0.5;

  /** How often the pieces of a look are put back one by one, which lets a relief take some over. */
  private static final double SPLIT_RATE = 0.15;

  /** The first temperature, as a share of the mean cost of a task. */
  private static final double HEAT = 0.05;

  /** Smaller gains are not worth new plans, in seconds of active time. */
  private static final double LEAST_GAIN_S = 0.2;

  private final Solution solution;
  private final SplittableRandom random;
  private final List<Task> tasks = new ArrayList<>();
  private final Map<Task, List<Task>> neighbours = new HashMap<>();
  private final double speedMps;
  private long iterations;

  RuinAndRecreate(Scheduler scheduler, List<Route> routes, Snapshot snapshot, long seed) {
    solution = new Solution(scheduler, routes, snapshot.mustStop());
    random = new SplittableRandom(seed);
    // A look in progress stays with its vehicle.
    routes.forEach(route -> tasks.addAll(route.tasks()));
    tasks.removeIf(task -> task.window().limitS() <= snapshot.nowS());
    speedMps =
        routes.stream().mapToDouble(route -> route.origin().spec().maxSpeedMps()).max().orElse(1);
  }

  int tasks() {
    return tasks.size();
  }

  long targets() {
    return tasks.stream().map(Task::target).distinct().count();
  }

  /** The best routes found by timing about so many. */
  List<Route> run(double budget, BooleanSupplier outOfTime) {
    return run(
        () -> solution.evaluations() / budget,
        () -> solution.evaluations() < budget && iterations < budget && !outOfTime.getAsBoolean());
  }

  /** The best routes found in all the time until a deadline. */
  List<Route> run(WallLimit deadline) {
    return run(deadline::usedShare, () -> !tasks.isEmpty() && !deadline.getAsBoolean());
  }

  /** It cools as {@code progress} goes from 0 to 1. */
  private List<Route> run(DoubleSupplier progress, BooleanSupplier goesOn) {
    List<Route> best = solution.routes();
    double bestS = solution.costS();

    double heatS = HEAT * bestS / Math.max(1, tasks.size());
    while (goesOn.getAsBoolean()) {
      iterations++;
      double allowedS =
          solution.costS()
              - heatS * (1 - progress.getAsDouble()) * Math.log(1 - random.nextDouble());
      boolean whole = random.nextDouble() >= SPLIT_RATE;
      if (recreate(ruin(whole), whole, allowedS)) {
        solution.commit();
      } else {
        solution.rollBack();
      }
      if (solution.costS() < bestS - LEAST_GAIN_S) {
        best = solution.routes();
        bestS = solution.costS();
      }
    }
    return best;
  }

  long iterations() {
    return iterations;
  }

  long evaluations() {
    return solution.evaluations();
  }

  /**
   * Cuts a string of tasks, or all of them, from each of a few routes near a random task. A string
   * ends where a look does, and if {@code whole} it also starts where one does.
   */
  private List<Task> ruin(boolean whole) {
    int wanted = 1 + random.nextInt(MOST_REMOVED);
    List<Task> removed = new ArrayList<>();
    BitSet ruined = new BitSet();
    for (Task near :
        neighbours.computeIfAbsent(tasks.get(random.nextInt(tasks.size())), this::nearestTo)) {
      int vehicle = solution.owner(near);
      if (vehicle < 0 || ruined.get(vehicle)) {
        continue;
      }
      ruined.set(vehicle);
      List<Task> held = solution.route(vehicle).tasks();
      double nowS = solution.route(vehicle).origin().timeS();
      held.removeIf(task -> task != near && task.window().limitS() <= nowS);
      int length = 1 + random.nextInt(held.size());
      int at = held.indexOf(near);
      int first = Math.max(0, Math.min(held.size() - length, at - random.nextInt(length)));
      int end = first + length;
      while (whole && first > 0 && LookPieces.followsOn(held.get(first), held.get(first - 1))) {
        first--;
      }
      while (end < held.size() && LookPieces.followsOn(held.get(end), held.get(end - 1))) {
        end++;
      }
      List<Task> string = held.subList(first, end);
      if (solution.remove(vehicle, string::contains)) {
        removed.addAll(string);
        wanted -= LookPieces.of(string).size();
      }
      if (wanted <= 0) {
        break;
      }
    }
    return removed;
  }

  /** Whether every task went back in for no more than the allowed cost. */
  private boolean recreate(List<Task> removed, boolean whole, double allowedS) {
    List<List<Task>> looks =
        whole
            ? LookPieces.of(removed)
            : removed.stream().map(List::of).collect(Collectors.toCollection(ArrayList::new));
    for (int i = looks.size() - 1; i > 0; i--) {
      Collections.swap(looks, i, random.nextInt(i + 1));
    }
    // By deadline, twice as often by tightness, or else as shuffled.
    switch (random.nextInt(4)) {
      case 0 -> looks.sort(Comparator.comparingDouble(look -> look.get(0).window().closeS()));
      case 1, 2 -> looks.sort(Comparator.comparingDouble(look -> leewayS(look.get(0))));
      default -> {}
    }
    for (List<Task> look : looks) {
      int blinked = random.nextDouble() < BLINK_RATE ? random.nextInt(solution.size()) : -1;
      if (!LookPieces.insert(look, solution, vehicle -> vehicle == blinked).isEmpty()
          || solution.costS() > allowedS) {
        return false;
      }
    }
    return true;
  }

  private static double leewayS(Task task) {
    return task.window().closeS() - task.window().openS();
  }

  private List<Task> nearestTo(Task seed) {
    return tasks.stream()
        .sorted(Comparator.comparingDouble(task -> apartS(seed, task)))
        .limit(NEIGHBOURS)
        .toList();
  }

  private double apartS(Task a, Task b) {
    Window one = a.window();
    Window other = b.window();
    double gapS = Math.max(0, Math.max(one.openS() - other.closeS(), other.openS() - one.closeS()));
    return a == b ? -1 : a.place().distanceTo(b.place()) / speedMps + TIME_GAP_WEIGHT * gapS;
  }
}
