package org.lomoro.coordinator.reservations;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lomoro.coordinator.fleet.FleetSnapshot;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.coordinator.fleet.SiteIndex;
import org.lomoro.planner.Landing;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Site;

/**
 * Which vehicles must get to a station that gives what they lack, and which that have been served
 * must move out of their way.
 *
 * @param stranded those that are on the ground, on a pad that does not give what they lack
 * @param sought the stations whose pads they wait for
 * @param scarce whether no such pad would be left over once all who wait had one
 * @param shortfall how many served vehicles must give up their pads
 */
record PadTraffic(
    Wants wants, Set<String> stranded, List<Site> sought, boolean scarce, int shortfall) {
  /** A vehicle that leaves its pad within this time is as good as gone. */
  private static final double SOON_S = 30;

  static PadTraffic of(FleetSnapshot fleet, Leases leases, Hops hops, Wants wants) {
    SiteIndex sites = fleet.sites();
    List<FleetVehicle> needy =
        fleet.vehicles().stream()
            .filter(vehicle -> fleet.started() && needsStation(vehicle, wants, leases, hops))
            .toList();
    Set<String> stranded =
        needy.stream()
            .filter(vehicle -> !vehicle.airborne())
            .map(FleetVehicle::id)
            .collect(Collectors.toUnmodifiableSet());
    List<FleetVehicle> waiting = needy.stream().filter(one -> !hasPad(one, wants)).toList();
    if (waiting.isEmpty()) {
      return new PadTraffic(wants, stranded, List.of(), false, 0);
    }
    List<Site> sought =
        sites.all().stream()
            .filter(sites::isOpen)
            .filter(site -> waiting.stream().allMatch(one -> suits(site, one, wants)))
            .toList();
    List<Pad> pads = sought.stream().flatMap(site -> site.pads().stream()).toList();
    long free = pads.stream().filter(pad -> leases.holder(pad).isEmpty()).count();
    long freeing =
        pads.stream()
            .filter(
                pad -> leases.holder(pad).filter(one -> leaves(one, pad, fleet.nowS())).isPresent())
            .count();
    int count = waiting.size();
    return new PadTraffic(wants, stranded, sought, free <= count, (int) (count - free - freeing));
  }

  /** Whether it is on or bound for a pad that does not give what it lacks, and a hop would help. */
  private static boolean needsStation(FleetVehicle vehicle, Wants wants, Leases leases, Hops hops) {
    if (!vehicle.available()
        || vehicle.berth().swap().isPresent()
        || !wants.wantsCharge(vehicle) && !wants.wantsOffload(vehicle)) {
      return false;
    }
    SiteIndex sites = wants.sites();
    String id = vehicle.airborne() ? vehicle.plan().finalPad().orElse("") : vehicle.report().pad();
    Optional<Pad> pad = sites.pad(id).filter(one -> !suits(sites.of(one), vehicle, wants));
    if (pad.isEmpty() || wants.wantsOffload(vehicle)) {
      return pad.isPresent();
    }
    int layer = leases.likelyLayer(vehicle).orElse(0);
    return vehicle.report().battery()
        < vehicle.spec().battery() - hops.energy(vehicle, pad.get(), layer);
  }

  /** Every station gives charge, but only some empty a memory. */
  private static boolean suits(Site site, FleetVehicle vehicle, Wants wants) {
    return wants.wantsOffload(vehicle) ? wants.empties(site) : wants.sites().charges(site);
  }

  private static boolean hasPad(FleetVehicle vehicle, Wants wants) {
    SiteIndex sites = wants.sites();
    Predicate<Pad> suits = pad -> suits(sites.of(pad), vehicle, wants);
    return vehicle.pads().stream().anyMatch(id -> sites.pad(id).filter(suits).isPresent());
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
    return scarce
        && vehicle.report().battery() > wants.lowCharge(vehicle)
        && !wants.wantsOffload(vehicle);
  }

  /** Whether a vehicle without looks should move to another pad. */
  boolean mustMove(FleetVehicle vehicle) {
    return isStranded(vehicle) || shortfall > 0 && blocks(vehicle);
  }

  /** Whether a vehicle that must move would do so to any purpose by a hop to this pad. */
  boolean isWayOut(FleetVehicle vehicle, Landing pad) {
    return isStranded(vehicle)
        ? pad.stopover() && (pad.offloads() || !wants.wantsOffload(vehicle))
        : !pad.stopover();
  }

  /** Once this vehicle has been given its hop. */
  PadTraffic moving(FleetVehicle vehicle) {
    return isStranded(vehicle)
        ? this
        : new PadTraffic(wants, stranded, sought, scarce, shortfall - 1);
  }

  private boolean blocks(FleetVehicle vehicle) {
    return vehicle.available()
        && !vehicle.airborne()
        && wants
            .sites()
            .pad(vehicle.report().pad())
            .map(wants.sites()::of)
            .filter(
                site -> site.limited() && sought.contains(site) && wants.isServed(vehicle, site))
            .isPresent();
  }
}
