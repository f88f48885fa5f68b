package org.lomoro.record.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.lomoro.input.Internal;
import org.lomoro.record.log.Thousandths;
import org.lomoro.record.log.TrueStates;

/** Measures the distances between vehicles in the air, by a sweep from west to east. */
@Internal
public final class SeparationAudit {
  private final double separationM;
  private final Breaches breaches;
  private Set<Set<String>> tooClose = Set.of();
  private double leastM = Double.POSITIVE_INFINITY;

  public SeparationAudit(double separationM, Breaches breaches) {
    this.separationM = separationM;
    this.breaches = breaches;
  }

  public void frame(double nowS, List<? extends TrueStates.OfVehicle> vehicles) {
    if (separationM == 0 && leastM == 0) {
      return;
    }
    List<TrueStates.OfVehicle> flying = new ArrayList<>();
    for (TrueStates.OfVehicle vehicle : vehicles) {
      if (vehicle.state().airborne() && vehicle.position().isFinite()) {
        flying.add(vehicle);
      }
    }
    flying.sort(Comparator.comparingDouble(vehicle -> vehicle.position().x()));
    Set<Set<String>> pairs = new HashSet<>();
    for (int i = 0; i < flying.size(); i++) {
      TrueStates.OfVehicle one = flying.get(i);
      for (int j = i + 1; j < flying.size(); j++) {
        TrueStates.OfVehicle other = flying.get(j);
        if (other.position().x() - one.position().x() >= Math.max(leastM, separationM)) {
          break;
        }
        double distanceM = one.position().distanceTo(other.position());
        leastM = Math.min(leastM, distanceM);
        if (Thousandths.round(distanceM) < Thousandths.round(separationM)) {
          Set<String> pair = Set.of(one.id(), other.id());
          pairs.add(pair);
          if (!tooClose.contains(pair)) {
            breaches.add(
                one.id(),
                nowS,
                String.format(
                    Locale.ROOT,
                    "it came within %.2f m of %s, under the %.2f m required",
                    distanceM,
                    other.id(),
                    separationM));
          }
        }
      }
    }
    tooClose = pairs;
  }

  public double leastM() {
    return leastM;
  }
}
