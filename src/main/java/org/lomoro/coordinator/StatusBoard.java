package org.lomoro.coordinator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lomoro.coordinator.fleet.Fleet;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.coordinator.fleet.SwapStop;
import org.lomoro.coordinator.patrol.Patrol;
import org.lomoro.coordinator.reservations.Leases;
import org.lomoro.coordinator.targets.TargetRegistry;
import org.lomoro.input.Words;
import org.lomoro.mission.FleetStatus;
import org.lomoro.mission.FlightModel;
import org.lomoro.mission.Situation;
import org.lomoro.mission.Telemetry;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.Visit;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Site;
import org.lomoro.tracking.Forecast;

/** Describes vehicles, targets and pads for operators. */
record StatusBoard(
    Fleet fleet, TargetRegistry targets, Patrol patrol, Situations situations, boolean follows) {
  List<FleetStatus.VehicleView> vehicles(boolean started, double nowS) {
    return fleet.vehicles().stream()
        .map(vehicle -> vehicle(vehicle, situations.of(vehicle, started, nowS), nowS))
        .toList();
  }

  private FleetStatus.VehicleView vehicle(FleetVehicle vehicle, Situation situation, double nowS) {
    return new FleetStatus.VehicleView(
        vehicle.report(),
        vehicle.plan(),
        vehicle.contact().linked(),
        vehicle.contact().heard() ? nowS - vehicle.contact().heardS() : nowS,
        vehicle.hold().recalled(),
        vehicle.hold().inService(),
        vehicle.contact().drainFactor(),
        activity(vehicle, situation.sight(), nowS),
        situation,
        vehicle.spec().memory().isLimited()
            ? vehicle.spec().memory().capacity()
            : Double.POSITIVE_INFINITY);
  }

  List<FleetStatus.TargetView> targets(double nowS) {
    return Stream.concat(tracked(nowS).stream(), patrol.views(fleet.vehicles(), nowS).stream())
        .map(view -> view.with(targets.notes(view.id())))
        .toList();
  }

  private List<FleetStatus.TargetView> tracked(double nowS) {
    Map<String, String> vehicles = new HashMap<>();
    Map<String, Double> soonestS = new HashMap<>();
    for (FleetVehicle vehicle : fleet.vehicles()) {
      for (Visit visit :
          vehicle
              .schedule()
              .filter(any -> vehicle.available())
              .map(Schedule::visits)
              .orElse(List.of())) {
        String target = visit.task().target();
        if (visit.startS() < soonestS.getOrDefault(target, Double.POSITIVE_INFINITY)) {
          soonestS.put(target, visit.startS());
          vehicles.put(target, vehicle.id());
        }
      }
    }
    return targets.all().stream()
        .map(
            watch ->
                new FleetStatus.TargetView(
                    watch.id(),
                    watch.forecast().expected().at(nowS),
                    watch.forecast().errorAt(nowS),
                    watch.forecast().lost(),
                    watch.entry().revisitS(),
                    watch.dueS(),
                    watch
                        .forecast()
                        .crossing()
                        .map(Forecast.Crossing::expectedS)
                        .orElse(Double.POSITIVE_INFINITY),
                    vehicles.getOrDefault(watch.id(), "")))
        .toList();
  }

  List<FleetStatus.PadView> pads(double nowS) {
    Leases leases = Leases.of(fleet.snapshot(true, nowS));
    List<String> closed = fleet.sites().closed();
    List<FleetStatus.PadView> views = new ArrayList<>();
    for (Site site : fleet.sites().all()) {
      for (Pad pad : site.limited() ? site.pads() : List.<Pad>of()) {
        Optional<FleetVehicle> holder = leases.holder(pad);
        String id = holder.map(FleetVehicle::id).orElse("");
        boolean stands = holder.filter(vehicle -> standsOn(vehicle, pad)).isPresent();
        boolean open = !closed.contains(site.id());
        views.add(new FleetStatus.PadView(pad.id(), site.id(), id, stands, open));
      }
    }
    return views;
  }

  /** Telemetry also names the pad that a vehicle climbs from, descends to, or falls over. */
  private static boolean standsOn(FleetVehicle vehicle, Pad pad) {
    return vehicle.contact().linked()
        && !vehicle.airborne()
        && vehicle.report().position().z() - pad.z() <= FlightModel.GROUND_M
        && vehicle.report().pad().equals(pad.id());
  }

  private String activity(FleetVehicle vehicle, Situation.Sight sight, double nowS) {
    Telemetry report = vehicle.report();
    String reason = report.reason().isEmpty() ? "." : ": " + report.reason();
    if (vehicle.berth().swap().isPresent()) {
      return held(vehicle, vehicle.berth().swap().get());
    }
    if (!vehicle.contact().heard()) {
      return "Not heard from yet.";
    }
    if (vehicle.contact().failed()) {
      return "Failed" + reason;
    }
    if (!vehicle.contact().linked()) {
      return vehicle.airborne()
          ? "Out of contact, last heard in the air. It should finish its plan on its reserved pad."
          : "Out of contact, last heard on the ground.";
    }
    return switch (report.health()) {
      case RETURNING -> "Returning to " + report.landingPad() + " to keep its reserve.";
      case UNREADY -> "Cannot take off" + reason;
      case TAKEN_OVER -> "Flown by a pilot or a failsafe until it is resumed" + reason;
      default -> doing(vehicle, sight) + why(vehicle, nowS) + ".";
    };
  }

  private static String held(FleetVehicle vehicle, SwapStop stop) {
    if (stop.isReleased()) {
      return "Released on " + stop.pad() + ", and yet to confirm it. Stand clear.";
    }
    return "Held on %s %s%s.%s"
        .formatted(
            stop.pad(),
            stop.hasNewPack() ? "until it is released" : "for a battery swap",
            vehicle.berth().overdue() ? ", which is overdue" : "",
            vehicle.contact().linked() ? "" : " It is switched off or out of contact.");
  }

  private static String doing(FleetVehicle vehicle, Situation.Sight sight) {
    Telemetry report = vehicle.report();
    return switch (report.state()) {
      case QUEUE -> "Waiting on " + report.pad() + " for a free charger";
      case CHARGE -> "Charging on " + report.pad();
      case TAKEOFF -> "Taking off from " + report.pad();
      case TRAVEL ->
          vehicle
                  .schedule()
                  .map(
                      schedule ->
                          schedule.sorties().get(0).visits().isEmpty()
                              && schedule.patrol().isEmpty())
                  .orElse(true)
              ? "Flying to " + report.landingPad()
              : "Flying";
      case WAIT -> "Waiting in the air";
      case MONITOR ->
          switch (sight) {
            case WATCHING -> "Looking";
            case SEARCHING -> "Searching";
            default -> "Looking, with no detection";
          };
      case LAND -> "Landing on " + report.landingPad();
      default -> "Idle on " + report.pad();
    };
  }

  private String why(FleetVehicle vehicle, double nowS) {
    if (vehicle.hold().holds()) {
      return vehicle.hold().recalled() ? ", recalled by the operator" : ", out of service";
    }
    if (vehicle.berth().marooned()) {
      return ", until its station keeps to its route again";
    }
    if (vehicle.isMemoryFull()) {
      return ", with its memory full";
    }
    if (vehicle.patrols() && !vehicle.patrolFrom(nowS).isEmpty()) {
      return ", on patrol; next, the roads where "
          + vehicle.patrolFrom(nowS).turnpoints().get(0).target()
          + " may be";
    }
    List<Visit> visits = vehicle.schedule().map(Schedule::visits).orElse(List.of());
    if (visits.isEmpty()) {
      return ", with no look to make";
    }
    Visit next = visits.get(0);
    String target = next.task().target();
    String cause =
        switch (next.task().purpose()) {
          case REVISIT -> target + " is due for a revisit";
          case CROSSING -> target + " is at or near a junction";
          case ESCORT -> target + " may reach another junction before a relief could come";
          case SEARCH -> target + " is lost";
        };
    double inS = Math.max(0, next.startS() - nowS);
    cause = follows && next.task().isPiece() ? target + " is to be followed" : cause;
    return next.joined() ? ", because " + cause : Words.format("; next, in %.0f s, %s", inS, cause);
  }
}
