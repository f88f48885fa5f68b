package org.lomoro.ros.convert;

import org.lomoro.input.Internal;
import org.lomoro.mission.FleetStatus;
import org.lomoro.mission.FleetStatus.PackView;
import org.lomoro.ros.msg.GeometryMsgs.Point;
import org.lomoro.ros.msg.LomoroCrew;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.SwapSpec;
import org.lomoro.web.CrewWords;
import org.lomoro.web.SeenRelease;

/** Translates the coordinator's view of swaps, stations and memory to its message. */
@Internal
public record ResourceMessages(MissionTime time, Scenario scenario) {
  private static final PackView NO_STOCK = new PackView(0, 0, Double.POSITIVE_INFINITY);

  /** Whether the scenario has anything for the message to tell. */
  public static boolean appliesTo(Scenario scenario) {
    return scenario.hasSwaps() || scenario.hasMemory() || !scenario.movingStations().isEmpty();
  }

  public LomoroCrew.ResourceStatus write(FleetStatus status) {
    return new LomoroCrew.ResourceStatus(
        time.header(status.timeS()),
        status.swaps().stream().map(swap -> write(swap, status)).toList(),
        status.stations().stream().map(station -> write(station, status.timeS())).toList(),
        status.vehicles().stream()
            .filter(view -> Double.isFinite(view.memory()))
            .map(
                view ->
                    new LomoroCrew.MemoryView(
                        view.telemetry().vehicle(), view.telemetry().memoryUsed(), view.memory()))
            .toList());
  }

  private LomoroCrew.SwapView write(FleetStatus.SwapView swap, FleetStatus status) {
    return new LomoroCrew.SwapView(
        swap.vehicle(),
        swap.station(),
        swap.pad(),
        EnumCodes.of(swap.stage()),
        CrewWords.of(swap, status.timeS()),
        time.toRos(swap.landsS()),
        time.toRos(swap.startsS()),
        time.toRos(swap.readyS()),
        swap.overdue(),
        swap.releasable(),
        SeenRelease.stopOf(status, swap.vehicle()));
  }

  private LomoroCrew.StationView write(FleetStatus.StationView station, double nowS) {
    PackView packs = station.packs().orElse(NO_STOCK);
    return new LomoroCrew.StationView(
        station.id(),
        Point.of(station.position()),
        EnumCodes.of(station.state()),
        station.lateS(),
        station.activity(),
        scenario.stations().stream()
            .filter(site -> site.id().equals(station.id()))
            .flatMap(site -> site.swap().stream())
            .mapToDouble(SwapSpec::swapS)
            .sum(),
        station.packs().map(stock -> CrewWords.of(stock, nowS)).orElse(""),
        packs.charged(),
        packs.charging(),
        time.toRos(packs.nextChargedS()));
  }
}
