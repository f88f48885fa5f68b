package org.lomoro.mission;

import org.lomoro.input.Internal;
import org.lomoro.scenario.VehicleSpec;

/** What moving air does to a vehicle's drain. */
@Internal
public final class Drain {
  private static final int SPEEDS = 8;

  private Drain() {}

  /**
   * Drain rises with the square of the speed through the air, so in calm air it is {@link
   * VehicleSpec#drainPerS}, and a headwind can take it past the cruise rate.
   */
  public static double perS(VehicleSpec vehicle, double airspeedMps) {
    double share = airspeedMps / vehicle.maxSpeedMps();
    double rise = vehicle.cruiseDrainPerS() - vehicle.hoverDrainPerS();
    return vehicle.drainPerS(airspeedMps) + Math.max(0, rise) * Math.max(0, share * share - 1);
  }

  /** The most that a steady wind multiplies the drain by, at any speed and heading. */
  public static double windFactor(VehicleSpec vehicle, double windMps) {
    double factor = 1;
    for (int i = 0; windMps > 0 && i <= SPEEDS; i++) {
      double speedMps = vehicle.maxSpeedMps() * i / SPEEDS;
      double calmPerS = vehicle.drainPerS(speedMps);
      factor =
          calmPerS > 0 ? Math.max(factor, perS(vehicle, speedMps + windMps) / calmPerS) : factor;
    }
    return factor;
  }
}
