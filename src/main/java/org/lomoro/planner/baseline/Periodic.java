package org.lomoro.planner.baseline;

import org.lomoro.planner.Planner;
import org.lomoro.planner.Result;
import org.lomoro.planner.Scheduler;
import org.lomoro.planner.Snapshot;

/** PeT (IV-C): another planner, called at a fixed period and not when a violation is predicted. */
public record Periodic(Planner planner) implements Planner {
  @Override
  public Result plan(Snapshot snapshot) {
    return planner.plan(snapshot);
  }

  @Override
  public Scheduler scheduler() {
    return planner.scheduler();
  }

  @Override
  public Trigger trigger() {
    return Trigger.PERIODIC;
  }

  @Override
  public boolean staysWithNoisyTargets() {
    return planner.staysWithNoisyTargets();
  }
}
