package org.lomoro.px4.mavsdk;

import org.lomoro.input.Internal;

/** The server or the autopilot has gone. The cure is a new server. */
@Internal
public final class LinkLost extends Exception {
  private static final long serialVersionUID = 1L;

  public LinkLost(String reason) {
    super(reason);
  }
}
