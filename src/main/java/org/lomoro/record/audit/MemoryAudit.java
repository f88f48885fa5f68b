package org.lomoro.record.audit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lomoro.input.Words;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.log.TrueStates;
import org.lomoro.scenario.MemorySpec;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;

/** Finds a memory that holds less than its looks and its stops at stations can have left in it. */
final class MemoryAudit {
  /** The allowance, as a share of the capacity. */
  private static final double SLACK = 0.02;

  /** Between frames that are farther apart, a vehicle may have done anything. */
  private static final double UNBROKEN_S = 1;

  private record Reckoning(TrueStates.OfVehicle truth, double offloadPerS, double leastUsed) {}

  private final SitePlaces places;
  private final Breaches breaches;
  private final Map<String, MemorySpec> specs = new HashMap<>();
  private final Map<String, Reckoning> reckonings = new HashMap<>();
  private final Set<String> breaking = new HashSet<>();
  private final double fastestOffloadPerS;
  private double lastS;

  MemoryAudit(Scenario scenario, SitePlaces places, Breaches breaches) {
    this.places = places;
    this.breaches = breaches;
    fastestOffloadPerS = fastestPerS(scenario.stations());
    scenario.vehicles().stream()
        .filter(vehicle -> vehicle.memory().isLimited())
        .forEach(vehicle -> specs.put(vehicle.id(), vehicle.memory()));
  }

  void frame(double nowS, List<? extends TrueStates.OfVehicle> vehicles) {
    for (TrueStates.OfVehicle vehicle : vehicles) {
      MemorySpec spec = specs.get(vehicle.id());
      if (spec != null) {
        judge(nowS, spec, vehicle);
      }
    }
    lastS = nowS;
  }

  private void judge(double nowS, MemorySpec spec, TrueStates.OfVehicle vehicle) {
    double offloadPerS =
        vehicle.state().airborne() ? 0 : fastestPerS(places.at(vehicle.position().xy()));
    Reckoning before = reckonings.get(vehicle.id());
    double elapsedS = nowS - lastS;
    double leastUsed = 0;
    if (before != null && elapsedS > UNBROKEN_S) {
      leastUsed = MemorySpec.offloaded(before.leastUsed(), fastestOffloadPerS, elapsedS);
    } else if (before != null && monitors(before.truth()) && monitors(vehicle)) {
      leastUsed = spec.after(before.leastUsed(), elapsedS);
    } else if (before != null) {
      double perS = Math.max(before.offloadPerS(), offloadPerS);
      leastUsed = MemorySpec.offloaded(before.leastUsed(), perS, elapsedS);
    }
    if (!(vehicle.memory() < leastUsed - SLACK * spec.capacity())) {
      breaking.remove(vehicle.id());
    } else if (breaking.add(vehicle.id())) {
      String cause = "its memory held %.2f where it must have held %.2f";
      breaches.add(vehicle.id(), nowS, Words.format(cause, vehicle.memory(), leastUsed));
    }
    reckonings.put(
        vehicle.id(), new Reckoning(vehicle, offloadPerS, Math.max(leastUsed, vehicle.memory())));
  }

  private static boolean monitors(TrueStates.OfVehicle vehicle) {
    return vehicle.state() == VehicleState.MONITOR;
  }

  private static double fastestPerS(List<Site> sites) {
    return sites.stream().mapToDouble(Site::offloadPerS).max().orElse(0);
  }
}
