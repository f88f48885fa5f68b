package org.lomoro.px4;

import java.util.concurrent.TimeUnit;
import org.lomoro.input.Background;

/** Threads that never keep the JVM from ending. */
public final class Daemons {
  private static final long STOP_LIMIT_S = 10;

  private Daemons() {}

  public static Thread start(String name, Runnable task) {
    return Background.start(name, task);
  }

  /** Interrupts a thread, and waits while it lets go of what it holds. */
  public static void stop(Thread thread) {
    thread.interrupt();
    try {
      thread.join(TimeUnit.SECONDS.toMillis(STOP_LIMIT_S));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
