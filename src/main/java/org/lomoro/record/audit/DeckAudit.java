package org.lomoro.record.audit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lomoro.input.Words;
import org.lomoro.mission.FlightModel;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.log.TrueStates;
import org.lomoro.scenario.Scenario;

/** Finds vehicles with an altitude that land on a station, or leave it, while it drives. */
final class DeckAudit {
  /** A vehicle that is within a hand's breadth of the deck as it moves off cannot turn back. */
  private static final double COMMITTED_S = 1;

  private final SitePlaces places;
  private final Breaches breaches;

  /** Whether each vehicle with an altitude was down in the frame before. */
  private final Map<String, Boolean> down = new HashMap<>();

  DeckAudit(Scenario scenario, SitePlaces places, Breaches breaches) {
    this.places = places;
    this.breaches = breaches;
    scenario.vehicles().stream()
        .filter(vehicle -> !vehicle.isFlat() && places.anyMoves())
        .forEach(vehicle -> down.put(vehicle.id(), true));
  }

  void frame(double nowS, List<? extends TrueStates.OfVehicle> vehicles) {
    for (TrueStates.OfVehicle vehicle : vehicles) {
      Boolean was = down.get(vehicle.id());
      boolean is = !vehicle.state().airborne() || vehicle.position().z() < FlightModel.GROUND_M;
      if (was != null && was != is && vehicle.state() != VehicleState.FAILED) {
        down.put(vehicle.id(), is);
        String cause = is ? "it landed on %s, which was moving" : "it left %s, which was moving";
        places
            .nearestAt(vehicle.position().xy())
            .filter(site -> places.drivenS(site) > COMMITTED_S)
            .ifPresent(site -> breaches.add(vehicle.id(), nowS, Words.format(cause, site.id())));
      }
    }
  }
}
