package org.lomoro.planner.paper;

import org.lomoro.planner.Effort;
import org.lomoro.planner.router.Router;

/** Counts the work of one replan. */
public final class Tally {
  private long networks;
  private long nodes;
  private long labels;
  private long iterations;
  private boolean overLimit;

  /** Counts a finished search. */
  public void add(Router router) {
    networks++;
    nodes += router.nodes();
    labels += router.labels();
  }

  public void addLabels(long count) {
    labels += count;
  }

  public void addIteration() {
    iterations++;
  }

  public void passLimit() {
    overLimit = true;
  }

  public long labels() {
    return labels;
  }

  public boolean overLimit() {
    return overLimit;
  }

  public Effort effort() {
    return new Effort(networks == 0 ? 0 : (double) nodes / networks, labels, iterations, overLimit);
  }
}
