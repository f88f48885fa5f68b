package org.lomoro.px4.mavsdk;

import org.lomoro.input.Internal;

/** Starts work on a thread that never keeps the JVM from ending. */
@Internal
public final class Background {
  private Background() {}

  public static Thread start(String name, Runnable task) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
