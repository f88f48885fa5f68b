package org.lomoro.mission;

import java.util.Locale;
import org.lomoro.input.Internal;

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

  /** Whether it is in its layer, between the gates: the states in which a passing look counts. */
  @Internal
  public boolean cruising() {
    return this == TRAVEL || this == WAIT || this == MONITOR;
  }

  /** The name used in records and on pages. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
