package org.lomoro.coordinator.fleet;

import java.util.List;
import java.util.Map;
import org.lomoro.input.Internal;
import org.lomoro.mission.Airspace;

/**
 * The vehicles and sites as one pass finds them.
 *
 * @param started if the mission has not, vehicles are only brought down
 * @param usualDrainFactor the drain to expect of a vehicle that is yet to show its own, since wind
 *     is the same for all
 * @param swaps by swap station, the forecast for the vehicles that it holds
 */
@Internal
public record FleetSnapshot(
    double nowS,
    boolean started,
    List<FleetVehicle> vehicles,
    SiteIndex sites,
    Airspace airspace,
    double usualDrainFactor,
    Map<String, SwapQueue> swaps) {

  /** The drain to plan with for a flight that is yet to begin. */
  public double nextDrainFactor(FleetVehicle vehicle) {
    return Math.max(vehicle.contact().drainFactor(), usualDrainFactor);
  }
}
