package org.lomoro.coordinator;

import java.util.List;
import java.util.Optional;
import org.lomoro.coordinator.fleet.Fleet;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.coordinator.fleet.SwapStop;
import org.lomoro.input.Words;
import org.lomoro.mission.Command;
import org.lomoro.mission.Health;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.SwapSpec;

/** Releases a vehicle after its swap, or says why not. */
record SwapCommands(Fleet fleet) {
  /** A vehicle with this share of its battery has nothing to wait for. */
  private static final double FULL_SHARE = 0.95;

  Command.Reply release(String id, double nowS) {
    Optional<FleetVehicle> known = fleet.vehicle(id);
    if (known.isEmpty()) {
      String why = id.isEmpty() ? "Name the vehicle." : "There is no vehicle called '" + id + "'.";
      return new Command.Reply(false, why + " " + held());
    }
    FleetVehicle vehicle = known.get();
    Optional<String> refusal = refusal(vehicle, nowS);
    if (refusal.isPresent()) {
      return new Command.Reply(false, refusal.get());
    }
    fleet.release(id, nowS);
    String outlook =
        vehicle.hold().holds()
            ? "It stays on the ground, as it is recalled or out of service."
            : vehicle.report().health() == Health.READY
                ? "Stand clear: it may take off at once."
                : "Stand clear: it may take off as soon as it is ready.";
    double percent = 100 * vehicle.report().battery() / vehicle.spec().battery();
    return new Command.Reply(
        true, Words.format("%s is released with %.0f%% charge. %s", id, percent, outlook));
  }

  /** Why this vehicle cannot be released now; empty if it can. */
  Optional<String> refusal(FleetVehicle vehicle, double nowS) {
    String id = vehicle.id();
    Optional<SwapStop> stop = vehicle.berth().swap();
    if (stop.isEmpty()) {
      return Optional.of(
          id + (vehicle.airborne() ? " is in the air. " : " is not held for a swap. ") + held());
    }
    if (!vehicle.contact().linked()) {
      return Optional.of(
          id + " is switched off or out of contact. Switch it on, and release it once it reports.");
    }
    if (!vehicle.report().held()) {
      return Optional.of(id + " has restarted and has no position yet. Release it once it has.");
    }
    if (Double.isNaN(vehicle.report().battery())) {
      return Optional.of(
          id + " cannot read its battery. Check that the pack is in and the autopilot is on.");
    }
    double share = vehicle.report().battery() / vehicle.spec().battery();
    double leftS = stop.get().landedS() + swapS(stop.get()) - nowS;
    return stop.get().hasNewPack() || share >= FULL_SHARE || leftS <= 0
        ? Optional.empty()
        : Optional.of(
            Words.format(
                "%s still reads %.0f%%. Put in a charged pack, or wait %.0f s to release it with this one.",
                id, 100 * share, Math.ceil(leftS)));
  }

  private double swapS(SwapStop stop) {
    return fleet
        .sites()
        .pad(stop.pad())
        .map(fleet.sites()::of)
        .flatMap(Site::swap)
        .map(SwapSpec::swapS)
        .orElse(0.0);
  }

  private String held() {
    List<String> ids = fleet.swaps().stops().stream().map(SwapStop::vehicle).toList();
    return ids.isEmpty() ? "No vehicle is held." : "Held now: " + String.join(", ", ids) + ".";
  }
}
