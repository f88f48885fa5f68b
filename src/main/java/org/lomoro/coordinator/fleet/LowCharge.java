package org.lomoro.coordinator.fleet;

import org.lomoro.mission.FlightModel;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;

/**
 * The charge below which a pack is swapped. A swap costs the same however little it adds, so a
 * vehicle that lands with more rests at the depot, and flies the remainder later.
 */
final class LowCharge {
  /**
   * A pack is kept if it has at least the first share of a full flight, and always at the second.
   */
  private static final double LEAST_SHARE = 0.35;

  private static final double MOST_SHARE = 0.7;

  /** Between them, it must pay for so many take-offs and landings, and reach the farthest road. */
  private static final double OVERHEADS = 3;

  private LowCharge() {}

  static double of(VehicleSpec spec, FlightModel flight, Scenario scenario) {
    double usable = spec.battery() - spec.reserve();
    double overheadS = flight.takeoffS(spec.home(), 0) + flight.landingS(spec.home(), 0);
    double farthestM = scenario.roads().bounds().farthestM(spec.home().position());
    double flightS = OVERHEADS * overheadS + flight.roundTripS(farthestM);
    double share = flightS * spec.mostDrainPerS() / usable;
    return spec.reserve() + usable * Math.max(LEAST_SHARE, Math.min(MOST_SHARE, share));
  }
}
