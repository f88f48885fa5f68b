package org.lomoro.scenario;

import java.util.List;
import java.util.Locale;
import org.lomoro.input.Internal;

/** What plans may count on a vehicle to see, from the heights at which it may cruise. */
@Internal
public final class Sights {
  /**
   * A vehicle cruises only where it sees this share of what it does from its own altitude. Sweeps
   * and searches are laid out for the least that it sees, so one poor layer would slow them all.
   */
  private static final double USEFUL_SHARE = 0.5;

  private Sights() {}

  /** How far it sees when it is sent to a height, however it strays within its allowance. */
  public static double fromM(VehicleSpec vehicle, AirspaceSpec airspace, double heightM) {
    double strayM = airspace.verticalAllowanceM();
    return vehicle.sensor().leastM(heightM - strayM, heightM + strayM);
  }

  /** Whether it sees enough from a height to be sent there. */
  public static boolean isUseful(VehicleSpec vehicle, AirspaceSpec airspace, double heightM) {
    return fromM(vehicle, airspace, heightM) >= USEFUL_SHARE * fromAltitudeM(vehicle, airspace);
  }

  /** How far every vehicle of a fleet sees, from whichever layer it is lent. */
  static double shortestM(List<VehicleSpec> fleet, AirspaceSpec airspace) {
    double pitchM = airspace.separationM() + 2 * airspace.verticalAllowanceM();
    double stackM = airspace.separationM() > 0 ? fleet.size() * pitchM : 0;
    return fleet.stream().mapToDouble(vehicle -> leastM(vehicle, airspace, stackM)).min().orElse(1);
  }

  /** The refusal of a vehicle whose lowest layer, at this height, is of no use to it. */
  public static String refusal(VehicleSpec vehicle, AirspaceSpec airspace, double heightM) {
    return String.format(
        Locale.ROOT,
        "The lowest layer for %s is at %.1f m, from where its camera sees %.1f m. Layers count from the fleet's lowest altitude_m: give it an altitude_m on a lower layer, or raise camera.max_range_m.",
        vehicle.id(),
        heightM,
        fromM(vehicle, airspace, heightM));
  }

  /** The height that a vehicle flies at when it wants this one: an allowance under the ceiling. */
  static double cruisingAtM(AirspaceSpec airspace, double heightM) {
    return Math.min(heightM, airspace.ceilingM() - airspace.verticalAllowanceM());
  }

  private static double leastM(VehicleSpec vehicle, AirspaceSpec airspace, double stackM) {
    double ownM = fromAltitudeM(vehicle, airspace);
    double topM = fromM(vehicle, airspace, cruisingAtM(airspace, vehicle.altitudeM() + stackM));
    return Math.min(ownM, Math.max(USEFUL_SHARE * ownM, topM));
  }

  private static double fromAltitudeM(VehicleSpec vehicle, AirspaceSpec airspace) {
    return fromM(vehicle, airspace, cruisingAtM(airspace, vehicle.altitudeM()));
  }
}
