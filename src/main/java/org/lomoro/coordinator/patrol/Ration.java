package org.lomoro.coordinator.patrol;

import java.util.List;
import org.lomoro.coordinator.fleet.FleetSnapshot;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.coordinator.fleet.SwapQueue;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;

/**
 * How many vehicles the stations can keep on patrol. A short fleet that flew all that it was asked
 * to would run flat all at once, and then keep no target at all, of any priority.
 *
 * @param vehicles the number, which need not be whole
 */
record Ration(double vehicles) {
  /** A fleet that holds more than this share of its charge may spend as it likes. */
  private static final double AMPLE_SHARE = 0.75;

  /**
   * With less, the ration is what the chargers repay when it holds this share, and in proportion.
   */
  private static final double BALANCED_SHARE = 0.4;

  /**
   * Charge that will last the mission need not be repaid. Demand may peak this much above its mean.
   */
  private static final double PEAK_FACTOR = 1.5;

  /**
   * A launch may pass the ration by this, and a vehicle is landed when it is passed by the other.
   */
  private static final double LAUNCH_OVER = 0.5;

  private static final double LAND_OVER = 0.9;

  /** For the vehicles that are the patrol's, or could be. */
  static Ration of(Scenario scenario, List<FleetVehicle> pool, FleetSnapshot fleet) {
    double chargePerS = scenario.fastestChargePerS();
    double repaid = 0;
    double storedS = 0;
    double fullS = 0;
    for (FleetVehicle vehicle : pool) {
      VehicleSpec spec = vehicle.spec();
      double drainPerS = drainPerS(vehicle);
      repaid += chargePerS / (chargePerS + drainPerS);
      storedS += Math.max(0, flightLeftS(vehicle) - overheadS(vehicle));
      fullS += Math.max(0, (spec.battery() - spec.reserve()) / drainPerS - overheadS(vehicle));
    }
    if (fullS > 0) {
      double packS = fullS / pool.size();
      for (SwapQueue queue : fleet.swaps().values()) {
        if (queue.spec().limitsPacks()) {
          storedS += packS * queue.stock().fullPacksAt(fleet.nowS());
          fullS += packS * queue.spec().packs();
        }
      }
      repaid = Math.min(repaid, packS * swapsPerS(scenario, pool.get(0).spec()));
    }
    if (!(storedS < AMPLE_SHARE * fullS)) {
      return new Ration(Double.POSITIVE_INFINITY);
    }
    double leftS = scenario.durationS() - fleet.nowS();
    return new Ration(
        Math.max(
            repaid * storedS / fullS / BALANCED_SHARE,
            leftS > 0 ? PEAK_FACTOR * storedS / leftS : 0));
  }

  /** The most that the crews and packs keep up; infinite if any station has a charger. */
  private static double swapsPerS(Scenario scenario, VehicleSpec vehicle) {
    double share = vehicle.reserve() / vehicle.battery();
    return scenario.stations().stream()
        .mapToDouble(
            site ->
                site.swap().map(swap -> swap.sustainedPerS(share)).orElse(Double.POSITIVE_INFINITY))
        .sum();
  }

  /** For how long a vehicle could fly before it is down to its reserve; 0 while its pack is out. */
  private static double flightLeftS(FleetVehicle vehicle) {
    double spare = vehicle.report().battery() - vehicle.spec().reserve();
    return spare > 0 ? spare / drainPerS(vehicle) : 0;
  }

  /** The part of every flight that goes on its take-off and its landing. */
  static double overheadS(FleetVehicle vehicle) {
    Pad home = vehicle.spec().home();
    return vehicle.flight().takeoffS(home, 0) + vehicle.flight().landingS(home, 0);
  }

  private static double drainPerS(FleetVehicle vehicle) {
    return vehicle.spec().mostDrainPerS() * vehicle.contact().drainFactor();
  }

  /** Whether one more may join so many. One may always fly. */
  boolean allowsMoreThan(long flying) {
    return flying == 0 || flying + 1 <= vehicles + LAUNCH_OVER;
  }

  boolean isPassedBy(long flying) {
    return flying > 1 && flying > vehicles + LAND_OVER;
  }
}
