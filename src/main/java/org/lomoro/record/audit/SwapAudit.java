package org.lomoro.record.audit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lomoro.input.Words;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.log.TrueStates;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.SwapSpec;
import org.lomoro.scenario.SwapStock;

/**
 * Finds swaps that were cut short, and swaps for which there was no hand or no full pack. A swap is
 * a spell in the charge state at a swap station.
 */
final class SwapAudit {
  private static final double ROUNDING_S = 1e-3;

  /** A spell of charging, its swap station if it is at one, and the time of the frame before it. */
  private record Visit(Optional<Site> station, double beforeS, double oldShare) {}

  private final SitePlaces places;
  private final Breaches breaches;
  private final Map<String, Double> batteries = new HashMap<>();
  private final Map<String, SwapStock> stocks = new HashMap<>();
  private final Map<String, Visit> visits = new HashMap<>();
  private double lastS;

  SwapAudit(Scenario scenario, SitePlaces places, Breaches breaches) {
    this.places = places;
    this.breaches = breaches;
    lastS = -scenario.traceStepS();
    scenario.vehicles().forEach(vehicle -> batteries.put(vehicle.id(), vehicle.battery()));
    for (Site site : scenario.stations()) {
      site.swap().ifPresent(spec -> stocks.put(site.id(), SwapStock.of(spec)));
    }
  }

  void frame(double nowS, List<? extends TrueStates.OfVehicle> vehicles) {
    if (stocks.isEmpty()) {
      return;
    }
    // Ends come first, so that a hand may go from one vehicle to the next between two frames.
    for (TrueStates.OfVehicle vehicle : vehicles) {
      if (vehicle.state() != VehicleState.CHARGE && visits.containsKey(vehicle.id())) {
        Visit visit = visits.remove(vehicle.id());
        visit.station().ifPresent(station -> end(nowS, vehicle, visit, station));
      }
    }
    for (TrueStates.OfVehicle vehicle : vehicles) {
      if (vehicle.state() == VehicleState.CHARGE && !visits.containsKey(vehicle.id())) {
        Optional<Site> station = places.nearestAt(vehicle.position().xy()).filter(Site::swaps);
        double share = vehicle.battery() / batteries.get(vehicle.id());
        visits.put(vehicle.id(), new Visit(station, lastS, Double.isNaN(share) ? 1 : share));
        station.ifPresent(site -> begin(nowS, vehicle.id(), site));
      }
    }
    lastS = nowS;
  }

  private void begin(double nowS, String vehicle, Site station) {
    SwapStock stock = stocks.get(station.id());
    if (stock.handFreeS() > nowS + ROUNDING_S) {
      String cause = "its swap at %s began while the whole crew of %d was busy";
      breaches.add(vehicle, nowS, Words.format(cause, station.id(), stock.spec().crew()));
    } else if (stock.packFullS() > nowS + ROUNDING_S) {
      String cause = "its swap at %s began while no spare pack was full";
      breaches.add(vehicle, nowS, Words.format(cause, station.id()));
    }
    stocks.put(station.id(), stock.begun());
  }

  /** It began after one frame and ended before another, so it gets the benefit of both. */
  private void end(double nowS, TrueStates.OfVehicle vehicle, Visit visit, Site station) {
    SwapSpec spec = station.swap().orElseThrow();
    SwapStock stock = stocks.get(station.id());
    boolean whole = nowS - visit.beforeS() >= spec.swapS() - ROUNDING_S;
    if (!whole && vehicle.state() != VehicleState.FAILED) {
      breaches.add(
          vehicle.id(),
          nowS,
          Words.format(
              "its swap at %s was cut short after %.1f s of %s",
              station.id(), lastS - visit.beforeS(), Words.number(spec.swapS())));
    }
    boolean fitted = whole && vehicle.state() != VehicleState.FAILED;
    stocks.put(
        station.id(), fitted ? stock.ended(lastS, visit.oldShare()) : stock.abandoned(lastS));
  }
}
