package org.lomoro.planner.paper;

import java.util.function.BooleanSupplier;
import org.lomoro.input.Internal;
import org.lomoro.planner.Effort;
import org.lomoro.planner.router.Router;

/** Counts the work of one replan. */
public final class Tally {
  private final BooleanSupplier mustStop;
  private long networks;
  private long nodes;
  private long labels;
  private long iterations;
  private boolean overLimit;

  /** For a replan that is bounded by its labels alone. */
  public Tally() {
    this(() -> false);
  }

  /** For a replan that also ends once {@code mustStop} is true. */
  @Internal
  public Tally(BooleanSupplier mustStop) {
    this.mustStop = mustStop;
  }

  /** Whether the replan must answer now, with what it has. */
  @Internal
  public boolean mustStop() {
    return mustStop.getAsBoolean();
  }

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
