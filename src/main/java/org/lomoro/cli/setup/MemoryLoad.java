package org.lomoro.cli.setup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.lomoro.cli.setup.Finding.Level;
import org.lomoro.input.Words;
import org.lomoro.planner.Margins;
import org.lomoro.scenario.MemorySpec;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.TargetSpec;
import org.lomoro.scenario.VehicleSpec;

/** Whether the vehicles' memories hold a look, and are emptied soon enough or last without that. */
final class MemoryLoad {
  private final Scenario scenario;
  private final List<VehicleSpec> limited;
  private final List<Finding> findings = new ArrayList<>();

  private MemoryLoad(Scenario scenario) {
    this.scenario = scenario;
    limited =
        scenario.vehicles().stream()
            .filter(vehicle -> vehicle.memory().isLimited())
            .sorted(Comparator.comparingDouble(MemoryLoad::holdsS))
            .toList();
  }

  static List<Finding> review(Scenario scenario) {
    MemoryLoad check = new MemoryLoad(scenario);
    double offloadPerS = fastestOffloadPerS(scenario);
    if (check.limited.isEmpty()) {
      if (offloadPerS > 0) {
        check.add(Level.NOTE, "offload_per_s does nothing, since no vehicle has a memory.");
      }
    } else if (check.holdsALook()) {
      if (offloadPerS > 0) {
        check.offloading(offloadPerS);
      } else {
        check.neverEmptied();
      }
    }
    return check.findings;
  }

  static double fastestOffloadPerS(Scenario scenario) {
    return scenario.stations().stream().mapToDouble(Site::offloadPerS).max().orElse(0);
  }

  private static double holdsS(VehicleSpec vehicle) {
    return vehicle.memory().lookingLeftS(0);
  }

  private boolean holdsALook() {
    double lookS = Margins.of(scenario).lookS();
    long small = limited.stream().filter(vehicle -> holdsS(vehicle) < lookS).count();
    if (small > 0) {
      VehicleSpec vehicle = limited.get(0);
      add(
          small == scenario.vehicles().size() ? Level.PROBLEM : Level.WARNING,
          "Memory: that of %s is full after %.1f s of looking, and one look is planned for %.1f s. Raise memory to at least %s, or lower memory_per_s.",
          vehicle.id(),
          holdsS(vehicle),
          lookS,
          Finding.roundedUp(lookS * vehicle.memory().perS()));
    }
    return small == 0;
  }

  private void offloading(double offloadPerS) {
    VehicleSpec vehicle = limited.get(0);
    double enduranceS = Margins.enduranceS(vehicle);
    double filled = vehicle.memory().after(0, enduranceS);
    double emptyS = MemorySpec.offloadS(filled, offloadPerS);
    double stayS = Math.max(enduranceS, vehicle.battery() / scenario.fastestChargePerS());
    if (emptyS > stayS) {
      add(
          Level.WARNING,
          "Memory: emptying what %s can fill in one flight takes %.0f s, longer than that flight or a charge. Raise offload_per_s to at least %s.",
          vehicle.id(),
          emptyS,
          Finding.roundedUp(filled / stayS));
    } else {
      add(
          Level.OK,
          "Memory: %s can look for %.0f s between stops, and is emptied in %.0f s.",
          vehicle.id(),
          holdsS(vehicle),
          MemorySpec.offloadS(vehicle.memory().capacity(), offloadPerS));
    }
  }

  /** Looks under crossings are made one at a time. A patrol may see all its targets at once. */
  private void neverEmptied() {
    double escortedS = 0;
    double patrolledS = 0;
    for (TargetSpec target : scenario.targets()) {
      double presentS = Math.min(target.leaveS(), scenario.durationS()) - target.enterS();
      double looks = Math.floor(Math.max(0, presentS) / (target.revisitS() + scenario.monitorS()));
      if (target.isPatrolled()) {
        patrolledS = Math.max(patrolledS, looks * scenario.monitorS());
      } else {
        escortedS += looks * scenario.monitorS();
      }
    }
    double leastS = Math.max(escortedS, patrolledS);
    double roomS = scenario.vehicles().stream().mapToDouble(MemoryLoad::holdsS).sum();
    VehicleSpec vehicle = limited.get(0);
    if (roomS < leastS) {
      add(
          Level.PROBLEM,
          "Memory: no station empties it, and the fleet holds %.0f s of looking where the revisits alone need %.0f s. Give a station offload_per_s.",
          roomS,
          leastS);
    } else if (holdsS(vehicle) < scenario.durationS()) {
      add(
          Level.WARNING,
          "Memory: no station empties it, so %s is of no more use after %.0f s of looking. Give a station offload_per_s, or raise memory to %s.",
          vehicle.id(),
          holdsS(vehicle),
          Finding.roundedUp(scenario.durationS() * vehicle.memory().perS()));
    } else {
      add(Level.OK, "Memory: it lasts the whole %s s.", Words.number(scenario.durationS()));
    }
  }

  private void add(Level level, String format, Object... values) {
    findings.add(Finding.of(level, format, values));
  }
}
