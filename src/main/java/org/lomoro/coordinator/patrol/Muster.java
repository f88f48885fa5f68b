package org.lomoro.coordinator.patrol;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.coordinator.reservations.Origins;
import org.lomoro.coordinator.reservations.Wants;
import org.lomoro.planner.Landing;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Schedule;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;

/** The vehicles that a patrol has, and those that it could have, at one moment. */
final class Muster {
  /** A shorter flight than this share of a full battery's goes mostly on take-off and landing. */
  private static final double WORTHWHILE_SHARE = 0.25;

  /**
   * Nor is a small battery sent up for less than so many times those, unless it has the ample
   * share.
   */
  private static final double WORTHWHILE_OVERHEADS = 3;

  private static final double AMPLE_SHARE = 0.6;

  /**
   * A vehicle with less than this share left is about to land, so its relief is within the ration.
   */
  private static final double SPENT_SHARE = 0.12;

  /** A launch that is put off is considered again within about two rounds. */
  private static final double NEXT_CHANCE_S = 10;

  /** A vehicle on patrol, and where its next plan starts. */
  record Enlisted(FleetVehicle vehicle, Origin origin) {}

  private final Origins origins;
  private final Map<String, Schedule> schedules;
  private final List<FleetVehicle> usable;
  private final List<FleetVehicle> free;
  private final List<Enlisted> patrolling = new ArrayList<>();
  private final Ration ration;

  /**
   * Calls the roll.
   *
   * @param schedules what the stages before have given each vehicle
   * @param blind true of a vehicle that the patrol does without, unless it has no other
   */
  Muster(
      Scenario scenario,
      Origins origins,
      Map<String, Schedule> schedules,
      Predicate<FleetVehicle> blind) {
    this.origins = origins;
    this.schedules = schedules;
    usable =
        preferring(
            blind.negate(),
            origins.fleet().vehicles().stream().filter(FleetVehicle::available).toList());
    free =
        usable.stream()
            .filter(one -> !schedules.containsKey(one.id()) || schedules.get(one.id()).isIdle())
            .toList();
    ration = Ration.of(scenario, free, origins.fleet());
    for (FleetVehicle vehicle : free) {
      // After a restart, a vehicle in the air patrols on until it is known not to be needed.
      if (vehicle.patrols() || vehicle.hasForeignPlan() && vehicle.airborne()) {
        origin(vehicle)
            .filter(origin -> vehicle.airborne() ? origin.airborne() : isAboutToLeave(vehicle))
            .ifPresent(origin -> patrolling.add(new Enlisted(vehicle, origin)));
      }
    }
    if (ration.isPassedBy(lasting().size())) {
      Enlisted lowest =
          Collections.min(lasting(), Comparator.comparingDouble(one -> share(one.origin)));
      patrolling.removeIf(one -> one == lowest);
    }
  }

  /** Those that are flying a patrol or are about to, less one that the ration sends to land. */
  List<Enlisted> patrolling() {
    return patrolling;
  }

  /**
   * Those on their way to land, and at each site the best charged of each type; none if the ration
   * is used.
   *
   * @param tried true of a vehicle whose launch was lately ordered, so that others come first
   * @param lateIntervals how late the latest target is. A patrol that is late and has no vehicle
   *     takes one from the other rule: one that has not begun its look or, after a whole interval,
   *     any
   */
  List<Origin> spares(Predicate<FleetVehicle> tried, double lateIntervals) {
    if (!ration.allowsMoreThan(lasting().size())) {
      return List.of();
    }
    List<Origin> spares = spares(free, tried);
    return spares.isEmpty() && patrolling.isEmpty() && lateIntervals > 0
        ? spares(
            usable.stream().filter(one -> lateIntervals > 1 || one.watching().isEmpty()).toList(),
            tried)
        : spares;
  }

  private List<Origin> spares(List<FleetVehicle> among, Predicate<FleetVehicle> tried) {
    List<Origin> spares = new ArrayList<>();
    List<Enlisted> ready = new ArrayList<>();
    for (FleetVehicle vehicle : among) {
      if (!isPatrolling(vehicle)) {
        Optional<Origin> origin = origin(vehicle);
        origin.filter(Origin::airborne).ifPresent(spares::add);
        origin
            .filter(
                one -> !vehicle.airborne() && mayLeaveNow(one) && isWorthLaunching(vehicle, one))
            .ifPresent(one -> ready.add(new Enlisted(vehicle, one)));
      }
    }
    Map<Object, Origin> best = new LinkedHashMap<>();
    for (Enlisted one : preferring(each -> !tried.test(each.vehicle), ready)) {
      Object kind = List.of(one.origin.type(), one.origin.ground().orElseThrow().pad().site());
      best.merge(
          kind, one.origin, (first, second) -> share(second) > share(first) ? second : first);
    }
    // Of two that are worth as much, the one that has flown goes, so that fewer are used.
    best.values().stream().sorted(Comparator.comparing(Origin::fresh)).forEach(spares::add);
    return spares;
  }

