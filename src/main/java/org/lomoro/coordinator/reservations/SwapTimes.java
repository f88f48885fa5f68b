package org.lomoro.coordinator.reservations;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.lomoro.coordinator.fleet.FleetSnapshot;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.coordinator.fleet.SwapArrivals;
import org.lomoro.coordinator.fleet.SwapQueue;
import org.lomoro.scenario.Site;

/** When plans may count on a vehicle after a swap, given the others at its station. Immutable. */
final class SwapTimes {
  /** For the new pack to be reported, and the release to be given and to arrive. */
  private static final double RELEASE_S = 2;

  private final FleetSnapshot fleet;
  private final SwapArrivals arrivals;

  SwapTimes(FleetSnapshot fleet) {
    this.fleet = fleet;
    arrivals = new SwapArrivals(fleet);
  }

  /** By the time of a vehicle's landing, the start of its swap, put off by the release's lag. */
  DoubleUnaryOperator beginsS(FleetVehicle vehicle, Site station) {
    List<SwapQueue.Arrival> others =
        arrivals.at(station.id()).stream()
            .filter(one -> !one.vehicle().equals(vehicle.id()))
            .toList();
    return fleet.swaps().get(station.id()).beginsS(others).andThen(timeS -> timeS + RELEASE_S);
  }

  /** For a vehicle on a swap pad or on its way down to one: whether its release is yet to come. */
  boolean isDue(FleetVehicle vehicle) {
    return vehicle.airborne()
        || vehicle.berth().swap().filter(stop -> !stop.isReleased()).isPresent();
  }

  /**
   * When a vehicle that is down by {@code landedS} should be free; minus infinity if nothing holds
   * it. One that is late is expected to be as late again, so that its looks go to others in time.
   */
  double heldUntilS(FleetVehicle vehicle, double landedS) {
    Optional<Site> station =
        fleet.sites().pad(vehicle.report().pad()).map(fleet.sites()::of).filter(Site::swaps);
    if (station.isEmpty() || !isDue(vehicle)) {
      return Double.NEGATIVE_INFINITY;
    }
    SwapQueue queue = fleet.swaps().get(station.get().id());
    return queue
        .turn(vehicle.id())
        .map(turn -> Math.max(turn.readyS() + RELEASE_S, 2 * fleet.nowS() - turn.readyS()))
        .orElseGet(
            () -> beginsS(vehicle, station.get()).applyAsDouble(landedS) + queue.spec().swapS());
  }
}
