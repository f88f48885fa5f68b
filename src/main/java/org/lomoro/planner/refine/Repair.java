package org.lomoro.planner.refine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lomoro.input.Internal;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Planner;
import org.lomoro.planner.Result;
import org.lomoro.planner.Route;
import org.lomoro.planner.Scheduler;
import org.lomoro.planner.Snapshot;
import org.lomoro.planner.Stop;
import org.lomoro.planner.Task;
import org.lomoro.planner.Whereabouts;
import org.lomoro.scenario.Assumption;
import org.lomoro.scenario.Model;

/**
 * Wraps a planner so that a look that is due is made if any vehicle can make it: by moving that
 * vehicle's other looks elsewhere, then without the safety margins, and at last late. Sweeps and
 * late looks have no deadline left, so a planner would put them off. They are placed before it
 * runs, each as soon as it can be, and it is not given their vehicles.
 */
public final class Repair implements Planner {
  /**
   * How many routes may be timed, for each vehicle, in moving looks out of the way and spending
   * margins. In a fleet that is far too small, more gains nothing.
   */
  private static final int FORCING_WORK_PER_VEHICLE = 150;

  /** The same for placing looks late. The most urgent come first. */
  private static final int LATE_WORK_PER_VEHICLE = 60;

  /** Once a look is due within this share of T_h, no vehicle is likely to come free for it. */
  private static final double NEAR_SHARE = 0.5;

  private final Planner planner;
  private final double horizonS;

  /**
   * Repairs the tasks that the planner leaves uncovered and that are due within {@code horizonS}.
   */
  public Repair(Planner planner, double horizonS) {
    this.planner = planner;
    this.horizonS = horizonS;
  }

  /** The planner with this step, unless the model leaves it out. */
  @Internal
  public static Planner under(Model model, Planner planner, double horizonS) {
    return model.has(Assumption.REPAIR_USED) ? new Repair(planner, horizonS) : planner;
  }

  @Override
  public Result plan(Snapshot snapshot) {
    Result result = planAround(withPressingPlaced(snapshot));
    List<Task> uncovered = new ArrayList<>(result.uncovered());
    List<Task> due = snapshot.with(result.routes(), uncovered).openWithin(horizonS);
    return due.isEmpty()
        ? result
        : new Result(place(due, result.routes(), uncovered, snapshot), uncovered, result.effort());
  }

  /** Offers each sweep, and each late look that could still be in time, to all vehicles anew. */
  private Snapshot withPressingPlaced(Snapshot snapshot) {
    List<Task> open = new ArrayList<>(snapshot.open());
    List<Task> pressing = new ArrayList<>(open.stream().filter(SweepQuota::isSweep).toList());
    List<Route> routes = new ArrayList<>();
    Predicate<Task> offered =
        task ->
            SweepQuota.isSweep(task)
                || task.isOverdue() && task.window().lastChanceS() > snapshot.nowS();
    for (Route route : snapshot.routes()) {
      List<Task> taken = route.tasks().stream().filter(offered).toList();
      Route rest = taken.isEmpty() ? route : route.with(route.stopsWithout(offered));
      if (rest != route && scheduler().schedule(rest).isPresent()) {
        List<Task> anew =
            taken.stream().map(task -> SweepQuota.isSweep(task) ? task : task.strict()).toList();
        pressing.addAll(anew);
        open.addAll(anew);
        routes.add(rest);
      } else {
        routes.add(route);
      }
    }
    if (pressing.isEmpty()) {
      return snapshot;
    }
    List<Route> placed = place(pressing, routes, open, snapshot);
    // A task that was placed with another limit is a copy, with the same whereabouts.
    Set<Whereabouts> held = Collections.newSetFromMap(new IdentityHashMap<>());
    placed.forEach(route -> route.tasks().forEach(task -> held.add(task.where())));
    open.removeIf(task -> held.contains(task.where()));
    return snapshot.with(placed, open);
  }

  /** Plans the looks, and keeps the vehicles that must not be delayed from the planner. */
  private Result planAround(Snapshot snapshot) {
    List<Route> routes = new ArrayList<>(snapshot.routes());
    List<Integer> free =
        IntStream.range(0, routes.size()).filter(i -> !isPressed(routes.get(i))).boxed().toList();
    Map<Boolean, List<Task>> sweeps =
        snapshot.open().stream().collect(Collectors.partitioningBy(SweepQuota::isSweep));
    Result result =
        planner.plan(snapshot.with(free.stream().map(routes::get).toList(), sweeps.get(false)));
    for (int i = 0; i < free.size(); i++) {
      routes.set(free.get(i), result.routes().get(i));
    }
    List<Task> uncovered =
        Stream.concat(result.uncovered().stream(), sweeps.get(true).stream()).toList();
    return new Result(routes, uncovered, result.effort());
  }

