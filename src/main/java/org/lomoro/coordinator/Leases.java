package org.lomoro.coordinator;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.Plan;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Site;

/**
 * Who has each pad and each layer. A loan has no end time: it lasts until the vehicle's own
 * telemetry shows it given up, so no delay or lost message can put two vehicles in one place.
 */
final class Leases {
  private final Sites sites;
  private final Airspace airspace;
  private final double nowS;
  private final Map<String, Member> padHolders = new HashMap<>();
  private final BitSet takenLayers = new BitSet();
  private boolean grown;

  Leases(Collection<Member> members, Sites sites, Airspace airspace, double nowS) {
    this.sites = sites;
    this.airspace = airspace;
    this.nowS = nowS;
    if (sites.anyLimited()) {
      members.forEach(member -> member.pads().forEach(pad -> padHolders.putIfAbsent(pad, member)));
      // Whoever is really on a pad has it, whatever was promised.
      members.stream()
          .filter(member -> member.heard() && !member.telemetry.pad().isEmpty())
          .forEach(member -> padHolders.put(member.telemetry.pad(), member));
    }
    if (airspace.isLayered()) {
      members.forEach(
          member ->
              member.layers(nowS).stream()
                  .filter(layer -> layer < airspace.layers())
                  .forEach(takenLayers::set));
    }
  }

  Optional<Member> holder(Pad pad) {
    return sites.of(pad).limited()
        ? Optional.ofNullable(padHolders.get(pad.id()))
        : Optional.empty();
  }

  boolean mayUse(Member member, Pad pad) {
    return holder(pad).map(holder -> holder == member).orElse(true);
  }

  /** The pad that a vehicle has at a site, or else a free one. */
  Optional<Pad> padAt(Site site, Member member, Set<String> held) {
    for (String id : held) {
      Optional<Pad> pad =
          sites.pad(id).filter(one -> one.site().equals(site.id()) && mayUse(member, one));
      if (pad.isPresent()) {
        return pad;
      }
    }
    return site.pads().stream().filter(pad -> holder(pad).isEmpty()).findFirst();
  }

  /** The layer that a vehicle has, or else the lowest free one. */
  OptionalInt layer(Member member) {
    return layer(member, 0);
  }

  /**
   * The layer to plan with. For a vehicle that has none it is a little high, as others may launch
   * first.
   */
  OptionalInt likelyLayer(Member member) {
    return layer(member, 1);
  }

  private OptionalInt layer(Member member, int skipped) {
    if (!airspace.isLayered()) {
      return OptionalInt.of(0);
    }
    Optional<Integer> held =
        member.layers(nowS).stream().filter(layer -> layer < airspace.layers()).findFirst();
    if (held.isPresent()) {
      return OptionalInt.of(held.get());
    }
    int lowest = takenLayers.nextClearBit(airspace.lowestLayer(member.spec));
    int higher = skipped == 0 ? lowest : takenLayers.nextClearBit(lowest + 1);
    return lowest >= airspace.layers()
        ? OptionalInt.empty()
        : OptionalInt.of(higher < airspace.layers() ? higher : lowest);
  }

  /** Records what a plan lends. */
  void grant(Member member, Plan plan) {
    if (airspace.isLayered() && plan.layer() != Plan.NO_LAYER && !takenLayers.get(plan.layer())) {
      takenLayers.set(plan.layer());
      grown = true;
    }
    plan.finalPad()
        .flatMap(sites::pad)
        .filter(pad -> sites.of(pad).limited())
        .ifPresent(pad -> grown |= padHolders.put(pad.id(), member) == null);
  }

  /** Whether anything has been lent that a saved state would not show. */
  boolean grown() {
    return grown;
  }
}
