package org.lomoro.record;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Measures the distances between vehicles in the air, by a sweep from west to east. */
final class SeparationAudit {
  private final double separationM;
  private final Findings findings;
  private Set<Set<String>> tooClose = Set.of();
  private double leastM = Double.POSITIVE_INFINITY;

  SeparationAudit(double separationM, Findings findings) {
    this.separationM = separationM;
    this.findings = findings;
  }

  void frame(double nowS, List<Frame.VehicleTruth> vehicles) {
    if (separationM == 0 && leastM == 0) {
      return;
    }
    List<Frame.VehicleTruth> flying = new ArrayList<>();
    for (Frame.VehicleTruth vehicle : vehicles) {
      if (vehicle.state().airborne() && vehicle.position().isFinite()) {
        flying.add(vehicle);
      }
    }
    flying.sort(Comparator.comparingDouble(vehicle -> vehicle.position().x()));
    Set<Set<String>> pairs = new HashSet<>();
    for (int i = 0; i < flying.size(); i++) {
      Frame.VehicleTruth one = flying.get(i);
      for (int j = i + 1; j < flying.size(); j++) {
        Frame.VehicleTruth other = flying.get(j);
        if (other.position().x() - one.position().x() >= Math.max(leastM, separationM)) {
          break;
        }
        double distanceM = one.position().distanceTo(other.position());
        leastM = Math.min(leastM, distanceM);
        if (Thousandths.round(distanceM) < Thousandths.round(separationM)) {
          Set<String> pair = Set.of(one.id(), other.id());
          pairs.add(pair);
          if (!tooClose.contains(pair)) {
            findings.miss(
                new Miss(
                    Rule.SEPARATION,
                    one.id(),
                    nowS,
                    String.format(
                        Locale.ROOT,
                        "it came within %.2f m of %s, under the %.2f m required",
                        distanceM,
                        other.id(),
                        separationM)));
          }
        }
      }
    }
    tooClose = pairs;
  }

  double leastM() {
    return leastM;
  }
}
