package org.lomoro.ros;

import java.time.Duration;

/** A period of real time, which runs on while a simulated clock is paused. It is due at once. */
final class Every {
  private final long periodNanos;
  private long dueNanos = System.nanoTime();

  Every(Duration period) {
    periodNanos = period.toNanos();
  }

  /** True once in each period. Periods that were missed are not made up. */
  boolean isDue() {
    long lateNanos = System.nanoTime() - dueNanos;
    if (lateNanos >= 0) {
      dueNanos += (lateNanos / periodNanos + 1) * periodNanos;
    }
    return lateNanos >= 0;
  }

  Duration untilDue() {
    return Duration.ofNanos(Math.max(0, dueNanos - System.nanoTime()));
  }

  /** Begins a new period now. */
  void restart() {
    dueNanos = System.nanoTime() + periodNanos;
  }
}
