package org.lomoro.planner.paper;

import java.util.ArrayList;
import java.util.List;
import org.lomoro.planner.Planner;
import org.lomoro.planner.Result;
import org.lomoro.planner.Route;
import org.lomoro.planner.Scheduler;
import org.lomoro.planner.Snapshot;

/**
 * The paper's planner: a search over vehicle orderings (III-A), each filled by multi-robot MAM
 * (Alg. 1).
 */
public final class PaperPlanner implements Planner {
  private static final long LABELS_PER_REPLAN = 4_000;

  private final Scheduler scheduler;
  private final Assigner assigner;
  private final double horizonS;
  private final long maxLabels;

  /**
   * Makes the planner.
   *
   * @param horizonS tasks due later than this are left for a later replan
   * @param effort scales the labels that the search may make after its first answer
   */
  public PaperPlanner(Scheduler scheduler, Assigner assigner, double horizonS, double effort) {
    this.scheduler = scheduler;
    this.assigner = assigner;
    this.horizonS = horizonS;
    maxLabels = (long) (LABELS_PER_REPLAN * effort);
  }

  @Override
  public Result plan(Snapshot snapshot) {
    Tally tally = new Tally(snapshot.mustStop());
    Ordering best =
        new OrderingSearch(snapshot, scheduler, assigner, tally, maxLabels)
            .run(snapshot.openWithin(horizonS));
    List<Route> routes = new ArrayList<>(snapshot.routes());
    for (Ordering node = best; node.parent() != null; node = node.parent()) {
      routes.set(node.vehicle(), node.schedule().route());
    }
    return new Result(routes, best.remaining(), tally.effort());
  }

  @Override
  public Scheduler scheduler() {
    return scheduler;
  }
}
