package org.lomoro.coordinator.reservations;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.lomoro.coordinator.fleet.FleetSnapshot;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.input.Internal;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.Plan;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Site;

/**
 * Who has each pad and each layer. A loan has no end time: it lasts until the vehicle's own
 * telemetry shows it given up, so no delay or lost message can put two vehicles in one place.
 * Immutable.
 */
@Internal
public final class Leases {
  private final FleetSnapshot fleet;
  private final Airspace airspace;
  private final Map<String, FleetVehicle> padHolders;
  private final BitSet takenLayers;

  /**
   * The layers that more than one vehicle names. A restarted executor may recall a layer that it
   * had given up, so no vehicle on the ground is launched into one of these.
   */
  private final BitSet contested;

  private Leases(
      FleetSnapshot fleet,
      Map<String, FleetVehicle> padHolders,
      BitSet takenLayers,
      BitSet contested) {
    this.contested = contested;
    this.fleet = fleet;
    this.padHolders = padHolders;
    this.takenLayers = takenLayers;
    airspace = fleet.airspace();
  }

  public static Leases of(FleetSnapshot fleet) {
    Map<String, FleetVehicle> holders = new HashMap<>();
    if (fleet.sites().all().stream().anyMatch(Site::limited)) {
      fleet
          .vehicles()
          .forEach(vehicle -> vehicle.pads().forEach(pad -> holders.putIfAbsent(pad, vehicle)));
      // Whoever is really on a pad has it, whatever was promised.
      fleet.vehicles().stream()
          .filter(vehicle -> vehicle.contact().heard() && !vehicle.report().pad().isEmpty())
          .forEach(vehicle -> holders.put(vehicle.report().pad(), vehicle));
    }
    BitSet taken = new BitSet();
    BitSet contested = new BitSet();
    if (fleet.airspace().isLayered()) {
      for (FleetVehicle vehicle : fleet.vehicles()) {
        for (int layer : heldLayers(vehicle, fleet).toList()) {
          contested.set(layer, taken.get(layer));
          taken.set(layer);
        }
      }
    }
    return new Leases(fleet, holders, taken, contested);
  }

  private static Stream<Integer> heldLayers(FleetVehicle vehicle, FleetSnapshot fleet) {
    return vehicle.layers(fleet.nowS()).stream().filter(layer -> layer < fleet.airspace().layers());
  }

  public Optional<FleetVehicle> holder(Pad pad) {
    return fleet.sites().of(pad).limited()
        ? Optional.ofNullable(padHolders.get(pad.id()))
        : Optional.empty();
  }

  public boolean mayUse(FleetVehicle vehicle, Pad pad) {
    return holder(pad).map(holder -> holder.id().equals(vehicle.id())).orElse(true);
  }

  /**
   * The pad that a vehicle has at a site, or else a free one. Where a station moves, each vehicle's
   * home is kept for it, since its guard lands there unasked if the station fails it.
   */
  Optional<Pad> padAt(Site site, FleetVehicle vehicle, Set<String> held) {
    Pad home = vehicle.spec().home();
    boolean keepsHomes =
        site.id().equals(home.site()) && fleet.sites().all().stream().anyMatch(Site::moves);
    if (keepsHomes && mayUse(vehicle, home)) {
      return Optional.of(home);
    }
    for (String id : held) {
      Optional<Pad> pad =
          fleet.sites().pad(id).filter(one -> one.site().equals(site.id()) && mayUse(vehicle, one));
      if (pad.isPresent()) {
        return pad;
      }
    }
    return site.pads().stream()
        .filter(pad -> holder(pad).isEmpty() && !(keepsHomes && isHome(pad)))
        .findFirst();
  }

  private boolean isHome(Pad pad) {
    return fleet.vehicles().stream().anyMatch(one -> one.spec().home().id().equals(pad.id()));
  }

  /** The layer that a vehicle has to itself or flies in, or else the lowest free one. */
  public OptionalInt layer(FleetVehicle vehicle) {
    return layer(vehicle, false);
  }

  /** The layer to plan with: a little high for one that has none, as others may launch first. */
  public OptionalInt likelyLayer(FleetVehicle vehicle) {
    return layer(vehicle, true);
  }

  private OptionalInt layer(FleetVehicle vehicle, boolean skipOne) {
    if (!airspace.isLayered()) {
      return OptionalInt.of(0);
    }
    Optional<Integer> held =
        heldLayers(vehicle, fleet)
            .filter(layer -> vehicle.airborne() || !contested.get(layer))
            .findFirst();
    if (held.isPresent()) {
      return OptionalInt.of(held.get());
    }
    int lowest = takenLayers.nextClearBit(airspace.lowestLayer(vehicle.spec()));
    int higher = skipOne ? takenLayers.nextClearBit(lowest + 1) : lowest;
    int highest = airspace.highestLayer(vehicle.spec());
    return lowest > highest
        ? OptionalInt.empty()
        : OptionalInt.of(higher <= highest ? higher : lowest);
  }

  /** With what a plan lends; these very leases if it lends nothing new. */
  Leases granting(FleetVehicle vehicle, Plan plan) {
    boolean newLayer =
        airspace.isLayered() && plan.layer() != Plan.NO_LAYER && !takenLayers.get(plan.layer());
    Optional<Pad> newPad =
        plan.finalPad()
            .flatMap(fleet.sites()::pad)
            .filter(pad -> fleet.sites().of(pad).limited() && holder(pad).isEmpty());
    if (!newLayer && newPad.isEmpty()) {
      return this;
    }
    Map<String, FleetVehicle> holders = new HashMap<>(padHolders);
    newPad.ifPresent(pad -> holders.put(pad.id(), vehicle));
    BitSet taken = (BitSet) takenLayers.clone();
    if (newLayer) {
      taken.set(plan.layer());
    }
    return new Leases(fleet, holders, taken, contested);
  }
}
