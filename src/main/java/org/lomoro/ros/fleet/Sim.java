package org.lomoro.ros.fleet;

import java.util.Locale;

/** What moves a fleet's vehicles. */
public enum Sim {
  /** Quadrotors in the world node. */
  EMBEDDED,
  /** Stand-in autopilots that speak MAVLink. */
  STANDIN,
  /** PX4 SITL with its own physics. */
  PX4,
  /** PX4 SITL in Gazebo. */
  GAZEBO,
  /** Real vehicles. */
  NONE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
