package org.lomoro.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Fields;
import org.lomoro.input.Value;
import org.lomoro.input.Words;

/** Reads a moving station's route, which begins at the station's own place if it has one. */
final class RouteReader {
  /** Nearer places are one stop, written twice. */
  private static final double SAME_PLACE_M = 0.5;

  private final Places places;
  private final double mostOffMapM;
  private final List<VehicleSpec> fleet;

  RouteReader(Places places, double mostOffMapM, List<VehicleSpec> fleet) {
    this.places = places;
    this.mostOffMapM = mostOffMapM;
    this.fleet = fleet;
  }

  Optional<StationRoute> read(Fields station) {
    return station.optional("route").map(route -> route(station, Section.ROUTE.of(route)));
  }

  private StationRoute route(Fields station, Fields route) {
    List<Vec2> stops = new ArrayList<>();
    if (Stream.of("x", "y", "lat", "lon").anyMatch(station::has)) {
      stops.add(places.read(station, mostOffMapM));
    }
    for (Value via : route.get("via").list(1, Limits.MOST_STOPS)) {
      Vec2 place = places.read(via, mostOffMapM);
      Vec2 stop =
          stops.stream()
              .filter(known -> known.distanceTo(place) < SAME_PLACE_M)
              .findFirst()
              .orElse(place);
      if (stops.isEmpty() || !stop.equals(stops.get(stops.size() - 1))) {
        stops.add(stop);
      }
    }
    if (stops.size() > 1 && stops.get(0).equals(stops.get(stops.size() - 1))) {
      stops.remove(stops.size() - 1);
    }
    if (stops.size() < 2) {
      throw route
          .get("via")
          .error("takes the station nowhere. Add a place for it to drive to, or remove route.");
    }
    return new StationRoute(stops, speedMps(route.get("speed_mps")), stopS(route));
  }

  private double speedMps(Value value) {
    double speedMps = value.number(0.01, Limits.MOST_SPEED_MPS);
    VehicleSpec slowest =
        fleet.stream().min(Comparator.comparingDouble(VehicleSpec::maxSpeedMps)).orElseThrow();
    if (speedMps >= slowest.maxSpeedMps()) {
      throw value.mustBe(
          "less than the max_speed_mps of %s (%s), which could neither catch the station nor ride it within its own limit. Slow the station down"
              .formatted(slowest.id(), Words.number(slowest.maxSpeedMps())));
    }
    return speedMps;
  }

  private double stopS(Fields route) {
    double stopS = route.number("stop_s", 0, Limits.MOST_TIME_S, 0);
    if (stopS == 0 && !fleet.stream().allMatch(VehicleSpec::isFlat)) {
      throw route
          .whole()
          .error(
              "never stops, but vehicles with an altitude land and take off only while a station stands. Give stop_s, such as 120.");
    }
    return stopS;
  }
}
