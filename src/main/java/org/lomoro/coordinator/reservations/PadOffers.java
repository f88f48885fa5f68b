package org.lomoro.coordinator.reservations;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lomoro.coordinator.fleet.FleetSnapshot;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.coordinator.fleet.SiteIndex;
import org.lomoro.geo.Vec2;
import org.lomoro.planner.Landing;
import org.lomoro.planner.PadService;
import org.lomoro.planner.Ride;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Replenishment;
import org.lomoro.scenario.Site;

/** The pads on which each vehicle may end a flight, and what each would cost it. Immutable. */
final class PadOffers {
  /** How much nearer another pad must be for a vehicle to give up its own. */
  private static final double KEEP_PAD_S = 2;

  /** A penalty that loses to any pad in reach that has none. */
  private static final double LAST_RESORT_S = 2_000;

  private final FleetSnapshot fleet;
  private final SiteIndex sites;
  private final Wants wants;
  private final SwapTimes swaps;
  private final Hops hops;

  /** The offer that all get, if every station works, only charges, and has room for all. */
  private final Optional<List<Landing>> common;

  PadOffers(FleetSnapshot fleet, Wants wants) {
    this.fleet = fleet;
    this.wants = wants;
    sites = fleet.sites();
    swaps = new SwapTimes(fleet);
    hops = new Hops(fleet);
    List<Site> stations = sites.all().stream().filter(Site::charges).toList();
    common =
        stations.stream().allMatch(site -> isPlain(site) && sites.charges(site))
            ? Optional.of(
                stations.stream()
                    .map(site -> bare(site.pads().get(0), site.replenishment(), 0, 0))
                    .toList())
            : Optional.empty();
  }

  private static boolean isPlain(Site site) {
    return !site.limited() && !site.swaps() && !site.moves() && site.offloadPerS() == 0;
  }

  /**
   * One pad at each site that has one for this vehicle. A pad that does not charge is a last
   * resort, unless a rest there would save a swap.
   *
   * @param yields whether it should leave the stations' pads to others
   */
  List<Landing> to(FleetVehicle vehicle, int layer, Leases leases, boolean yields) {
    if (common.isPresent()) {
      return common.get();
    }
    Set<String> held = vehicle.pads();
    String own = held.isEmpty() ? "" : held.iterator().next();
    List<Landing> fallbacks = fallbacks(vehicle, leases);
    List<Pad> pads =
        sites.all().stream()
            .filter(site -> !site.moves() || sites.takesLandings(site) && !fallbacks.isEmpty())
            .flatMap(site -> leases.padAt(site, vehicle, held).stream())
            .toList();
    boolean rests =
        !yields
            && wants.maySkipStation(vehicle)
            && pads.stream().anyMatch(pad -> sites.isOpen(sites.of(pad)));
    List<Landing> landings = new ArrayList<>();
    for (Pad pad : pads) {
      Site site = sites.of(pad);
      double changeS = pad.id().equals(own) ? 0 : KEEP_PAD_S;
      if (sites.isOpen(site)) {
        double yieldS = yields && site.limited() ? 2 * LAST_RESORT_S : 0;
        double unsuitedS = wants.wouldKeepMemoryFull(vehicle, site) ? LAST_RESORT_S / 2 : 0;
        Landing landing = bare(pad, site.replenishment(), 0, changeS + yieldS + unsuitedS);
        landings.add(complete(landing, vehicle, fallbacks));
      } else if (!site.charges() && rests) {
        double kept = Math.max(hops.energy(vehicle, pad, layer), wants.restEnergy(vehicle));
        landings.add(bare(pad, Replenishment.NONE, kept, changeS));
      } else if (!site.charges() || held.contains(pad.id())) {
        Landing landing =
            bare(
                pad, Replenishment.NONE, hops.energy(vehicle, pad, layer), changeS + LAST_RESORT_S);
        landings.add(complete(landing, vehicle, fallbacks));
      }
    }
    return landings;
  }

  /** The pad that a vehicle stands on. A swap station gives nothing to one that it has released. */
  Landing standingOn(FleetVehicle vehicle, Pad pad) {
    Site site = sites.of(pad);
    boolean gives = site.swaps() ? swaps.isDue(vehicle) : sites.charges(site);
    Landing landing = bare(pad, gives ? site.replenishment() : Replenishment.NONE, 0, 0);
    return complete(landing, vehicle, List.of());
  }

  double heldUntilS(FleetVehicle vehicle, double landedS) {
    return swaps.heldUntilS(vehicle, landedS);
  }

  /**
   * The pads that a vehicle's own guard turns to if a moving station fails it: its home, which is
   * kept for it, and every fixed site that has room for all.
   */
  private List<Landing> fallbacks(FleetVehicle vehicle, Leases leases) {
    if (sites.all().stream().noneMatch(Site::moves)) {
      return List.of();
    }
    Pad home = vehicle.spec().home();
    List<Landing> fallbacks = new ArrayList<>();
    for (Site site : sites.all()) {
      if (!site.moves() && !site.limited()) {
        fallbacks.add(bare(site.pads().get(0), Replenishment.NONE, 0, 0));
      } else if (site.id().equals(home.site()) && leases.mayUse(vehicle, home)) {
        fallbacks.add(bare(home, Replenishment.NONE, 0, 0));
      }
    }
    return fallbacks;
  }

  private Landing bare(Pad pad, Replenishment gives, double onwardEnergy, double penaltyS) {
    Vec2 gate = fleet.airspace().gate(pad);
    return new Landing(pad, gate, gives, sites.of(pad).limited(), onwardEnergy, penaltyS);
  }

  /** With its station's queue, its offloading and its timetable. */
  private Landing complete(Landing landing, FleetVehicle vehicle, List<Landing> fallbacks) {
    Site site = sites.of(landing.pad());
    double offloadPerS = sites.charges(site) ? site.offloadPerS() : 0;
    Landing served = landing;
    if (landing.swaps()) {
      served = landing.serving(new PadService(swaps.beginsS(vehicle, site), offloadPerS));
    } else if (offloadPerS > 0) {
      served = landing.serving(PadService.atOnce(offloadPerS));
    }
    return site.moves()
        ? served.riding(new Ride(site, site.route().orElseThrow(), fleet.airspace(), fallbacks))
        : served;
  }
}
