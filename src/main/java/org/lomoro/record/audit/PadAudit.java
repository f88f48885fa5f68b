package org.lomoro.record.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.record.log.TrueStates;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.terrain.Landscape;

/**
 * Finds vehicles that stand on one pad. A vehicle at a site is on the pad nearest to it, and one
 * that rides keeps its pad whatever its station passes.
 */
final class PadAudit {
  /**
   * A vehicle that takes off or lands is on its pad while it is less than this above the ground.
   */
  private static final double TOUCHING_M = 0.3;

  /** Pads that lie at one point, as they may in a flat world, and the vehicles on them. */
  private record Spot(List<Pad> pads, Set<String> vehicles) {}

  private record Stand(Vec3 position, boolean rides, Optional<Spot> spot) {}

  private final SitePlaces places;
  private final Breaches breaches;
  private final Landscape land;
  private final Set<String> flatVehicles;
  private final Map<String, Spot> spots = new HashMap<>();
  private final Map<String, Stand> stands = new HashMap<>();

  PadAudit(Scenario scenario, SitePlaces places, Breaches breaches) {
    this.breaches = breaches;
    this.places = places;
    land = scenario.landscape();
    flatVehicles =
        scenario.vehicles().stream()
            .filter(VehicleSpec::isFlat)
            .map(VehicleSpec::id)
            .collect(Collectors.toSet());
    Map<List<Object>, Spot> byPlace = new HashMap<>();
    for (Site site : scenario.sites()) {
      for (Pad pad : site.limited() ? site.pads() : List.<Pad>of()) {
        List<Object> place = List.of(pad.position(), site.moves() ? site.id() : "");
        Spot spot =
            byPlace.computeIfAbsent(place, key -> new Spot(new ArrayList<>(), new TreeSet<>()));
        spot.pads().add(pad);
        spots.put(pad.id(), spot);
      }
    }
  }

  void frame(double nowS, List<? extends TrueStates.OfVehicle> vehicles) {
    if (spots.isEmpty()) {
      return;
    }
    // Departures come first, so that a pad may change hands between two frames.
    Map<String, Spot> arrivals = new LinkedHashMap<>();
    for (TrueStates.OfVehicle vehicle : vehicles) {
      Stand old = stands.get(vehicle.id());
      boolean down = isDown(vehicle);
      if (old == null
          ? !down
          : down && (old.rides() || old.position().equals(vehicle.position()))) {
        continue;
      }
      Optional<Spot> was = old == null ? Optional.empty() : old.spot();
      Optional<Spot> now = down ? spotAt(vehicle.position().xy()) : Optional.empty();
      boolean rides =
          down && places.nearestAt(vehicle.position().xy()).filter(Site::moves).isPresent();
      stands.put(vehicle.id(), down ? new Stand(vehicle.position(), rides, now) : null);
      if (!was.equals(now)) {
        was.ifPresent(spot -> spot.vehicles().remove(vehicle.id()));
        now.ifPresent(spot -> arrivals.put(vehicle.id(), spot));
      }
    }
    arrivals.forEach(
        (vehicle, spot) -> {
          if (spot.vehicles().size() >= spot.pads().size()) {
            breaches.add(
                vehicle,
                nowS,
                "it shared pad %s with %s"
                    .formatted(spot.pads().get(0).id(), spot.vehicles().iterator().next()));
          }
          spot.vehicles().add(vehicle);
        });
  }

  private boolean isDown(TrueStates.OfVehicle vehicle) {
    return switch (vehicle.state()) {
      case IDLE, QUEUE, CHARGE -> true;
      case TAKEOFF, LAND ->
          vehicle.position().z() - land.groundZ(vehicle.position().xy()) < TOUCHING_M
              && !flatVehicles.contains(vehicle.id());
      default -> false;
    };
  }

  private Optional<Spot> spotAt(Vec2 point) {
    if (places.at(point).stream().anyMatch(site -> !site.limited())) {
      return Optional.empty();
    }
    return places.nearestAt(point).map(site -> spots.get(places.nearestPad(site, point).id()));
  }
}
