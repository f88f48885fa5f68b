package org.lomoro.cli.setup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lomoro.cli.setup.Finding.Level;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Words;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.StationRoute;

/** Whether vehicles can meet a moving station, and still get down if it is not there. */
final class Rendezvous {
  /** A flight that must keep more than this share of its battery for a diversion does little. */
  private static final double DIVERSION_SHARE = 0.5;

  private final Scenario scenario;
  private final Reach type;
  private final Site station;
  private final StationRoute route;
  private final List<Finding> findings = new ArrayList<>();

  private Rendezvous(Scenario scenario, Reach type, Site station) {
    this.scenario = scenario;
    this.type = type;
    this.station = station;
    route = station.route().orElseThrow();
  }

  /** The findings of each moving station, when so many vehicles are in the air on average. */
  static List<Finding> review(Scenario scenario, Reach type, double airborne) {
    List<Finding> all = new ArrayList<>();
    for (Site station : scenario.movingStations()) {
      Rendezvous check = new Rendezvous(scenario, type, station);
      if (type.vehicle().isFlat()) {
        check.pursuit();
      } else {
        check.stands(type.layer((int) Math.ceil(airborne)));
        check.otherPads();
      }
      check.diversion();
      if (check.findings.isEmpty()) {
        check.add(
            Level.OK,
            "Route: %s goes round its %d stops in %.0f s.",
            station.id(),
            check.route.stops().size(),
            check.route.periodS());
      }
      all.addAll(check.findings);
    }
    return all;
  }

  /** Eq. 5 again, with each moving station at the stop that suits a road least. */
  static Optional<Finding> rangeWhenAway(Scenario scenario, Reach type, List<RoadSample> samples) {
    if (scenario.movingStations().isEmpty()) {
      return Optional.empty();
    }
    return samples.stream()
        .map(sample -> Map.entry(sample.position(), surelyS(scenario, type, sample.position())))
        .max(Map.Entry.comparingByValue())
        .filter(worst -> worst.getValue() > type.enduranceS())
        .map(
            worst ->
                Finding.of(
                    Level.WARNING,
                    "Range: while a moving station is at its farthest stop, a look at %s takes %.0f s, with the flight on to a fixed pad kept in hand, and a battery lasts %.0f s. Add a fixed station near there, shorten the route, or raise battery.",
                    Finding.place(scenario, worst.getKey()),
                    worst.getValue(),
                    type.enduranceS()));
  }

  /** The flying time in which a place is looked at from some station, wherever that may be. */
  private static double surelyS(Scenario scenario, Reach type, Vec2 place) {
    int layer = type.layer(0);
    List<Site> fixed = scenario.stations().stream().filter(site -> !site.moves()).toList();
    double leastS =
        fixed.isEmpty() ? Double.POSITIVE_INFINITY : type.trip(fixed, place, layer).roundS();
    for (Site station : scenario.movingStations()) {
      Vec2 stop = Collections.max(station.stops(), Comparator.comparingDouble(place::distanceTo));
      Site refuge =
          Collections.min(
              refuges(scenario),
              Comparator.comparingDouble(site -> site.position().distanceTo(stop)));
      double onwardS = type.travelS(stop, refuge.position());
      leastS = Math.min(leastS, type.trip(station, stop, place, layer).roundS() + onwardS);
    }
    return leastS + scenario.monitorS();
  }

  /** The sites at which a vehicle is sure of a pad without being lent one. */
  private static List<Site> refuges(Scenario scenario) {
    return scenario.sites().stream()
        .filter(site -> !site.moves() && (!site.limited() || site.equals(scenario.depot())))
        .toList();
  }

  private void pursuit() {
    double mostMps = SettingConflicts.COMFORTABLE_SPEED_SHARE * type.vehicle().maxSpeedMps();
    if (route.speedMps() > mostMps) {
      add(
          Level.WARNING,
          "Route: %s drives at %s m/s, over half the speed of %s, which will be slow to catch it. Lower route.speed_mps to %s.",
          station.id(),
          Words.number(route.speedMps()),
          type.vehicle().id(),
          Words.number(mostMps));
    }
  }

  /** A whole landing, or a whole take-off, must fit into one stand. */
  private void stands(int busyLayer) {
    double lowestS = type.columnS(station, type.layer(0));
    double busyS = type.columnS(station, busyLayer);
    if (route.stopS() < busyS) {
      boolean never = route.stopS() < lowestS;
      add(
          never && scenario.stations().size() == 1 ? Level.PROBLEM : Level.WARNING,
          "Route: %s stands for %s s, but a landing or a take-off takes %.0f s %s, and must fit into one stand. Raise route.stop_s to at least %.0f.",
          station.id(),
          Words.number(route.stopS()),
          Math.ceil(never ? lowestS : busyS),
          never ? "even in the lowest layer" : "in the layers that the fleet will use",
          Math.ceil(busyS));
    }
    double driveS = legs().mapToDouble(Polyline::lengthM).max().orElseThrow() / route.speedMps();
    boolean alone = scenario.stations().stream().allMatch(Site::moves);
    if (alone && driveS > DIVERSION_SHARE * type.enduranceS()) {
      add(
          Level.WARNING,
          "Route: %s drives for up to %.0f s between stops, in which nobody can land on it or leave it, and a battery lasts %.0f s. Add stops between, raise route.speed_mps, or add a fixed station.",
          station.id(),
          driveS,
          type.enduranceS());
    }
  }

  private void otherPads() {
    for (Site other : scenario.sites()) {
      double clearM = station.radiusM() + other.radiusM();
      if (!other.moves() && legs().anyMatch(leg -> leg.distanceM(other.position()) < clearM)) {
        add(
            Level.NOTE,
            "Route: %s drives straight between its stops, and so past the pads of %s. Nothing keeps them apart on the ground: its driver must.",
            station.id(),
            other.id());
      }
    }
  }

  /** Until it is down, a vehicle keeps the charge to fly to a fixed pad that is surely free. */
  private void diversion() {
    List<Site> refuges = refuges(scenario);
    Reach.Trip farthest =
        route.stops().stream()
            .map(stop -> type.trip(refuges, stop, type.layer(0)))
            .max(Comparator.comparingDouble(Reach.Trip::backS))
            .orElseThrow();
    if (farthest.backS() > DIVERSION_SHARE * type.enduranceS()) {
      add(
          Level.WARNING,
          "Route: a vehicle bound for %s at %s must keep %.0f s of its %.0f s to reach %s, in case the station is not there. Move the route or the depot nearer to the other.",
          station.id(),
          Finding.place(scenario, farthest.place()),
          farthest.backS(),
          type.enduranceS(),
          farthest.site().id());
    }
  }

  private Stream<Polyline> legs() {
    List<Vec2> stops = route.stops();
    return IntStream.range(0, stops.size())
        .mapToObj(i -> new Polyline(List.of(stops.get(i), stops.get((i + 1) % stops.size()))));
  }

  private void add(Level level, String format, Object... values) {
    findings.add(Finding.of(level, format, values));
  }
}
