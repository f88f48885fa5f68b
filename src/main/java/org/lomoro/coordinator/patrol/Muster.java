package org.lomoro.coordinator.patrol;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.coordinator.reservations.Origins;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Schedule;
import org.lomoro.scenario.Pad;

/**
 * The vehicles that a patrol has, and those that it could have, at one moment.
 *
 * @param schedules what the stages before have given each vehicle
 * @param usable false of a vehicle that the patrol should do without for now
 */
record Muster(Origins origins, Map<String, Schedule> schedules, Predicate<FleetVehicle> usable) {
  /** A shorter flight than this share of a full battery's goes mostly on take-off and landing. */
  private static final double WORTHWHILE_SHARE = 0.25;

  /** A vehicle on patrol, and where its next plan starts. */
  record Enlisted(FleetVehicle vehicle, Origin origin) {}

  /** Those whose last plan was a patrol that they are flying, or are about to. */
  List<Enlisted> patrolling() {
    List<Enlisted> patrolling = new ArrayList<>();
    for (FleetVehicle vehicle : origins.fleet().vehicles()) {
      // After a restart, a vehicle in the air is taken to be on patrol until it is known not to be
      // needed.
      if ((vehicle.patrols() || vehicle.hasForeignPlan() && vehicle.airborne())
          && isFree(vehicle)
          && usable.test(vehicle)) {
        origin(vehicle)
            .filter(origin -> vehicle.airborne() ? origin.airborne() : isAboutToLeave(vehicle))
            .ifPresent(origin -> patrolling.add(new Enlisted(vehicle, origin)));
      }
    }
    return patrolling;
  }

  private static boolean isAboutToLeave(FleetVehicle vehicle) {
    return !vehicle.acknowledged()
        || vehicle.report().action() == 0 && !vehicle.report().landingPad().isEmpty();
  }

  /**
   * Those on their way to land, and at each site the best charged of each type.
   *
   * @param commandeer whether a vehicle may be taken from looks that it has not begun
   */
  List<Origin> spares(Predicate<FleetVehicle> taken, boolean commandeer) {
    List<Origin> spares = new ArrayList<>();
    Map<Object, Origin> best = new LinkedHashMap<>();
    for (FleetVehicle vehicle : origins.fleet().vehicles()) {
      boolean free =
          commandeer ? vehicle.available() && vehicle.watching().isEmpty() : isFree(vehicle);
      if (free && !taken.test(vehicle) && usable.test(vehicle)) {
        origin(vehicle).filter(Origin::airborne).ifPresent(spares::add);
        origin(vehicle)
            .filter(origin -> !vehicle.airborne() && share(origin) >= WORTHWHILE_SHARE)
            .ifPresent(
                origin ->
                    best.merge(List.of(origin.type(), pad(origin).site()), origin, Muster::better));
      }
    }
    // Of two that are worth as much, the one that has flown goes, so that fewer are used.
    best.values().stream().sorted(Comparator.comparing(Origin::fresh)).forEach(spares::add);
    return spares;
  }

  private static Origin better(Origin one, Origin other) {
    return share(other) > share(one) ? other : one;
  }

  private static Pad pad(Origin origin) {
    return origin.ground().orElseThrow().pad();
  }

  /** The share of a full battery's flight that it has. */
  private static double share(Origin origin) {
    return (origin.energy().battery() - origin.energy().floor())
        / (origin.spec().battery() - origin.energy().floor());
  }

  private boolean isFree(FleetVehicle vehicle) {
    Schedule schedule = schedules.get(vehicle.id());
    return vehicle.available() && (schedule == null || schedule.route().stops().isEmpty());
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