  /**
   * The routes with as many of the tasks as can be put in them. Those that are then in time leave
   * {@code uncovered}, and those that had to make way join it.
   */
  private List<Route> place(
      List<Task> tasks, List<Route> routes, List<Task> uncovered, Snapshot snapshot) {
    Solution solution = new Solution(scheduler(), routes, snapshot.mustStop());
    Attempt attempt = new Attempt(solution, uncovered, snapshot.nowS() + horizonS);
    List<Task> late = new ArrayList<>();
    for (Task task : mostUrgentFirst(SweepQuota.withoutSurplus(tasks, routes))) {
      if (solution.insert(task, vehicle -> false)
          || !task.optional()
              && (attempt.force(task, false)
                  || withoutMargins(task, eased -> attempt.force(eased, true))
                  || attempt.force(task.lateBy(headStartS(task, snapshot)), true))) {
        uncovered.remove(task);
      } else {
        late.add(task);
      }
    }
    // A late look breaks its rule all the same, so it stays listed as uncovered. It is
    // planned only once there is little hope that a vehicle will come free in time.
    // A vehicle with nothing to do leaves at once, as waiting would only make it later still.
    long mostWork = solution.evaluations() + (long) LATE_WORK_PER_VEHICLE * solution.size();
    for (Task task : late) {
      if (solution.evaluations() >= mostWork) {
        break;
      }
      boolean near = task.window().closeS() <= snapshot.nowS() + NEAR_SHARE * horizonS;
      solution.insert(
          task.overdue(), vehicle -> !near && !solution.route(vehicle).stops().isEmpty());
    }
    return solution.routes();
  }

  private static boolean isPressed(Route route) {
    return route.tasks().stream().anyMatch(task -> SweepQuota.isSweep(task) || task.isOverdue());
  }

  /** How long before its arrival a vehicle has the target in range, and has begun the look. */
  private double headStartS(Task task, Snapshot snapshot) {
    return snapshot.routes().stream()
        .map(Route::origin)
        .mapToDouble(origin -> scheduler().vantages().headStartS(origin, task))
        .min()
        .orElse(0);
  }

  /** Whether a task can be placed without its margin, or else also as early as it is of use. */
  private static boolean withoutMargins(Task task, Predicate<Task> place) {
    return place.test(task.relaxed()) || task.couldOpenSooner() && place.test(task.loosest());
  }

  static List<Task> mostUrgentFirst(List<Task> tasks) {
    Comparator<Task> urgency =
        Comparator.comparing(Task::optional).thenComparingDouble(task -> task.window().closeS());
    return tasks.stream().sorted(urgency).toList();
  }

  @Override
  public Scheduler scheduler() {
    return planner.scheduler();
  }

  @Override
  public Trigger trigger() {
    return planner.trigger();
  }

  @Override
  public boolean staysWithNoisyTargets() {
    return planner.staysWithNoisyTargets();
  }

  /** One replan's repairs. */
  private static final class Attempt {
    private final Solution solution;
    private final List<Task> uncovered;

    /** A look that is due after this can wait for a later replan. */
    private final double dueS;

    private long work;

    Attempt(Solution solution, List<Task> uncovered, double dueS) {
      this.dueS = dueS;
      this.solution = solution;
      this.uncovered = uncovered;
    }

    /**
     * Finds a vehicle that could make the look, and new places for whatever of its own is in the
     * way.
     */
    boolean force(Task task, boolean relax) {
      long before = solution.evaluations();
      long mostWork = before + (long) FORCING_WORK_PER_VEHICLE * solution.size() - work;
      boolean done = relax && before < mostWork && solution.insert(task, vehicle -> false);
      for (int vehicle = 0;
          !done && vehicle < solution.size() && solution.evaluations() < mostWork;
          vehicle++) {
        solution.commit();
        done = eject(task, vehicle, relax);
        if (!done) {
          solution.rollBack();
        }
      }
      work += solution.evaluations() - before;
      return done;
    }

    private boolean eject(Task task, int vehicle, boolean relax) {
      Route route = solution.route(vehicle);
      Origin origin = relax ? route.origin().relaxed() : route.origin();
      List<Task> held = route.tasks();
      List<Stop> kept =
          new ArrayList<>(
              held.stream().takeWhile(other -> other.window().limitS() <= origin.timeS()).toList());
      IntPredicate others = other -> other != vehicle;
      if (!solution.replace(vehicle, new Route(origin, kept)) || !solution.insert(task, others)) {
        return false;
      }
      List<Task> dropped = new ArrayList<>();
      for (Task other : mostUrgentFirst(held.subList(kept.size(), held.size()))) {
        if (!solution.insert(other, any -> false)
            && !(relax && withoutMargins(other, eased -> solution.insert(eased, any -> false)))) {
          if (!other.optional() && other.window().closeS() <= dueS) {
            return false;
          }
          dropped.add(other);
        }
      }
      uncovered.addAll(dropped);
      return true;
    }
  }
}
