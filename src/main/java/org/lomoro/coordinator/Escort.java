package org.lomoro.coordinator;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.FlightModel;
import org.lomoro.mission.TargetEntry;
import org.lomoro.roads.Lane;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.tracking.Forecast;

/**
 * Decides how long a vehicle must stay with a target after a crossing: for as long as, on some
 * road, another look could fall due before a vehicle from a pad could get there.
 */
final class Escort {
  /** How many spare vehicles must be in reach, since other targets may call on the nearest. */
  private static final int SPARES = 2;

  private static final double READY_SHARE = 0.8;

  private final Scenario scenario;
  private final Margins margins;
  private final Airspace airspace;
  private final double slowestMps;
  private final Map<Lane, Stretch> stretches = new IdentityHashMap<>();
  private final List<Base> bases = new ArrayList<>();
  private final List<Member> flying = new ArrayList<>();

  /**
   * The way from a lane's start to the next junction, which ends {@code last}; infinite if there is
   * none.
   */
  private record Stretch(double lengthM, Lane last) {}

  /** A site's spare vehicles, with the time for one of them to be at its gate. */
  private record Base(Vec2 gate, FlightModel flight, double takeoffS, int spares) {}

  Escort(Scenario scenario, Margins margins, Airspace airspace) {
    this.scenario = scenario;
    this.margins = margins;
    this.airspace = airspace;
    slowestMps =
        scenario.vehicles().stream().mapToDouble(VehicleSpec::maxSpeedMps).min().orElseThrow();
  }

  /** Notes where the charged vehicles without work are. */
  void muster(Collection<Member> members, Sites sites, Leases leases) {
    Map<String, List<Member>> spares = new LinkedHashMap<>();
    flying.clear();
    for (Member member : members) {
      if (member.available() && member.airborne() && member.telemetry.pad().isEmpty()) {
        flying.add(member);
      }
      if (member.available()
          && !member.airborne()
          && member.schedule.isEmpty()
          && member.telemetry.battery() >= READY_SHARE * member.spec.battery()) {
        sites
            .pad(member.telemetry.pad())
            .ifPresent(
                pad -> spares.computeIfAbsent(pad.site(), site -> new ArrayList<>()).add(member));
      }
    }
    bases.clear();
    for (List<Member> group : spares.values()) {
      Member first = group.get(0);
      Pad pad = sites.pad(first.telemetry.pad()).orElseThrow();
      leases
          .likelyLayer(first)
          .ifPresent(
              layer ->
                  bases.add(
                      new Base(
                          airspace.gate(pad),
                          first.flight,
                          first.flight.takeoffS(pad, layer),
                          group.size())));
    }
  }

  /**
   * How long it takes to bring a spare vehicle to a target that starts from a place; at most T_h.
   */
  double responseS(Vec2 place, double targetMps) {
    double horizonS = scenario.planner().triggerHorizonS();
    double nearestS = horizonS;
    double enoughS = horizonS;
    for (Base base : bases) {
      double seconds = base.takeoffS + flightS(base.flight, base.gate, place);
      enoughS = Math.min(enoughS, base.spares >= SPARES ? seconds : Math.max(seconds, nearestS));
      nearestS = Math.min(nearestS, seconds);
    }
    double escapeShare = Math.min(0.5, targetMps / slowestMps);
    return Math.min(horizonS, (enoughS + margins.leadS() + 1) / (1 - escapeShare));
  }

  /** How soon the nearest vehicle, spare or in the air, could be at a place; at most T_h. */
  double arrivalS(Vec2 place) {
    double leastS = scenario.planner().triggerHorizonS();
    for (Base base : bases) {
      leastS = Math.min(leastS, base.takeoffS + flightS(base.flight, base.gate, place));
    }
    for (Member member : flying) {
      leastS = Math.min(leastS, flightS(member.flight, member.telemetry.position().xy(), place));
    }
    return leastS;
  }

  private double flightS(FlightModel flight, Vec2 from, Vec2 to) {
    return flight.straightS(from.distanceTo(to)) * (airspace.isOpen() ? 1 : 1.15);
  }

  /** How long to stay after the road taken at this crossing is known; at most {@code responseS}. */
  double holdS(Forecast.Crossing crossing, TargetEntry target, double responseS) {
    if (target.stopForS() > 0 || target.revisitS() < responseS + margins.leadS()) {
      return responseS;
    }
    double confirmS = Math.max(0.5, crossing.knownS() - crossing.latestS());
    return Math.min(
        responseS, lastCloseCrossingS(crossing.lane(), target, confirmS, responseS, responseS));
  }

  /**
   * The latest end of a chain of crossings that each follow too soon, giving up once it passes
   * {@code capS}.
   */
  private double lastCloseCrossingS(
      Lane lane, TargetEntry target, double confirmS, double responseS, double capS) {
    double lastS = 0;
    for (Lane onward : scenario.roads().onward(lane)) {
      Stretch stretch = stretches.computeIfAbsent(onward, this::stretchFrom);
      if (lastS < capS && stretch.lengthM / target.maxSpeedMps() - confirmS < responseS) {
        double takesS = stretch.lengthM / target.minSpeedMps() + confirmS;
        lastS =
            Math.max(
                lastS,
                takesS
                    + (takesS < capS
                        ? lastCloseCrossingS(
                            stretch.last, target, confirmS, responseS, capS - takesS)
                        : 0));
      }
    }
    return lastS;
  }

  private Stretch stretchFrom(Lane first) {
    RoadNetwork roads = scenario.roads();
    Lane lane = first;
    double lengthM = lane.lengthM();
    for (int steps = 0; !roads.endsAtJunction(lane); steps++) {
      if (steps > roads.lanes().size()) {
        return new Stretch(Double.POSITIVE_INFINITY, lane);
      }
      lane = roads.onward(lane).get(0);
      lengthM += lane.lengthM();
    }
    return new Stretch(lengthM, lane);
  }
}
