package org.lomoro.planner;

import java.util.List;

/**
 * A route with its times.
 *
 * @param costS the active time that it causes: its flights, and the charging that repays them
 */
public record Schedule(Route route, List<Sortie> sorties, double costS) {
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
