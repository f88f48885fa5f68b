package org.lomoro.coordinator.fleet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lomoro.coordinator.fleet.SwapQueue.Arrival;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;
import org.lomoro.mission.FlightSurface;
import org.lomoro.mission.VehicleState;
import org.lomoro.planner.Landing;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Schedule;
import org.lomoro.scenario.Pad;

/** Who is expected at each swap station next, and when. Immutable. */
@Internal
public final class SwapArrivals {
  private final FleetSnapshot fleet;
  private final Map<String, List<Arrival>> byStation = new HashMap<>();

  public SwapArrivals(FleetSnapshot fleet) {
    this.fleet = fleet;
    for (FleetVehicle vehicle :
        fleet.swaps().isEmpty() ? List.<FleetVehicle>of() : fleet.vehicles()) {
      if (vehicle.berth().swap().isEmpty() && !vehicle.contact().failed()) {
        arrival(vehicle).ifPresent(this::add);
      }
    }
  }

  public List<Arrival> at(String station) {
    return byStation.getOrDefault(station, List.of());
  }

  private void add(Arrival arrival) {
    String station = fleet.sites().pad(arrival.pad()).orElseThrow().site();
    byStation.computeIfAbsent(station, id -> new ArrayList<>()).add(arrival);
  }

  private Optional<Arrival> arrival(FleetVehicle vehicle) {
    Optional<Schedule> schedule = vehicle.schedule();
    if (schedule.isEmpty() || isLanding(vehicle)) {
      return unplanned(vehicle);
    }
    return schedule.get().patrol().isEmpty()
        ? planned(vehicle, schedule.get())
        : whenSpent(vehicle, schedule.get());
  }

  private Optional<Arrival> planned(FleetVehicle vehicle, Schedule schedule) {
    return schedule.sorties().stream()
        .filter(sortie -> swaps(sortie.to().pad()))
        .findFirst()
        .map(one -> arrival(vehicle, one.to().pad(), one.landedS(), one.battery() - one.energy()));
  }

  /** A patrol's plan always ends soon, and is always renewed. It comes when its charge is spent. */
  private Optional<Arrival> whenSpent(FleetVehicle vehicle, Schedule schedule) {
    Origin origin = schedule.route().origin();
    Landing planned = schedule.sorties().get(0).to();
    Optional<Landing> station =
        planned.stopover()
            ? Optional.of(planned)
            : origin.landings().stream()
                .filter(Landing::stopover)
                .min(Comparator.comparingDouble(one -> one.gate().distanceTo(planned.gate())));
    return station
        .filter(landing -> swaps(landing.pad()))
        .map(
            landing -> {
              double left = origin.energy().floor() + landing.onwardEnergy();
              double flightS = (origin.energy().battery() - left) / origin.travelDrainPerS();
              double landsS = Math.max(schedule.endS(), origin.timeS() + flightS);
              return arrival(vehicle, landing.pad(), landsS, left);
            });
  }

  /** One that is on its way down, out of contact, or sent home by its own guard. */
  private Optional<Arrival> unplanned(FleetVehicle vehicle) {
    return fleet
        .sites()
        .pad(vehicle.report().landingPad())
        .filter(pad -> vehicle.airborne() && swaps(pad))
        .map(pad -> arrival(vehicle, pad, landsS(vehicle, pad), vehicle.report().battery()));
  }

  private double landsS(FleetVehicle vehicle, Pad pad) {
    double nowS = fleet.nowS();
    Pad placed = fleet.sites().of(pad).padAt(pad, nowS);
    Vec3 at = vehicle.report().position();
    double wayS = vehicle.flight().directS(at.xy(), placed.position());
    FlightSurface surface = vehicle.flight().airspace().surface();
    double overPadZ = at.z() - surface.z(at.xy()) + surface.z(placed.position());
    double downS = (overPadZ - placed.z()) / vehicle.spec().descentMps();
    double soonestS = nowS + wayS + downS;
    return vehicle.contact().linked()
        ? soonestS
        : Math.max(soonestS, vehicle.sent().basis().map(Schedule::endS).orElse(nowS));
  }

  private static boolean isLanding(FleetVehicle vehicle) {
    return vehicle.report().state() == VehicleState.LAND;
  }

  private boolean swaps(Pad pad) {
    return fleet.swaps().containsKey(pad.site());
  }

  private static Arrival arrival(FleetVehicle vehicle, Pad pad, double landsS, double battery) {
    double share = Double.isNaN(battery) ? 0 : battery / vehicle.spec().battery();
    return new Arrival(vehicle.id(), pad.id(), landsS, share);
  }
}
