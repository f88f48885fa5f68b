package org.lomoro.px4;

/** The server or the autopilot has gone. The cure is a new server. */
final class LinkLost extends Exception {
  private static final long serialVersionUID = 1L;

  LinkLost(String reason) {
    super(reason);
  }
}
