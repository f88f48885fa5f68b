package org.lomoro.executor;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.FlightProfile;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.VehicleSpec;

/** A scenario's pads, by id and by place, as one vehicle finds them. */
final class Pads {
  private static final double LEAST_REACH_M = 2.5;

  private final Map<String, Pad> byId = new LinkedHashMap<>();
  private final Map<String, Site> sites = new HashMap<>();
  private final Airspace airspace;
  private final FlightProfile profile;
  private final double reachM;

  Pads(Scenario scenario, Airspace airspace, VehicleSpec vehicle) {
    this.airspace = airspace;
    profile = FlightProfile.of(vehicle);
    reachM = Math.max(LEAST_REACH_M, scenario.airspace().columnClearanceM() / 2);
    for (Site site : scenario.sites()) {
      sites.put(site.id(), site);
      site.pads().forEach(pad -> byId.put(pad.id(), pad));
    }
  }

  Optional<Pad> named(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  Site siteOf(Pad pad) {
    return sites.get(pad.site());
  }

  /** The pads that take any number of vehicles, so that one may land there unannounced. */
  Stream<Pad> unlimited() {
    return byId.values().stream().filter(pad -> !siteOf(pad).limited());
  }

  /** The nearest pad that a vehicle here stands on or hovers over; among equals, the likely one. */
  Optional<Pad> under(Vec2 place, Pad likely) {
    return Stream.concat(Stream.of(likely), byId.values().stream())
        .filter(pad -> isOver(pad, place))
        .min(Comparator.comparingDouble(pad -> pad.position().distanceTo(place)));
  }

  boolean isOver(Pad pad, Vec2 place) {
    return pad.position().distanceTo(place) <= profile.padReachM(siteOf(pad), reachM);
  }

  /** The pad whose column, or whose way to its gate, holds a place where no vehicle may cruise. */
  Optional<Pad> wayThrough(Vec2 place) {
    if (airspace.isSafe(place, place)) {
      return Optional.empty();
    }
    return byId.values().stream()
        .filter(pad -> isOnWay(pad, place))
        .min(Comparator.comparingDouble(pad -> offWayM(pad, place)));
  }

  boolean isOnWay(Pad pad, Vec2 place) {
    return offWayM(pad, place) <= reachM;
  }

  private double offWayM(Pad pad, Vec2 place) {
    return new Polyline(List.of(pad.position(), airspace.gate(pad))).distanceM(place);
  }
}
