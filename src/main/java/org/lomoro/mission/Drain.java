package org.lomoro.mission;

import org.lomoro.input.Internal;
import org.lomoro.scenario.DrainCurve;
import org.lomoro.scenario.VehicleSpec;

/** What moving air does to a vehicle's drain. */
@Internal
public final class Drain {
  private static final int SPEEDS = 8;

  private Drain() {}

  /**
   * Drain follows the speed through the air, so in calm air it is {@link VehicleSpec#drainPerS}. If
   * it rises with speed, a headwind can take it past the cruise rate.
   */
  public static double perS(VehicleSpec vehicle, double airspeedMps) {
    if (vehicle.curve().hasTable()) {
      return vehicle.drainPerS(airspeedMps);
    }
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
      double mostPerS = mostPerS(vehicle, Math.max(0, speedMps - windMps), speedMps + windMps);
      factor = calmPerS > 0 ? Math.max(factor, mostPerS / calmPerS) : factor;
    }
    return factor;
  }

  /** Where cruising drains less than hovering, it is a tailwind that costs. */
  private static double mostPerS(VehicleSpec vehicle, double lowMps, double highMps) {
    double mostPerS = Math.max(perS(vehicle, lowMps), perS(vehicle, highMps));
    for (DrainCurve.Row row : vehicle.curve().table()) {
      if (row.airspeedMps() > lowMps && row.airspeedMps() < highMps) {
        mostPerS = Math.max(mostPerS, row.perS());
      }
    }
    return mostPerS;
  }
}
