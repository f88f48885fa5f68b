package org.lomoro.coordinator.reservations;

import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.coordinator.fleet.SiteIndex;
import org.lomoro.input.Internal;
import org.lomoro.scenario.Site;

/**
 * When a vehicle wants a station, for charge or to empty its memory.
 *
 * @param swapsOnly whether every station swaps, so that a small charge takes as long as a large
 * @param offloads whether any station that a vehicle can go to empties its memory
 */
@Internal
public record Wants(SiteIndex sites, boolean swapsOnly, boolean offloads) {
  /** Where there are chargers, a vehicle below this share of its battery needs one. */
  private static final double LOW_SHARE = 0.6;

  /** An autopilot's gauge may stop just short of full. */
  private static final double FULL_SHARE = 0.98;

  /** A rest must leave this share of a battery over, or the vehicle would be sent on at once. */
  private static final double REST_SPARE_SHARE = 0.02;

  /**
   * With the first share of its memory in use, a flight is to end where that is emptied. With the
   * second, a vehicle flies there for no other reason.
   */
  private static final double FILLING_SHARE = 0.5;

  private static final double FILLED_SHARE = 0.7;

  static Wants of(SiteIndex sites) {
    return new Wants(
        sites,
        sites.all().stream().filter(Site::charges).allMatch(Site::swaps),
        sites.all().stream().anyMatch(site -> sites.isOpen(site) && site.offloadPerS() > 0));
  }

  double lowCharge(FleetVehicle vehicle) {
    return swapsOnly ? vehicle.lowCharge() : LOW_SHARE * vehicle.spec().battery();
  }

  boolean wantsCharge(FleetVehicle vehicle) {
    return vehicle.report().battery() < lowCharge(vehicle);
  }

  boolean wantsOffload(FleetVehicle vehicle) {
    return offloads && vehicle.memoryShare() >= FILLED_SHARE;
  }

  boolean empties(Site site) {
    return sites.charges(site) && site.offloadPerS() > 0;
  }

  /** Whether a vehicle's flight should end elsewhere, for the sake of its memory. */
  boolean wouldKeepMemoryFull(FleetVehicle vehicle, Site site) {
    return isFilling(vehicle) && !empties(site);
  }

  /** Whether its flight may as well end at the depot, if it lands with its {@link #restEnergy}. */
  boolean maySkipStation(FleetVehicle vehicle) {
    return swapsOnly && !isFilling(vehicle);
  }

  /** What it must have above its reserve for its pack to be worth keeping. */
  double restEnergy(FleetVehicle vehicle) {
    return vehicle.lowCharge()
        - vehicle.spec().reserve()
        + REST_SPARE_SHARE * vehicle.spec().battery();
  }

  /** Whether a vehicle on one of a station's pads has had all that it can get there. */
  boolean isServed(FleetVehicle vehicle, Site station) {
    double enough = station.swaps() ? vehicle.lowCharge() : FULL_SHARE * vehicle.spec().battery();
    return vehicle.berth().swap().isEmpty()
        && vehicle.report().battery() >= enough
        && !(empties(station) && vehicle.memoryShare() > 1 - FULL_SHARE);
  }

  /** Whether a vehicle on a pad of this site has room enough for a flight to be worth making. */
  public boolean hasRoom(FleetVehicle vehicle, Site site) {
    return empties(site) ? vehicle.memoryShare() < 1 - FILLED_SHARE : !wantsOffload(vehicle);
  }

  /** Whether a vehicle on a pad of this site keeps its pack, and so will never have more. */
  public boolean keepsItsPack(FleetVehicle vehicle, Site site) {
    return (swapsOnly || site.swaps()) && vehicle.report().battery() >= vehicle.lowCharge();
  }

  private boolean isFilling(FleetVehicle vehicle) {
    return offloads && vehicle.memoryShare() >= FILLING_SHARE;
  }
}
