package org.lomoro.coordinator.reservations;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lomoro.coordinator.fleet.FleetSnapshot;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.coordinator.fleet.SiteIndex;
import org.lomoro.input.Internal;
import org.lomoro.mission.Plan;
import org.lomoro.planner.Landing;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Route;
import org.lomoro.planner.RouteFit;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.Scheduler;
import org.lomoro.planner.Sortie;
import org.lomoro.planner.Stop;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Site;

/** What is lent at one moment, and what may be lent next. Each grant gives a new value. */
@Internal
public final class Reservations {
  private final PadOffers offers;
  private final Leases leases;
  private final PadTraffic traffic;

  private Reservations(PadOffers offers, Leases leases, PadTraffic traffic) {
    this.offers = offers;
    this.leases = leases;
    this.traffic = traffic;
  }

  public static Reservations of(FleetSnapshot fleet) {
    Wants wants = Wants.of(fleet.sites());
    PadOffers offers = new PadOffers(fleet, wants);
    Leases leases = Leases.of(fleet);
    return new Reservations(offers, leases, PadTraffic.of(fleet, leases, new Hops(fleet), wants));
  }

  public Leases leases() {
    return leases;
  }

  public Wants wants() {
    return traffic.wants();
  }

  /** Whether this vehicle is on the ground, on a pad that does not give what it lacks. */
  public boolean isStranded(FleetVehicle vehicle) {
    return traffic.isStranded(vehicle);
  }

  /**
   * Whether a vehicle with no flight is to ask for charge where it stands: in a queue for a
   * station, or on a swap pad for another pack.
   */
  public boolean queues(FleetVehicle vehicle) {
    SiteIndex sites = wants().sites();
    Optional<Site> site = sites.pad(vehicle.report().pad()).map(sites::of);
    return site.filter(Site::swaps).isPresent()
        ? vehicle.berth().wantsPack() && vehicle.available() && sites.charges(site.get())
        : isStranded(vehicle) && site.filter(sites::charges).isEmpty();
  }

  /** Whether a vehicle without looks should move to another pad, or ask for another pack. */
  public boolean mustMove(FleetVehicle vehicle) {
    return traffic.mustMove(vehicle) || vehicle.berth().wantsPack();
  }

  /** The hop that a vehicle without looks should make, if any. */
  public Optional<Schedule> hop(FleetVehicle vehicle, Origin planned, Scheduler scheduler) {
    OptionalInt layer = traffic.mustMove(vehicle) ? leases.layer(vehicle) : OptionalInt.empty();
    if (layer.isEmpty()) {
      return Optional.empty();
    }
    Origin origin =
        planned.relaxed().granted(layer.getAsInt(), landings(vehicle, layer.getAsInt()));
    return origin.landings().stream()
        .filter(landing -> traffic.isWayOut(vehicle, landing))
        .flatMap(landing -> scheduler.schedule(new Route(origin, List.of(landing))).stream())
        .min(Comparator.comparingDouble(Schedule::costS));
  }

  /** The schedule with a layer and a pad that can be had, as others may have taken its own. */
  public Optional<Schedule> lend(FleetVehicle vehicle, Schedule schedule, Scheduler scheduler) {
    if (schedule.sorties().isEmpty()) {
      return Optional.of(schedule);
    }
    OptionalInt layer = leases.layer(vehicle);
    Origin origin = schedule.route().origin();
    if (layer.isEmpty()) {
      return Optional.empty();
    }
    if (layer.getAsInt() == origin.layer()
        && schedule.sorties().stream()
            .map(Sortie::to)
            .filter(Landing::exclusive)
            .limit(1)
            .allMatch(landing -> leases.mayUse(vehicle, landing.pad()))) {
      return Optional.of(schedule);
    }
    Origin granted = origin.granted(layer.getAsInt(), landings(vehicle, layer.getAsInt()));
    Function<Stop, Stream<? extends Stop>> moved =
        stop -> stop instanceof Landing old ? granted.stopoverLike(old).stream() : Stream.of(stop);
    List<Stop> stops = schedule.route().stops().stream().<Stop>flatMap(moved).toList();
    return granted.landings().isEmpty()
        ? Optional.empty()
        : new RouteFit(scheduler).of(new Route(granted, stops));
  }

  /** Once this vehicle has been given its {@link #hop}. */
  public Reservations moving(FleetVehicle vehicle) {
    return new Reservations(offers, leases, traffic.moving(vehicle));
  }

  /** With the layer and the last pad of a plan lent to its vehicle. */
  public Reservations granting(FleetVehicle vehicle, Plan plan) {
    return new Reservations(offers, leases.granting(vehicle, plan), traffic);
  }

  List<Landing> landings(FleetVehicle vehicle, int layer) {
    return offers.to(vehicle, layer, leases, traffic.yields(vehicle));
  }

  Landing standingOn(FleetVehicle vehicle, Pad pad) {
    return offers.standingOn(vehicle, pad);
  }

  /** When the swap that a vehicle is held for, or is landing for, ends; minus infinity if none. */
  double heldUntilS(FleetVehicle vehicle, double landedS) {
    return offers.heldUntilS(vehicle, landedS);
  }
}
