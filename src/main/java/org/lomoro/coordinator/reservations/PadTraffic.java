package org.lomoro.coordinator.reservations;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lomoro.coordinator.fleet.FleetSnapshot;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.coordinator.fleet.SiteIndex;
import org.lomoro.scenario.Pad;

/**
 * Which low vehicles must get from pads that do not charge to ones that do, and which full ones
 * must move out of their way.
 *
 * @param stranded those that are on the ground, low, and on a pad that does not charge
 * @param scarce whether no station's pad would be left over once all who wait had one
 * @param shortfall how many full vehicles must give up their pads
 */
record PadTraffic(SiteIndex sites, Set<String> stranded, boolean scarce, int shortfall) {
  /** A vehicle below this share of its battery needs a charger. One above it yields to those. */
  private static final double LOW_SHARE = 0.6;

  /** An autopilot's gauge may stop just short of full. */
  private static final double FULL_SHARE = 0.98;

  /** A vehicle that leaves its pad within this time is as good as gone. */
  private static final double SOON_S = 30;

  static PadTraffic of(FleetSnapshot fleet, Leases leases, PadOffers offers) {
    SiteIndex sites = fleet.sites();
    List<FleetVehicle> needy =
        fleet.vehicles().stream()
            .filter(vehicle -> fleet.started() && needsCharger(vehicle, sites, leases, offers))
            .toList();
    Set<String> stranded =
        needy.stream()
            .filter(vehicle -> !vehicle.airborne())
            .map(FleetVehicle::id)
            .collect(Collectors.toUnmodifiableSet());
    Predicate<String> isCharger = id -> sites.pad(id).filter(sites::charges).isPresent();
    long waiting = needy.stream().filter(one -> one.pads().stream().noneMatch(isCharger)).count();
    if (waiting == 0) {
      return new PadTraffic(sites, stranded, false, 0);
    }
    List<Pad> chargers =
        sites.all().stream().filter(sites::charges).flatMap(site -> site.pads().stream()).toList();
    long free = chargers.stream().filter(pad -> leases.holder(pad).isEmpty()).count();
    long freeing =
        chargers.stream()
            .filter(
                pad -> leases.holder(pad).filter(one -> leaves(one, pad, fleet.nowS())).isPresent())
            .count();
    return new PadTraffic(sites, stranded, free <= waiting, (int) (waiting - free - freeing));
  }

  /** Whether it is low, is on or bound for a pad that does not charge, and would gain by a hop. */
  private static boolean needsCharger(
      FleetVehicle vehicle, SiteIndex sites, Leases leases, PadOffers offers) {
    double battery = vehicle.report().battery();
    double full = vehicle.spec().battery();
    if (!vehicle.available() || battery >= LOW_SHARE * full) {
      return false;
    }
    String id = vehicle.airborne() ? vehicle.plan().finalPad().orElse("") : vehicle.report().pad();
    Optional<Pad> pad = sites.pad(id).filter(one -> !sites.charges(one));
    int layer = leases.likelyLayer(vehicle).orElse(0);
    return pad.isPresent() && battery < full - offers.hopEnergy(vehicle, pad.get(), layer);
  }

  private static boolean leaves(FleetVehicle holder, Pad pad, double nowS) {
    if (!holder.available()) {
      return false;
    }
    if (holder.airborne()) {
      return !holder.plan().finalPad().equals(Optional.of(pad.id()));
    }
    return holder
        .schedule()
        .filter(
            schedule ->
                !schedule.visits().isEmpty() && schedule.sorties().get(0).departS() < nowS + SOON_S)
        .isPresent();
  }

  boolean isStranded(FleetVehicle vehicle) {
    return stranded.contains(vehicle.id());
  }

  /** Whether it should leave the stations' pads to those who wait. */
  boolean yields(FleetVehicle vehicle) {
    return scarce && vehicle.report().battery() > LOW_SHARE * vehicle.spec().battery();
  }

  /** Whether a vehicle without looks should move to another pad. */
  boolean mustMove(FleetVehicle vehicle) {
    return isStranded(vehicle) || shortfall > 0 && blocks(vehicle);
  }

  /** Once this vehicle has been given its hop. */
  PadTraffic moving(FleetVehicle vehicle) {
    return isStranded(vehicle) ? this : new PadTraffic(sites, stranded, scarce, shortfall - 1);
  }

  private boolean blocks(FleetVehicle vehicle) {
    return vehicle.available()
        && !vehicle.airborne()
        && vehicle.report().battery() >= FULL_SHARE * vehicle.spec().battery()
        && sites
            .pad(vehicle.report().pad())
            .filter(pad -> sites.charges(pad) && sites.of(pad).limited())
            .isPresent();
  }
}
