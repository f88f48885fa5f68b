package org.lomoro.planner.check;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.FlightModel;
import org.lomoro.planner.Landing;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Ride;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.StationRoute;

/**
 * What one pad allows one vehicle. It goes by the scenario, but for what only the coordinator
 * knows: the queue for a swap, how late a moving station runs, and which fixed pads are kept for
 * the vehicle.
 *
 * @param offer the coordinator's word on this pad's site, if it gave any
 */
record PadRules(Origin origin, Site site, Pad pad, Optional<Landing> offer) {
  static PadRules of(Origin origin, Site site, Pad pad) {
    Optional<Landing> offer =
        Stream.concat(origin.landings().stream(), origin.ground().stream())
            .filter(landing -> landing.pad().site().equals(site.id()))
            .findFirst();
    return new PadRules(origin, site, pad, offer);
  }

  /** The pad, where it is at a time. */
  Pad at(double timeS) {
    return site.moves() ? site.padAt(pad, timetable().placeAt(timeS)) : pad;
  }

  /** Whether a vehicle may come or go throughout a span. With heights, the station must stand. */
  boolean isSteady(double fromS, double toS) {
    return !site.moves()
        || origin.spec().isFlat()
        || timetable().standingAt(fromS).filter(spell -> toS <= spell.untilS()).isPresent();
  }

  /** When a swap after a landing at this time ends; minus infinity if the site does not swap. */
  double heldUntilS(double landedS) {
    if (!site.swaps()) {
      return Double.NEGATIVE_INFINITY;
    }
    double beginsS =
        offer.map(one -> one.service().beginsS().applyAsDouble(landedS)).orElse(landedS);
    return Math.max(landedS, beginsS) + site.swap().orElseThrow().swapS();
  }

  /** What it takes to get down on a fixed pad from a gate of this one; 0 if this one is fixed. */
  double diversionEnergy(Airspace airspace, Vec2 gate) {
    if (!site.moves()) {
      return 0;
    }
    FlightModel flight = origin.flight();
    List<Pad> fixed =
        ride()
            .map(ride -> ride.fallbacks().stream().map(Landing::pad).toList())
            .orElse(List.of(origin.spec().home()));
    return fixed.stream()
        .mapToDouble(
            one ->
                (flight.travelS(gate, airspace.gate(one)) + flight.landingS(one, origin.layer()))
                        * origin.travelDrainPerS()
                    + origin.ascentEnergy(gate, airspace.gate(one)))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private StationRoute timetable() {
    return ride().map(Ride::timetable).or(site::route).orElseThrow();
  }

  private Optional<Ride> ride() {
    return offer.flatMap(Landing::ride);
  }
}
