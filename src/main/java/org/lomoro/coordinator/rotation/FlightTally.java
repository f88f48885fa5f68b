package org.lomoro.coordinator.rotation;

import org.lomoro.coordinator.fleet.FleetVehicle;

/**
 * A vehicle's present flight, or else its last, as the passes have seen it.
 *
 * @param timeS the last pass
 * @param stayedS the part of {@code flownS} that it spent with a target or on patrol
 */
record FlightTally(double timeS, boolean airborne, double flownS, double stayedS) {
  static final FlightTally NONE = new FlightTally(0, false, 0, 0);

  FlightTally after(FleetVehicle vehicle, double nowS) {
    if (!vehicle.airborne()) {
      return new FlightTally(nowS, false, flownS, stayedS);
    }
    if (!airborne) {
      return new FlightTally(nowS, true, 0, 0);
    }
    double stepS = nowS - timeS;
    boolean stays = !vehicle.watching().isEmpty() || vehicle.patrols();
    return new FlightTally(nowS, true, flownS + stepS, stayedS + (stays ? stepS : 0));
  }

  /**
   * Whether it mostly stayed. Otherwise it flew from look to look, and the way out and back was
   * part of its work.
   */
  boolean stays() {
    return 2 * stayedS > flownS;
  }
}
