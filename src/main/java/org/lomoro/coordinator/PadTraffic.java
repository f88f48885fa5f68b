package org.lomoro.coordinator;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Route;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.Scheduler;
import org.lomoro.scenario.Pad;

/**
 * Gets low vehicles from pads that do not charge to ones that do, moving full ones out of their
 * way.
 */
final class PadTraffic {
  private static final double LOW_SHARE = 0.6;
  private static final double FULL_SHARE = 0.98;

  /** A vehicle that leaves its pad within this time is as good as gone. */
  private static final double SOON_S = 30;

  private final Fleet fleet;
  private final Sites sites;
  private final Leases leases;
  private final Origins origins;
  private final Set<Member> stranded = new LinkedHashSet<>();
  private int shortfall;

  PadTraffic(
      Fleet fleet, Sites sites, Leases leases, Origins origins, boolean started, double nowS) {
    this.fleet = fleet;
    this.sites = sites;
    this.leases = leases;
    this.origins = origins;
    int waiting = 0;
    for (Member member : fleet.members()) {
      if (started
          && member.available()
          && member.telemetry.battery() < LOW_SHARE * member.spec.battery()) {
        Optional<Pad> pad =
            sites
                .pad(member.airborne() ? member.plan.finalPad().orElse("") : member.telemetry.pad())
                .filter(one -> !charges(one));
        if (pad.isPresent()
            && member.telemetry.battery()
                < member.spec.battery()
                    - origins.hopEnergy(member, pad.get(), leases.likelyLayer(member).orElse(0))) {
          waiting +=
              member.pads().stream().flatMap(id -> sites.pad(id).stream()).anyMatch(this::charges)
                  ? 0
                  : 1;
          if (!member.airborne()) {
            stranded.add(member);
          }
        }
      }
    }
    if (waiting > 0) {
      List<Pad> chargers =
          sites.all().stream()
              .filter(fleet::charges)
              .flatMap(site -> site.pads().stream())
              .toList();
      long free = chargers.stream().filter(pad -> leases.holder(pad).isEmpty()).count();
      long freeing =
          chargers.stream()
              .filter(
                  pad -> leases.holder(pad).filter(holder -> leaves(holder, pad, nowS)).isPresent())
              .count();
      origins.setScarce(free <= waiting);
      shortfall = (int) (waiting - free - freeing);
    }
  }

  private boolean charges(Pad pad) {
    return fleet.charges(sites.of(pad));
  }

  private static boolean leaves(Member holder, Pad pad, double nowS) {
    if (!holder.available()) {
      return false;
    }
    if (holder.airborne()) {
      return !holder.plan.finalPad().equals(Optional.of(pad.id()));
    }
    return holder
        .schedule
        .filter(
            schedule ->
                !schedule.visits().isEmpty() && schedule.sorties().get(0).departS() < nowS + SOON_S)
        .isPresent();
  }

  /** Whether this vehicle is on the ground, low, and on a pad that does not charge. */
  boolean isStranded(Member member) {
    return stranded.contains(member);
  }

  /** Whether a vehicle without looks might have to move. */
  boolean concerns(Member member) {
    return isStranded(member) || shortfall > 0 && blocks(member);
  }

  private boolean blocks(Member member) {
    return member.available()
        && !member.airborne()
        && member.telemetry.battery() >= FULL_SHARE * member.spec.battery()
        && sites
            .pad(member.telemetry.pad())
            .filter(pad -> charges(pad) && sites.of(pad).limited())
            .isPresent();
  }

  /** The hop that a vehicle without looks should make, if any. */
  Optional<Route> hop(Member member, Origin planned, Scheduler scheduler) {
    OptionalInt layer = leases.layer(member);
    if (!concerns(member) || layer.isEmpty()) {
      return Optional.empty();
    }
    boolean toCharger = isStranded(member);
    Origin origin =
        planned.relaxed().granted(layer.getAsInt(), origins.landings(member, layer.getAsInt()));
    Optional<Route> hop =
        origin.landings().stream()
            .filter(landing -> landing.chargePerS() > 0 == toCharger)
            .flatMap(landing -> scheduler.schedule(new Route(origin, List.of(landing))).stream())
            .min(Comparator.comparingDouble(Schedule::costS))
            .map(Schedule::route);
    shortfall -= hop.isPresent() && !toCharger ? 1 : 0;
    return hop;
  }
}
