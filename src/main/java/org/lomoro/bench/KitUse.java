package org.lomoro.bench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.Frame;
import org.lomoro.record.RunObserver;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;

/** Counts the swaps and the landings on moving stations, to show that their faults met any. */
final class KitUse implements RunObserver {
  /** A swap that takes this many times its usual time was slowed by a fault. */
  private static final double SLOW_FACTOR = 1.5;

  /** The counts of one run. */
  record Counts(int swaps, int slowSwaps, int lowPacks, int deckLandings) {}

  private final Scenario scenario;
  private final Map<String, Frame.VehicleTruth> last = new HashMap<>();
  private final Map<String, Double> sinceS = new HashMap<>();
  private int swaps;
  private int slowSwaps;
  private int lowPacks;
  private int deckLandings;

  KitUse(Scenario scenario) {
    this.scenario = scenario;
  }

  Counts counts() {
    return new Counts(swaps, slowSwaps, lowPacks, deckLandings);
  }

  @Override
  public void frame(Frame frame) {
    for (Frame.VehicleTruth vehicle : frame.vehicles()) {
      Frame.VehicleTruth before = last.put(vehicle.id(), vehicle);
      if (before != null && before.state() != vehicle.state()) {
        Double fromS = sinceS.put(vehicle.id(), frame.timeS());
        if (vehicle.state() != VehicleState.FAILED && fromS != null) {
          count(before, vehicle, frame.timeS() - fromS, stationsUnder(frame, vehicle));
        }
      }
    }
  }

  private void count(
      Frame.VehicleTruth before, Frame.VehicleTruth now, double lastedS, List<Site> under) {
    for (Site station : under) {
      if (station.moves() && before.state().airborne() && !now.state().airborne()) {
        deckLandings++;
      }
      if (station.swaps() && before.state() == VehicleState.CHARGE) {
        swaps++;
        slowSwaps += lastedS > SLOW_FACTOR * station.swap().orElseThrow().swapS() ? 1 : 0;
        lowPacks += now.battery() < scenario.vehicle(now.id()).orElseThrow().battery() ? 1 : 0;
      }
    }
  }

  private List<Site> stationsUnder(Frame frame, Frame.VehicleTruth vehicle) {
    return scenario.stations().stream()
        .filter(site -> frame.placeOf(site).distanceTo(vehicle.position().xy()) <= site.radiusM())
        .toList();
  }
}
