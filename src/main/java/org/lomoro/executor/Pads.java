package org.lomoro.executor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Action;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.FlightProfile;
import org.lomoro.mission.Footing;
import org.lomoro.mission.StationReport;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.VehicleSpec;

/** A scenario's pads, by id and by place, as one vehicle finds them. */
final class Pads {

  /** How near to a stop or its route a station must be, where vehicles have no allowance. */
  private static final double LEAST_TOLERANCE_M = 0.25;

  private final Map<String, Pad> byId = new LinkedHashMap<>();
  private final Map<String, Site> sites = new HashMap<>();
  private final Map<String, HeardStation> moving = new LinkedHashMap<>();
  private final List<Pad> standing = new ArrayList<>();
  private final Pad home;
  private final Airspace airspace;
  private final FlightProfile profile;
  private final double reachM;

  Pads(Scenario scenario, Airspace airspace, VehicleSpec vehicle) {
    this.airspace = airspace;
    profile = FlightProfile.of(vehicle);
    reachM = Footing.reachM(scenario);
    for (Site site : scenario.sites()) {
      sites.put(site.id(), site);
      site.pads().forEach(pad -> byId.put(pad.id(), pad));
      standing.addAll(site.standingPads());
    }
    home = vehicle.home();
    // A vehicle lands on the stop itself, so the station may use only half of its allowance.
    double allowanceM = profile.clearances(scenario.airspace()).offCourseM();
    double toleranceM = Math.max(LEAST_TOLERANCE_M, allowanceM / 2);
    for (Site site : scenario.movingStations()) {
      moving.put(site.id(), new HeardStation(site, toleranceM, scenario.link().delayS()));
    }
  }

  /** The pad of this id; a moving one at its first stop. */
  Optional<Pad> named(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  /** The pad of this id; a moving one at the stop that is nearest to a place. */
  Optional<Pad> named(String id, Vec2 near) {
    return standing.stream().filter(pad -> pad.id().equals(id)).min(nearestTo(near));
  }

  /** The pad of a landing, where it is to be met. */
  Optional<Pad> of(Action.Travel landing) {
    return named(landing.pad(), landing.to())
        .map(pad -> isMetInMotion(pad) ? pad.movedTo(landing.to()) : pad);
  }

  /** What is known of the pad's station; empty if that stands still. */
  Optional<HeardStation> watchOf(Pad pad) {
    return Optional.ofNullable(moving.get(pad.site()));
  }

  void hear(StationReport report, double nowS) {
    Optional.ofNullable(moving.get(report.station())).ifPresent(one -> one.hear(report, nowS));
  }

  boolean moves(Pad pad) {
    return moving.containsKey(pad.site());
  }

  /** Whether vehicles land on this pad, and leave it, wherever it has driven to. */
  boolean isMetInMotion(Pad pad) {
    return moves(pad) && profile.lags().landsAtOnce();
  }

  boolean swaps(Pad pad) {
    return siteOf(pad).swaps();
  }

  Site siteOf(Pad pad) {
    return sites.get(pad.site());
  }

  /** The fixed pads that take any number of vehicles, so that one may land there unannounced. */
  Stream<Pad> unlimited() {
    return byId.values().stream().filter(pad -> !siteOf(pad).limited() && !moves(pad));
  }

  /** The fixed pads that a vehicle bound for a moving station is sure to get. */
  Stream<Pad> fallbacks() {
    return Stream.concat(Stream.of(home), unlimited());
  }

  /** The nearest pad that a vehicle here stands on or hovers over; among equals, the likely one. */
  Optional<Pad> under(Vec2 place, Pad likely, double nowS) {
    Stream<Pad> known = byId.values().stream().flatMap(pad -> located(pad, nowS).stream());
    return Stream.concat(Stream.of(likely), known)
        .filter(pad -> isOver(pad, place))
        .min(nearestTo(place));
  }

  /** The pad in whose column a place lies, whether or not its station is at that stop. */
  Optional<Pad> columnAt(Vec2 place) {
    return Stream.concat(Stream.of(home), standing.stream())
        .filter(pad -> isOver(pad, place))
        .min(nearestTo(place));
  }

  /** Whether a vehicle that stood on this pad still does. It rides on through a silence. */
  boolean stillCarries(Pad pad, Vec2 place, double nowS) {
    return watchOf(pad)
        .map(
            station ->
                !station.isFresh(nowS)
                    || station.padAt(pad, nowS).position().distanceTo(place)
                        <= reachM(pad) + station.doubtM(nowS))
        .orElseGet(() -> isOver(pad, place));
  }

  boolean isOver(Pad pad, Vec2 place) {
    return pad.position().distanceTo(place) <= reachM(pad);
  }

  /** The pad whose column, or whose way to its gate, holds a place where no vehicle may cruise. */
  Optional<Pad> wayThrough(Vec2 place) {
    if (airspace.isSafe(place, place)) {
      return Optional.empty();
    }
    return standing.stream()
        .filter(pad -> isOnWay(pad, place))
        .min(Comparator.comparingDouble(pad -> offWayM(pad, place)));
  }

  boolean isOnWay(Pad pad, Vec2 place) {
    return offWayM(pad, place) <= reachM;
  }

  private Optional<Pad> located(Pad pad, double nowS) {
    return moves(pad)
        ? watchOf(pad).filter(one -> one.isFresh(nowS)).map(one -> one.padAt(pad, nowS))
        : Optional.of(pad);
  }

  private double reachM(Pad pad) {
    return profile.padReachM(siteOf(pad), reachM);
  }

  private static Comparator<Pad> nearestTo(Vec2 place) {
    return Comparator.comparingDouble(pad -> pad.position().distanceTo(place));
  }

  private double offWayM(Pad pad, Vec2 place) {
    return new Polyline(List.of(pad.position(), airspace.gate(pad))).distanceM(place);
  }
}
