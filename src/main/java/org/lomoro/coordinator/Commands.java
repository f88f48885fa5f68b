package org.lomoro.coordinator;

import java.util.List;
import java.util.function.Consumer;
import org.lomoro.mission.Command;
import org.lomoro.mission.Event;
import org.lomoro.mission.TargetEntry;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.VehicleSpec;

/** Carries out the operator's commands to vehicles, targets and stations. */
record Commands(Scenario scenario, Fleet fleet, Holds holds, Roster roster, Journal journal) {
  Command.Reply apply(Command command, double nowS) {
    if (command instanceof Command.Recall recall) {
      boolean named = !recall.vehicle().isEmpty();
      return forVehicles(recall.vehicle(), "recalled", member -> holds.recall(member, named, nowS));
    }
    if (command instanceof Command.Resume resume) {
      return resume.vehicle().isEmpty()
          ? resumeAll(nowS)
          : forVehicles(resume.vehicle(), "resumed", member -> holds.resume(member, nowS));
    }
    if (command instanceof Command.SetVehicleService service) {
      return service.vehicle().isEmpty()
          ? refused("Name the vehicle.")
          : forVehicles(
              service.vehicle(),
              service.inService() ? "back in service" : "out of service",
              member -> holds.setService(member, service.inService(), nowS));
    }
    if (command instanceof Command.SetStationService service) {
      return setStation(service.station(), service.inService(), nowS);
    }
    if (command instanceof Command.AddTarget add) {
      return addTarget(add.entry(), nowS);
    }
    String target = ((Command.RemoveTarget) command).target();
    if (roster.watch(target).isEmpty()) {
      return refused("There is no target called '" + target + "'.");
    }
    roster.remove(target, "the operator removed it", nowS);
    return new Command.Reply(true, target + " is removed.");
  }

  /** Somebody may be handling a vehicle that was recalled by name, so it stays where it is. */
  private Command.Reply resumeAll(double nowS) {
    List<String> kept = holds.recalledByName();
    if (kept.isEmpty()) {
      return forVehicles("", "resumed", member -> holds.resume(member, nowS));
    }
    List<Member> freed =
        fleet.members().stream().filter(member -> !holds.isRecalledByName(member)).toList();
    freed.forEach(member -> holds.resume(member, nowS));
    return new Command.Reply(
        true,
        "Still recalled, until resumed by name: "
            + String.join(", ", kept)
            + (freed.isEmpty() ? "." : ". Every other vehicle is resumed.")
            + unheard(freed));
  }

  private Command.Reply forVehicles(String id, String outcome, Consumer<Member> change) {
    List<Member> members =
        id.isEmpty() ? List.copyOf(fleet.members()) : fleet.member(id).stream().toList();
    if (members.isEmpty()) {
      return refused(
          "There is no vehicle called '"
              + id
              + "'. Use an id from the scenario, such as "
              + scenario.vehicles().get(0).id()
              + ".");
    }
    members.forEach(change);
    return new Command.Reply(
        true, (id.isEmpty() ? "Every vehicle" : id) + " is " + outcome + "." + unheard(members));
  }

  private static String unheard(List<Member> members) {
    List<String> silent =
        members.stream()
            .filter(member -> !member.linked && !member.failed())
            .map(Member::id)
            .toList();
    return silent.isEmpty()
        ? ""
        : " Out of contact, and told when that returns: " + String.join(", ", silent) + ".";
  }

  private Command.Reply setStation(String id, boolean inService, double nowS) {
    List<String> ids = scenario.stations().stream().map(Site::id).toList();
    if (!ids.contains(id)) {
      return refused(
          "There is no station called '"
              + id
              + "'. The stations are: "
              + String.join(", ", ids)
              + ".");
    }
    String outcome = "Station " + id + (inService ? " is in service" : " is out of service");
    if (inService ? fleet.closedStations().remove(id) : fleet.closedStations().add(id)) {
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
    if (entry.timeS() > nowS + 2) {
      return refused("The target's time is in the future. Add it when it is there.");
    }
    if (roster.watch(entry.id()).isPresent()) {
      return refused(
          "There is already a target called '"
              + entry.id()
              + "'. Remove it first, or choose another id.");
    }
    return roster.add(entry, true, nowS)
        ? new Command.Reply(true, entry.id() + " is added.")
        : refused("That place is not near a road. Give one on the map's roads.");
  }

  private static Command.Reply refused(String why) {
    return new Command.Reply(false, why);
  }
}
