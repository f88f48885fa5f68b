package org.lomoro.ros.node;

import java.time.Duration;
import org.lomoro.input.Internal;

/** A period of real time, which runs on while a simulated clock is paused. It is due at once. */
@Internal
public final class RealTimePeriod {
  private final long periodNanos;
  private long dueNanos = System.nanoTime();

  public RealTimePeriod(Duration period) {
    periodNanos = period.toNanos();
  }

  /** True once in each period. Periods that were missed are not made up. */
  public boolean isDue() {
    long lateNanos = System.nanoTime() - dueNanos;
    if (lateNanos >= 0) {
      dueNanos += (lateNanos / periodNanos + 1) * periodNanos;
    }
    return lateNanos >= 0;
  }

  public Duration untilDue() {
    return Duration.ofNanos(Math.max(0, dueNanos - System.nanoTime()));
  }

  /** Begins a new period now. */
  public void restart() {
    dueNanos = System.nanoTime() + periodNanos;
  }
}
