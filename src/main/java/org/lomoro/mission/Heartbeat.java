package org.lomoro.mission;

import java.util.Map;

/**
 * Tells every executor that the coordinator can reach it. No vehicle takes off without a recent
 * one.
 *
 * @param releases for each vehicle that has been released after a swap and still reports that it is
 *     held, the {@link Telemetry#heldStop} for which it was released
 */
public record Heartbeat(long epoch, double timeS, Map<String, Long> releases) {
  public Heartbeat {
    releases = Map.copyOf(releases);
  }

  /** A heartbeat that releases nobody. */
  public Heartbeat(long epoch, double timeS) {
    this(epoch, timeS, Map.of());
  }
}
