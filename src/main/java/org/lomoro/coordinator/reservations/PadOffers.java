package org.lomoro.coordinator.reservations;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lomoro.coordinator.fleet.FleetSnapshot;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.coordinator.fleet.SiteIndex;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.FlightModel;
import org.lomoro.planner.Landing;
import org.lomoro.planner.LegTimes;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Replenishment;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.VehicleSpec;

/** The pads on which each vehicle may end a flight, and what each would cost it. Immutable. */
final class PadOffers {
  /** How much nearer another pad must be for a vehicle to give up its own. */
  private static final double KEEP_PAD_S = 2;

  /** A penalty that loses to any pad in reach that has none. */
  private static final double LAST_RESORT_S = 2_000;

  /** A hop may be flown much later, in another wind and from a higher layer. */
  private static final double HOP_SAFETY_FACTOR = 1.3;

  private final FleetSnapshot fleet;
  private final SiteIndex sites;

  /** The offer that all get, if every station works and has room for all. */
  private final Optional<List<Landing>> common;

  PadOffers(FleetSnapshot fleet) {
    this.fleet = fleet;
    sites = fleet.sites();
    List<Site> stations = sites.all().stream().filter(Site::charges).toList();
    common =
        stations.stream().allMatch(site -> !site.limited() && sites.charges(site))
            ? Optional.of(stations.stream().map(site -> landing(site.pads().get(0), 0, 0)).toList())
            : Optional.empty();
  }

  /**
   * One pad at each site that has one for this vehicle. A pad that does not charge is a last
   * resort.
   *
   * @param yields whether it should leave the stations' pads to others
   */
  List<Landing> to(FleetVehicle vehicle, int layer, Leases leases, boolean yields) {
    if (common.isPresent()) {
      return common.get();
    }
    Set<String> held = vehicle.pads();
    String own = held.isEmpty() ? "" : held.iterator().next();
    List<Landing> landings = new ArrayList<>();
    for (Site site : sites.all()) {
      for (Pad pad : leases.padAt(site, vehicle, held).stream().toList()) {
        double changeS = pad.id().equals(own) ? 0 : KEEP_PAD_S;
        if (sites.charges(site)) {
          landings.add(
              landing(pad, 0, changeS + (yields && site.limited() ? 2 * LAST_RESORT_S : 0)));
        } else if (!site.charges() || held.contains(pad.id())) {
          landings.add(landing(pad, hopEnergy(vehicle, pad, layer), changeS + LAST_RESORT_S));
        }
      }
    }
    return landings;
  }

  /** The energy from a pad to the nearest working station, with some spare; 0 if none works. */
  double hopEnergy(FleetVehicle vehicle, Pad from, int layer) {
    VehicleSpec spec = vehicle.spec();
    double hopS =
        sites.all().stream()
            .filter(sites::charges)
            .mapToDouble(to -> hopS(vehicle.flight(), from, to.pads().get(0), layer))
            .min()
            .orElse(0);
    return HOP_SAFETY_FACTOR
        * hopS
        * Math.max(spec.hoverDrainPerS(), spec.cruiseDrainPerS())
        * fleet.nextDrainFactor(vehicle);
  }

  private double hopS(FlightModel flight, Pad from, Pad to, int layer) {
    Airspace airspace = fleet.airspace();
    return flight.takeoffS(from, layer)
        + LegTimes.travelS(flight, airspace.gate(from), Vec2.ZERO, airspace.gate(to))
        + flight.landingS(to, layer);
  }

  double heldUntilS(FleetVehicle vehicle, double landedS) {
    boolean due = vehicle.airborne() || vehicle.report().held();
    return sites
        .pad(vehicle.report().pad())
        .filter(pad -> due && sites.of(pad).swaps())
        .map(
            pad ->
                fleet
                    .swaps()
                    .get(pad.site())
                    .turn(vehicle.id())
                    .map(turn -> turn.readyS())
                    .orElse(landing(pad, 0, 0).releasedS(landedS)))
        .orElse(Double.NEGATIVE_INFINITY);
  }

  Landing landing(Pad pad, double onwardEnergy, double penaltyS) {
    Site site = sites.of(pad);
    Replenishment gives = sites.charges(site) ? site.replenishment() : Replenishment.NONE;
    Vec2 gate = fleet.airspace().gate(pad);
    return new Landing(pad, gate, gives, site.limited(), onwardEnergy, penaltyS);
  }
}
