package org.lomoro.coordinator;

import java.util.List;
import java.util.function.UnaryOperator;
import org.lomoro.coordinator.events.Journal;
import org.lomoro.coordinator.fleet.Fleet;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.coordinator.fleet.Hold;
import org.lomoro.coordinator.targets.TargetRegistry;
import org.lomoro.mission.Command;
import org.lomoro.mission.Event;
import org.lomoro.mission.TargetEntry;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.VehicleSpec;

/** Carries out the operator's commands to vehicles, targets and stations. */
record Commands(Scenario scenario, Fleet fleet, TargetRegistry targets, Journal journal) {
  Command.Reply apply(Command command, double nowS) {
    if (command instanceof Command.Recall recall) {
      boolean named = !recall.vehicle().isEmpty();
      return forVehicles(recall.vehicle(), "recalled", hold -> hold.recall(named, nowS));
    }
    if (command instanceof Command.Resume resume) {
      return resume.vehicle().isEmpty()
          ? resumeAll(nowS)
          : forVehicles(resume.vehicle(), "resumed", hold -> hold.resume(nowS));
    }
    if (command instanceof Command.Release release) {
      return new SwapCommands(fleet).release(release.vehicle(), nowS);
    }
    if (command instanceof Command.SetVehicleService service) {
      return service.vehicle().isEmpty()
          ? refused("Name the vehicle.")
          : forVehicles(
              service.vehicle(),
              service.inService() ? "back in service" : "out of service",
              hold -> hold.withService(service.inService(), nowS));
    }
    if (command instanceof Command.SetStationService service) {
      return setStation(service.station(), service.inService(), nowS);
    }
    if (command instanceof Command.AddTarget add) {
      return addTarget(add.entry(), nowS);
    }
    String target = ((Command.RemoveTarget) command).target();
    if (!targets.contains(target)) {
      return refused("There is no target called '" + target + "'.");
    }
    targets.remove(target, "the operator removed it", nowS);
    return new Command.Reply(true, target + " is removed.");
  }

  /** Somebody may be handling a vehicle that was recalled by name, so it stays where it is. */
  private Command.Reply resumeAll(double nowS) {
    List<String> kept = fleet.recalledByName();
    if (kept.isEmpty()) {
      return forVehicles("", "resumed", hold -> hold.resume(nowS));
    }
    List<FleetVehicle> freed =
        fleet.vehicles().stream().filter(vehicle -> !vehicle.hold().byName()).toList();
    freed.forEach(vehicle -> fleet.changeHold(vehicle.id(), hold -> hold.resume(nowS)));
    return new Command.Reply(
        true,
        "Still recalled, until resumed by name: %s%s%s"
            .formatted(
                String.join(", ", kept),
                freed.isEmpty() ? "." : ". Every other vehicle is resumed.",
                unheard(freed)));
  }

  private Command.Reply forVehicles(String id, String outcome, UnaryOperator<Hold> change) {
    List<FleetVehicle> vehicles =
        id.isEmpty() ? List.copyOf(fleet.vehicles()) : fleet.vehicle(id).stream().toList();
    if (vehicles.isEmpty()) {
      return refused(
          "There is no vehicle called '%s'. Use an id from the scenario, such as %s."
              .formatted(id, scenario.vehicles().get(0).id()));
    }
    vehicles.forEach(vehicle -> fleet.changeHold(vehicle.id(), change));
    return new Command.Reply(
        true, (id.isEmpty() ? "Every vehicle" : id) + " is " + outcome + "." + unheard(vehicles));
  }

  private static String unheard(List<FleetVehicle> vehicles) {
    List<String> silent =
        vehicles.stream()
            .filter(vehicle -> !vehicle.contact().linked() && !vehicle.contact().failed())
            .map(FleetVehicle::id)
            .toList();
    return silent.isEmpty()
        ? ""
        : " Out of contact, and told when that returns: " + String.join(", ", silent) + ".";
  }

  private Command.Reply setStation(String id, boolean inService, double nowS) {
    List<String> ids = scenario.stations().stream().map(Site::id).toList();
    if (!ids.contains(id)) {
      return refused(
          "There is no station called '%s'. The stations are: %s."
              .formatted(id, String.join(", ", ids)));
    }
    String outcome = "Station " + id + (inService ? " is in service" : " is out of service");
    if (fleet.setStationService(id, inService)) {
      journal.add(
          nowS, inService ? Event.Kind.STATION_OPENED : Event.Kind.STATION_CLOSED, id, outcome);
    }
    return new Command.Reply(true, outcome + ".");
  }

  private Command.Reply addTarget(TargetEntry entry, double nowS) {
    double slowestMps =
        scenario.vehicles().stream().mapToDouble(VehicleSpec::maxSpeedMps).min().orElseThrow();
    if (!InputGuard.isId(entry.id())) {
      return refused("Give the target an id of 1 to 128 characters.");
    }
    if (!entry.position().isFinite()
        || !entry.direction().isFinite()
        || !Double.isFinite(entry.timeS() + entry.movesAtS() + entry.stopForS())
        || entry.stopForS() < 0) {
      return refused("Give the target's place and times as finite numbers.");
    }
    if (!(entry.minSpeedMps() > 0
        && entry.minSpeedMps() <= entry.maxSpeedMps()
        && entry.maxSpeedMps() < slowestMps)) {
      return refused(
          "Give the target speeds above 0, the lower one first, and below the vehicles' "
              + slowestMps
              + " m/s.");
    }
    if (!(entry.revisitS() >= scenario.monitorS() && Double.isFinite(entry.revisitS()))) {
      return refused(
          "Give the target a revisit interval of at least " + scenario.monitorS() + " s.");
    }
    if (entry.timeS() > nowS + InputGuard.CLOCK_TOLERANCE_S) {
      return refused("The target's time is in the future. Add it when it is there.");
    }
    if (targets.contains(entry.id())) {
      return refused(
          "There is already a target called '"
              + entry.id()
              + "'. Remove it first, or choose another id.");
    }
    return targets.add(entry, true, nowS)
        ? new Command.Reply(true, entry.id() + " is added.")
        : refused("That place is not near a road. Give one on the map's roads.");
  }

  private static Command.Reply refused(String why) {
    return new Command.Reply(false, why);
  }
}
