package org.lomoro.px4;

/** Starts work on a thread that never keeps the JVM from ending. */
final class Background {
  private Background() {}

  static Thread start(String name, Runnable task) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