  /**
   * How long the next launch must wait if it is not made now, for a swap to end or a station to
   * stop. It is 0 where neither can happen, and {@code unknownS} if no vehicle is in prospect.
   */
  double launchWaitS(double unknownS) {
    if (origins.fleet().sites().all().stream().noneMatch(site -> site.swaps() || site.moves())) {
      return 0;
    }
    double soonS = origins.fleet().nowS() + NEXT_CHANCE_S;
    return free.stream()
        .filter(vehicle -> !isPatrolling(vehicle))
        .flatMap(vehicle -> origin(vehicle).map(one -> leavesS(vehicle, one, soonS)).stream())
        .filter(Double::isFinite)
        .map(leavesS -> leavesS - soonS)
        .min(Double::compare)
        .orElse(unknownS);
  }

  /** A vehicle's first take-off from a time on; infinite if it is not known to be worth one. */
  private double leavesS(FleetVehicle vehicle, Origin origin, double fromS) {
    if (origin.airborne() || !origin.isHeld() && !isWorthLaunching(vehicle, origin)) {
      return Double.POSITIVE_INFINITY;
    }
    Landing pad = origin.ground().orElseThrow();
    double freeS = Math.max(fromS, origin.readyS());
    return pad.ride().map(ride -> ride.takeoffFromS(origin, pad, freeS)).orElse(freeS);
  }

  /** How many vehicles it could have beyond those on patrol, ready or not. */
  int idle() {
    return free.size() - patrolling.size();
  }

  private boolean isPatrolling(FleetVehicle vehicle) {
    return patrolling.stream().anyMatch(one -> one.vehicle == vehicle);
  }

  /** A patrol's route goes stale in seconds, so none is planned for a later take-off. */
  private static boolean mayLeaveNow(Origin origin) {
    return !origin.isHeld() && origin.readyS() <= origin.timeS();
  }

  private boolean isWorthLaunching(FleetVehicle vehicle, Origin origin) {
    Wants wants = origins.reservations().wants();
    Site site = wants.sites().of(origin.ground().orElseThrow().pad());
    return wants.hasRoom(vehicle, site)
        && (wants.keepsItsPack(vehicle, site) || hasCharge(vehicle, origin));
  }

  private static boolean hasCharge(FleetVehicle vehicle, Origin origin) {
    double flightS =
        (origin.energy().battery() - origin.energy().floor()) / origin.travelDrainPerS();
    return share(origin) >= AMPLE_SHARE
        || share(origin) >= WORTHWHILE_SHARE
            && flightS >= WORTHWHILE_OVERHEADS * Ration.overheadS(vehicle);
  }

  private List<Enlisted> lasting() {
    return patrolling.stream().filter(one -> share(one.origin) > SPENT_SHARE).toList();
  }

  /** Those that pass a test or, if none does, all. */
  private static <T> List<T> preferring(Predicate<T> test, List<T> all) {
    List<T> passing = all.stream().filter(test).toList();
    return passing.isEmpty() ? all : passing;
  }

  private static boolean isAboutToLeave(FleetVehicle vehicle) {
    return !vehicle.acknowledged()
        || vehicle.report().action() == 0 && !vehicle.report().landingPad().isEmpty();
  }

  /** The share of a full battery's flight that it has. */
  private static double share(Origin origin) {
    return (origin.energy().battery() - origin.energy().floor())
        / (origin.spec().battery() - origin.energy().floor());
  }

  /** With the very layer that it would be lent, since a patrol's legs are timed for one. */
  private Optional<Origin> origin(FleetVehicle vehicle) {
    OptionalInt layer = origins.reservations().leases().layer(vehicle);
    return Optional.ofNullable(schedules.get(vehicle.id()))
        .map(schedule -> schedule.route().origin())
        .or(() -> origins.of(vehicle, origins.fleet().nowS()))
        .filter(origin -> layer.isPresent() && !origin.landings().isEmpty())
        .map(origin -> origin.granted(layer.getAsInt(), origin.landings()));
  }
}
