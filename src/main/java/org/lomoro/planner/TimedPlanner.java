package org.lomoro.planner;

/** Gives a planner the same wall time for every replan, so that two can be compared at it. */
record TimedPlanner(Planner planner, double seconds) implements Planner {
  @Override
  public Result plan(Snapshot snapshot) {
    double allowedS = Math.min(seconds, WallLimit.leftS(snapshot.outOfTime()));
    return planner.plan(snapshot.improvingUntil(new WallLimit(System.nanoTime(), allowedS, true)));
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

  @Override
  public boolean follows() {
    return planner.follows();
  }

  @Override
  public void awaitStart() {
    planner.awaitStart();
  }

  @Override
  public void close() {
    planner.close();
  }
}
