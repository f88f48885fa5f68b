package org.lomoro.coordinator.rotation;

import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.mission.FlightModel;
import org.lomoro.planner.Margins;
import org.lomoro.scenario.VehicleSpec;

/**
 * One available vehicle's round of flying and charging, in round figures.
 *
 * @param floor the charge that its plans leave
 * @param overheadS what each of its flights loses in getting to work and back
 * @param swapsOnly whether no station charges, so that a pack cannot be topped up
 */
record Stint(
    FleetVehicle vehicle,
    double floor,
    double drainPerS,
    double overheadS,
    FlightTally tally,
    boolean swapsOnly) {
  /** A flight is worth its take-off and landing if it can last this many times as long as they. */
  private static final double WORTH_OVERHEADS = 8;

  /**
   * It never waits for more than this share of its charge, since a gauge may stop short of full.
   */
  private static final double MOST_WORTH_SHARE = 0.9;

  /** With less than this share of its charge, a vehicle has run low. */
  private static final double LOW_SHARE = 0.25;

  /** One that has been busy for this share of a battery is taken to be needed for all of it. */
  private static final double STEADY_SHARE = 0.3;

  /** With its targets taken to be {@code transitM} from a station. */
  static Stint of(
      FleetVehicle vehicle,
      Margins margins,
      double transitM,
      FlightTally tally,
      boolean swapsOnly) {
    VehicleSpec spec = vehicle.spec();
    FlightModel flight = vehicle.flight();
    double factor = vehicle.contact().drainFactor();
    double floor = margins.energy(spec, spec.battery(), 0, factor).floor();
    double overheadS =
        flight.takeoffS(spec.home(), 0)
            + flight.landingS(spec.home(), 0)
            + (tally.stays() ? flight.roundTripS(transitM) : 0);
    return new Stint(vehicle, floor, spec.mostDrainPerS() * factor, overheadS, tally, swapsOnly);
  }

  String id() {
    return vehicle.id();
  }

  double battery() {
    return vehicle.report().battery();
  }

  /** The least charge that is worth a take-off. */
  double worthwhile() {
    return floor + Math.min(MOST_WORTH_SHARE * usable(), WORTH_OVERHEADS * overheadS * drainPerS);
  }

  boolean isLow() {
    return battery() < floor + LOW_SHARE * usable();
  }

  /** Whether it has no looks to make, and no patrol. */
  boolean isSpare() {
    return vehicle.schedule().filter(schedule -> !schedule.visits().isEmpty()).isEmpty()
        && !vehicle.patrols();
  }

  /**
   * Whether it could leave at once, with a worthwhile charge or a pack that is not worth swapping.
   */
  boolean isReady() {
    return !vehicle.airborne()
        && vehicle.berth().swap().isEmpty()
        && isSpare()
        && battery() >= (swapsOnly ? Math.min(worthwhile(), vehicle.lowCharge()) : worthwhile());
  }

  /** Whether it has been making looks for so long that another must take over when it goes. */
  boolean isSteady() {
    return vehicle.airborne()
        && !isSpare()
        && tally.stays()
        && tally.flownS() * drainPerS >= STEADY_SHARE * usable();
  }

  /** How much longer it can stay before it must make for a pad. */
  double leftS() {
    double flightS = (battery() - floor) / drainPerS - overheadS / 2;
    // A patrol fills memory only in the moments when it has a target in sight.
    return vehicle.patrols()
        ? flightS
        : Math.min(flightS, vehicle.spec().memory().lookingLeftS(vehicle.report().memoryUsed()));
  }

  /** The charge with which it lands if it stays so much longer. */
  double landsWith(double stayS) {
    return battery() - drainPerS * (stayS + overheadS / 2);
  }

  private double usable() {
    return vehicle.spec().battery() - floor;
  }
}
