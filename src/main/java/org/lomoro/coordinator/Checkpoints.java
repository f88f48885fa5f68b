package org.lomoro.coordinator;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lomoro.coordinator.fleet.Fleet;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.coordinator.fleet.Hold;
import org.lomoro.coordinator.fleet.SentPlans;
import org.lomoro.coordinator.fleet.SwapStop;
import org.lomoro.coordinator.targets.PatrolledTarget;
import org.lomoro.coordinator.targets.Sightings;
import org.lomoro.coordinator.targets.TargetRegistry;
import org.lomoro.coordinator.targets.WatchedTarget;
import org.lomoro.input.InputException;
import org.lomoro.scenario.Scenario;

/** Turns the fleet and the targets into a {@link CoordinatorState}, and back. */
record Checkpoints(Scenario scenario, Fleet fleet, TargetRegistry targets) {

  CoordinatorState save(long epoch, double startedS, double nowS) {
    return new CoordinatorState(
        CoordinatorState.VERSION,
        scenario.name(),
        epoch,
        nowS,
        startedS,
        targets.timetableS(),
        fleet.vehicles().stream().map(vehicle -> save(vehicle, nowS)).toList(),
        Stream.concat(
                targets.all().stream().map(Checkpoints::save),
                targets.patrolled().all().stream().map(Checkpoints::save))
            .toList(),
        targets.tracks().state(),
        targets.removed(),
        fleet.sites().closed(),
        fleet.recalledByName(),
        saveStations(),
        scenario.landscape().fingerprint());
  }

  private CoordinatorState.StationsEntry saveStations() {
    Map<String, Double> delaysS = new TreeMap<>();
    fleet.stations().moving().forEach((id, watch) -> delaysS.put(id, watch.route().delayS()));
    return new CoordinatorState.StationsEntry(
        fleet.swaps().stops(), fleet.swaps().stocks(), delaysS);
  }

  /** A vehicle or a station that is not in the scenario is left out. */
  private void restore(CoordinatorState.StationsEntry saved, double nowS) {
    List<SwapStop> stops =
        saved.swaps().stream().filter(stop -> fleet.vehicle(stop.vehicle()).isPresent()).toList();
    fleet.swaps().restore(stops, saved.stocks());
    fleet
        .stations()
        .moving()
        .forEach((id, watch) -> watch.restore(saved.delaysS().getOrDefault(id, 0.0)));
    fleet.review(nowS);
  }

  private static CoordinatorState.VehicleEntry save(FleetVehicle vehicle, double nowS) {
    Hold hold = vehicle.hold();
    return new CoordinatorState.VehicleEntry(
        vehicle.id(),
        List.copyOf(vehicle.pads()),
        List.copyOf(vehicle.layers(nowS)),
        hold.recalled(),
        hold.inService(),
        vehicle.contact().flown(),
        hold.resumedS(),
        vehicle.contact().drainFactor());
  }

  private static CoordinatorState.WatchEntry save(WatchedTarget target) {
    Sightings seen = target.sightings();
    return new CoordinatorState.WatchEntry(target.entry(), seen.lastLookS(), seen.detections());
  }

  /**
   * A belief is rebuilt from the last sighting. It forgets what was searched since, which is safe.
   */
  private static CoordinatorState.WatchEntry save(PatrolledTarget target) {
    return new CoordinatorState.WatchEntry(
        target.asEntry(), target.lastLookS(), target.detections());
  }

  void restore(CoordinatorState state, double nowS) {
    if (!state.scenario().equals(scenario.name())) {
      throw new InputException(
          "The saved state is of the scenario '%s', not '%s'. Use that scenario, or another state file."
              .formatted(state.scenario(), scenario.name()));
    }
    if (!state.landscape().equals(scenario.landscape().fingerprint())) {
      throw new InputException(
          "The saved state was made over other terrain or buildings, so its vehicles may be flying other layers. Use the files that it was made with, or move the state file away once every vehicle is on the ground.");
    }
    for (CoordinatorState.VehicleEntry saved : state.vehicles()) {
      boolean named = state.recalledByName().contains(saved.id());
      Hold hold = new Hold(saved.recalled(), named, saved.inService(), saved.resumedS(), nowS);
      Optional<SentPlans.Loans> loans =
          Optional.of(new SentPlans.Loans(saved.pads(), saved.layers()));
      scenario
          .vehicle(saved.id())
          .ifPresent(spec -> fleet.enlist(spec, hold, loans, saved.flown(), saved.drainFactor()));
    }
    state.closedStations().forEach(station -> fleet.setStationService(station, false));
    restore(state.stations(), nowS);
    targets.resume(state.timeS(), state.timetableS(), state.removed());
    targets.tracks().restore(state.tracks());
    for (CoordinatorState.WatchEntry saved : state.watches()) {
      targets.enter(saved.entry(), saved.lastLookS(), saved.detections(), state.timeS());
    }
  }
}
