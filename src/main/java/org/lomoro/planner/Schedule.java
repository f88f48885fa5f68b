package org.lomoro.planner;

import java.util.List;

/**
 * A route with its times.
 *
 * @param costS the active time that it causes: its flights, and the charging that repays them
 * @param patrol what its one sortie passes over, if it is a patrol
 */
public record Schedule(Route route, List<Sortie> sorties, double costS, PatrolRoute patrol) {
  /** A schedule that is no patrol. */
  public Schedule(Route route, List<Sortie> sorties, double costS) {
    this(route, sorties, costS, PatrolRoute.NONE);
  }

  /** Whether the vehicle has nothing to do but land, or stay on the ground. */
  public boolean isIdle() {
    return route.stops().isEmpty() && patrol.isEmpty();
  }

  public List<Visit> visits() {
    return sorties.stream().flatMap(sortie -> sortie.visits().stream()).toList();
  }

  /** When the vehicle is on its last pad. */
  public double endS() {
    return sorties.isEmpty() ? route.origin().timeS() : sorties.get(sorties.size() - 1).landedS();
  }

  public double energy() {
    return sorties.stream().mapToDouble(Sortie::energy).sum();
  }
}
