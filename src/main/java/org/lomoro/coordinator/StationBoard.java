package org.lomoro.coordinator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lomoro.coordinator.fleet.Fleet;
import org.lomoro.coordinator.fleet.FleetSnapshot;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.coordinator.fleet.RouteWatch;
import org.lomoro.coordinator.fleet.SwapArrivals;
import org.lomoro.coordinator.fleet.SwapQueue;
import org.lomoro.coordinator.fleet.SwapQueue.Turn;
import org.lomoro.coordinator.fleet.SwapStop;
import org.lomoro.mission.FleetStatus.PackView;
import org.lomoro.mission.FleetStatus.StationState;
import org.lomoro.mission.FleetStatus.StationView;
import org.lomoro.mission.FleetStatus.SwapStage;
import org.lomoro.mission.FleetStatus.SwapView;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Site;

/** Describes the stations, and lists their crews' work. */
record StationBoard(Fleet fleet, SwapCommands releases) {
  List<SwapView> swaps(double nowS) {
    FleetSnapshot snapshot = fleet.snapshot(true, nowS);
    SwapArrivals arrivals = new SwapArrivals(snapshot);
    List<Turn> turns = new ArrayList<>();
    snapshot.swaps().forEach((station, queue) -> turns.addAll(queue.turns(arrivals.at(station))));
    // One that was carried off while it was held still needs its release.
    for (SwapStop stop : fleet.swaps().stops()) {
      if (turns.stream().noneMatch(turn -> turn.vehicle().equals(stop.vehicle()))) {
        turns.add(
            new Turn(stop.vehicle(), stop.pad(), stop.landedS(), stop.landedS(), stop.changedS()));
      }
    }
    return turns.stream()
        .sorted(Comparator.comparingDouble(Turn::readyS))
        .map(turn -> view(turn, nowS))
        .toList();
  }

  private SwapView view(Turn turn, double nowS) {
    FleetVehicle vehicle = fleet.vehicle(turn.vehicle()).orElseThrow();
    return new SwapView(
        turn.vehicle(),
        fleet.sites().pad(turn.pad()).map(Pad::site).orElse(""),
        turn.pad(),
        vehicle.berth().swap().map(stop -> stage(stop, turn, nowS)).orElse(SwapStage.COMING),
        turn.landsS(),
        turn.startsS(),
        turn.readyS(),
        vehicle.berth().overdue(),
        releases.refusal(vehicle, nowS).isEmpty());
  }

  private static SwapStage stage(SwapStop stop, Turn turn, double nowS) {
    if (stop.isReleased()) {
      return SwapStage.RELEASED;
    }
    if (stop.hasNewPack()) {
      return SwapStage.AWAITS_RELEASE;
    }
    return turn.startsS() <= nowS ? SwapStage.SWAPPING : SwapStage.WAITING;
  }

  List<StationView> stations(double nowS) {
    FleetSnapshot snapshot = fleet.snapshot(true, nowS);
    return fleet.sites().all().stream()
        .filter(Site::charges)
        .map(site -> view(site, Optional.ofNullable(snapshot.swaps().get(site.id())), nowS))
        .toList();
  }

  private StationView view(Site site, Optional<SwapQueue> queue, double nowS) {
    Optional<RouteWatch> watch = Optional.ofNullable(fleet.stations().moving().get(site.id()));
    StationState state = watch.map(its -> its.state(nowS)).orElse(StationState.FIXED);
    String doing = watch.map(its -> its.doing(nowS)).orElse("is in service");
    if (!fleet.sites().charges(site)) {
      doing = "is out of service";
    } else if (!fleet.sites().takesLandings(site)) {
      doing = (state.withdrawn() ? doing : "has no charged pack left") + ", and takes no landings";
    }
    return new StationView(
        site.id(),
        watch.map(RouteWatch::position).orElse(site.position()),
        state,
        watch.map(its -> its.route().delayS()).orElse(0.0),
        "It " + doing + ".",
        queue.filter(its -> its.spec().limitsPacks()).map(its -> packs(its, nowS)));
  }

  private static PackView packs(SwapQueue queue, double nowS) {
    int charged = queue.stock().fullPacksAt(nowS);
    double nextS =
        queue.stock().times().packsS().stream()
            .filter(fullS -> fullS > nowS)
            .min(Double::compare)
            .orElse(Double.POSITIVE_INFINITY);
    return new PackView(charged, queue.spec().packs() - charged, nextS);
  }
}
