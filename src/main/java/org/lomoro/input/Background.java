package org.lomoro.input;

import java.util.concurrent.ThreadFactory;

/** Makes threads that never keep the JVM from ending. */
@Internal
public final class Background {
  private Background() {}

  public static ThreadFactory threads(String name) {
    return task -> {
      Thread thread = new Thread(task, name);
      thread.setDaemon(true);
      return thread;
    };
  }

  public static Thread start(String name, Runnable task) {
    Thread thread = threads(name).newThread(task);
    thread.start();
    return thread;
  }
}
