package org.lomoro.record.report;

import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;

/**
 * Holds one kind of the report's data to a size, by doubling its coarseness whenever it is over.
 */
final class SizeBudget {
  private final long most;
  private final LongSupplier size;
  private final DoubleConsumer thin;
  private double coarseness;
  private boolean thinned;

  /** {@code thin} drops the detail that is finer than the coarseness that it is given. */
  SizeBudget(long most, double coarseness, LongSupplier size, DoubleConsumer thin) {
    this.most = most;
    this.coarseness = coarseness;
    this.size = size;
    this.thin = thin;
  }

  void enforce() {
    if (size.getAsLong() <= most) {
      return;
    }
    even();
    // Some of every series always stays, so there is a limit to what thinning can do.
    while (size.getAsLong() > most * 9 / 10 && coarseness < 1e6) {
      coarseness *= 2;
      thinned = true;
      thin.accept(coarseness);
    }
  }

  /** Thins the newest data as much as the rest. */
  void even() {
    if (thinned) {
      thin.accept(coarseness);
    }
  }

  double coarseness() {
    return coarseness;
  }

  /** The coarseness, or 0 if all that was given fitted. */
  double lost() {
    return thinned ? coarseness : 0;
  }
}
