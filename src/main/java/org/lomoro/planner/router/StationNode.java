package org.lomoro.planner.router;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.lomoro.input.Internal;
import org.lomoro.scenario.Replenishment;

/**
 * What the router knows of a station.
 *
 * @param beginsS when a vehicle that lands at a time is first served; it never decreases
 * @param offloadPerS 0 if it takes no memory
 * @param calls empty if it stays put
 */
@Internal
public record StationNode(
    Replenishment replenishment,
    DoubleUnaryOperator beginsS,
    double offloadPerS,
    Optional<Calls> calls) {

  /** One that stays put, serves at once and takes no memory. */
  public static StationNode of(Replenishment replenishment) {
    return new StationNode(replenishment, DoubleUnaryOperator.identity(), 0, Optional.empty());
  }

  /** A charging node of section III-B1: how long it takes, and what a vehicle leaves it with. */
  record Stay(double forS, double used, double stored) {}

  /**
   * The stays that give each level of charge and each level of memory. None is shorter than a swap,
   * or goes on once both are restored. Each gives both resources, and their lengths are otherwise
   * the same for every label, which keeps dominance exact.
   */
  List<Stay> stays(double used, double stored, Router.Settings settings) {
    List<Stay> stays = new ArrayList<>();
    double swapS = replenishment.isAllOrNothing() ? replenishment.stayS(settings.capacity()) : 0;
    double emptyS = offloadPerS > 0 ? stored / offloadPerS : 0;
    double fullS = replenishment.isAvailable() ? Math.max(swapS, replenishment.stayS(used)) : 0;
    for (int level = 1; replenishment.isAvailable() && level <= settings.levels(); level++) {
      double amount = settings.capacity() * level / settings.levels();
      double gain = swapS > 0 ? used : Math.min(used, amount);
      double forS = Math.min(replenishment.stayS(amount), Math.max(fullS, emptyS));
      stays.add(stay(forS, used - gain, stored));
      if (swapS > 0 || gain == used && forS >= emptyS) {
        break;
      }
    }
    for (int level = 1; emptyS > 0 && level <= settings.levels(); level++) {
      double levelS = settings.memory() * level / settings.levels() / offloadPerS;
      double forS = Math.max(swapS, Math.min(levelS, Math.max(fullS, emptyS)));
      double charge =
          replenishment.chargeAfter(settings.capacity() - used, settings.capacity(), forS);
      stays.add(stay(forS, settings.capacity() - charge, stored));
    }
    return stays;
  }

  private Stay stay(double forS, double usedAfter, double storedBefore) {
    return new Stay(forS, usedAfter, Math.max(0, storedBefore - offloadPerS * forS));
  }
}
