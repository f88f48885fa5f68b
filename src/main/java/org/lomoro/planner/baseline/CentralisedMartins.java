package org.lomoro.planner.baseline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lomoro.planner.Effort;
import org.lomoro.planner.Planner;
import org.lomoro.planner.Result;
import org.lomoro.planner.Route;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.Scheduler;
import org.lomoro.planner.Snapshot;
import org.lomoro.planner.Task;
import org.lomoro.planner.paper.Tally;

/**
 * CMA (IV-C): one label-setting search over the whole team. The vehicles' networks are chained, and
 * a label at the joint between two holds the tasks done so far and the three-part cost.
 */
public final class CentralisedMartins implements Planner {
  /** The limit on labels kept at one joint, which bounds memory. */
  private static final int MAX_TEAM_LABELS = 200_000;

  private static final int TEAM_LABELS_PAST_LIMIT = 200;
  private static final Comparator<TeamLabel> BY_COST =
      Comparator.comparingInt(TeamLabel::active)
          .thenComparingDouble(TeamLabel::makespanS)
          .thenComparingDouble(TeamLabel::energy);
  private static final Comparator<TeamLabel> BEST_FIRST =
      Comparator.comparingInt((TeamLabel label) -> -Long.bitCount(label.done()))
          .thenComparing(BY_COST);

  private final Scheduler scheduler;
  private final FeasibleSubsets subsets;
  private final double horizonS;

  private record TeamLabel(
      long done,
      int active,
      double makespanS,
      double energy,
      TeamLabel parent,
      int vehicle,
      Schedule schedule) {}

  public CentralisedMartins(Scheduler scheduler, int levels, double horizonS, double effort) {
    this.scheduler = scheduler;
    this.horizonS = horizonS;
    subsets = new FeasibleSubsets(scheduler, levels, effort);
  }

  @Override
  public Result plan(Snapshot snapshot) {
    List<Task> tasks = snapshot.openWithin(horizonS);
    Tally tally = new Tally(snapshot.mustStop());
    Map<Long, TeamLabel> joint =
        new LinkedHashMap<>(Map.of(0L, new TeamLabel(0, 0, 0, 0, null, -1, null)));
    Map<Object, Integer> seen = new HashMap<>();
    long nodes = 0;
    for (int vehicle = 0; vehicle < snapshot.routes().size() && !tally.mustStop(); vehicle++) {
      Route route = snapshot.routes().get(vehicle);
      // More vehicles of one kind than there are tasks can add nothing.
      if (!route.stops().isEmpty()
          || seen.merge(route.origin().likeness(), 1, Integer::sum) <= tasks.size()) {
        joint = extend(joint, vehicle, route, tasks, tally);
        nodes += joint.size();
      }
    }
    TeamLabel best = Collections.min(joint.values(), BEST_FIRST);
    List<Route> routes = new ArrayList<>(snapshot.routes());
    List<Task> uncovered = new ArrayList<>(tasks);
    for (TeamLabel label = best; label.parent() != null; label = label.parent()) {
      routes.set(label.vehicle(), label.schedule().route());
      uncovered.removeAll(label.schedule().route().tasks());
    }
    return new Result(routes, uncovered, new Effort(nodes, tally.labels(), 1, tally.overLimit()));
  }

  private Map<Long, TeamLabel> extend(
      Map<Long, TeamLabel> joint, int vehicle, Route route, List<Task> tasks, Tally tally) {
    Schedule before = scheduler.schedule(route).orElseThrow();
    Map<Long, TeamLabel> next = new LinkedHashMap<>(joint);
    for (FeasibleSubsets.Subset subset : subsets.of(route, tasks, tally)) {
      Optional<Schedule> schedule = subset.schedule().get();
      if (next.size() > MAX_TEAM_LABELS
          || tally.mustStop()
          || subsets.spent(tally) && !tally.overLimit()) {
        tally.passLimit();
        break;
      }
      if (schedule.isEmpty()) {
        continue;
      }
      double addedEnergy = schedule.get().energy() - before.energy();
      tally.addLabels(joint.size());
      for (TeamLabel label : joint.values()) {
        if ((label.done() & subset.tasks()) == 0) {
          TeamLabel longer =
              new TeamLabel(
                  label.done() | subset.tasks(),
                  label.active() + (before.sorties().isEmpty() ? 1 : 0),
                  Math.max(label.makespanS(), schedule.get().endS()),
                  label.energy() + addedEnergy,
                  label,
                  vehicle,
                  schedule.get());
          next.merge(
              longer.done(), longer, (old, young) -> BY_COST.compare(young, old) < 0 ? young : old);
        }
      }
    }
    if (tally.overLimit()) {
      List<TeamLabel> kept =
          next.values().stream().sorted(BEST_FIRST).limit(TEAM_LABELS_PAST_LIMIT).toList();
      next.clear();
      kept.forEach(label -> next.put(label.done(), label));
    }
    return next;
  }

  @Override
  public Scheduler scheduler() {
    return scheduler;
  }
}
