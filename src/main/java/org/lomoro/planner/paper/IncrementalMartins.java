package org.lomoro.planner.paper;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.lomoro.input.Internal;
import org.lomoro.planner.Landing;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Route;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.Scheduler;
import org.lomoro.planner.Stop;
import org.lomoro.planner.Task;
import org.lomoro.planner.router.Router;
import org.lomoro.planner.router.Tour;

/** Alg. 2: adds tasks to one vehicle's network in order of priority, until one does not fit. */
public final class IncrementalMartins implements Assigner {
  /** The coefficients a1 and a2 of Eq. 8. */
  private static final double TRAVEL_WEIGHT = 1;

  private static final double DEADLINE_WEIGHT = 0.05;
  private static final long MAX_LABELS = 20_000;

  private final Scheduler scheduler;
  private final int levels;
  private final boolean passesOver;

  public IncrementalMartins(Scheduler scheduler, int levels) {
    this(scheduler, levels, true);
  }

  /**
   * Makes it.
   *
   * @param passesOver whether a vehicle that has tasks passes over one that is out of its reach
   *     even alone. Alg. 2 stops there
   */
  @Internal
  public IncrementalMartins(Scheduler scheduler, int levels, boolean passesOver) {
    this.passesOver = passesOver;
    this.scheduler = scheduler;
    this.levels = levels;
  }

  @Override
  public Optional<Schedule> assign(Route ongoing, List<Task> remaining, Tally tally) {
    Origin origin = ongoing.origin();
    List<Task> taken = ongoing.tasks();
    Set<String> targets = new HashSet<>();
    taken.forEach(task -> targets.add(task.target()));
    NodeNetwork network = null;
    Schedule best = null;
    for (Task task : byPriority(origin, remaining, targets)) {
      if (!targets.contains(task.target()) && targets.size() >= origin.spec().maxTargets()) {
        continue;
      }
      boolean reached = withinReach(origin, task, targets);
      if (!reached && (passesOver || taken.isEmpty())) {
        continue;
      }
      if (!reached || taken.size() >= Router.MAX_TASKS || tally.mustStop()) {
        break;
      }
      if (network == null) {
        network = networkOf(ongoing, taken);
        network.router().stopWhen(tally::mustStop);
      }
      network.add(task);
      Optional<Schedule> found = solve(network);
      if (found.isPresent()) {
        best = found.get();
        taken.add(task);
        targets.add(task.target());
      } else if (taken.isEmpty()) {
        // It cannot do this one even alone, which says nothing of the others.
        tally.addLabels(network.router().labels());
        network = null;
      } else {
        break;
      }
    }
    if (network != null) {
      tally.add(network.router());
    }
    return Optional.ofNullable(best);
  }

  /** Ongoing tasks go in first (III-C). */
  private NodeNetwork networkOf(Route ongoing, List<Task> tasks) {
    NodeNetwork network = new NodeNetwork(ongoing.origin(), scheduler, levels, MAX_LABELS);
    tasks.forEach(network::add);
    for (Stop stop : ongoing.stops()) {
      if (stop instanceof Landing landing) {
        network.addStation(landing);
      }
    }
    return network;
  }

  private static Optional<Schedule> solve(NodeNetwork network) {
    Optional<Tour> found = network.router().solve(tour -> network.schedule(tour).isPresent());
    return found.flatMap(network::schedule);
  }

  /** A cheap test that rules out tasks that no path could start in time. */
  private static boolean withinReach(Origin origin, Task task, Set<String> targets) {
    double rideMps =
        origin.ground().flatMap(Landing::ride).map(ride -> ride.timetable().speedMps()).orElse(0.0);
    double closingMps = Math.max(origin.spec().maxSpeedMps(), rideMps) + task.where().speedMps();
    double soonestS = origin.timeS() + origin.position().distanceTo(task.place()) / closingMps;
    return targets.contains(task.target())
        || origin.continuesInto(task)
        || soonestS <= task.window().limitS();
  }

  /** Eq. 8, after the further tasks of targets that the vehicle already has. */
  private static List<Task> byPriority(Origin origin, List<Task> tasks, Set<String> ongoing) {
    Predicate<String> isNew =
        target -> !ongoing.contains(target) && !origin.watching().equals(target);
    return tasks.stream()
        .sorted(
            Comparator.comparing(Task::optional)
                .thenComparing(task -> isNew.test(task.target()))
                .thenComparingDouble(task -> priority(origin, task)))
        .toList();
  }

  private static double priority(Origin origin, Task task) {
    double apartM = origin.position().distanceTo(task.where().at(origin.timeS(), origin.timeS()));
    return TRAVEL_WEIGHT * apartM / origin.spec().maxSpeedMps()
        + DEADLINE_WEIGHT * (task.window().closeS() - origin.timeS());
  }
}
