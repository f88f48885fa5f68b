package org.lomoro.mission;

import java.util.Locale;

/** What a vehicle is doing. */
public enum VehicleState {
  IDLE,
  QUEUE,
  CHARGE,
  TAKEOFF,
  TRAVEL,
  WAIT,
  MONITOR,
  LAND,
  FAILED;

  public boolean airborne() {
    return this == TAKEOFF || this == TRAVEL || this == WAIT || this == MONITOR || this == LAND;
  }

  /** The name used in records and on pages. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
