package org.lomoro.cli.setup;

import org.lomoro.mission.Airspace;
import org.lomoro.scenario.Scenario;

/** The ceiling that a number of cruising layers needs. */
final class Layers {
  private static final double UNBOUNDED_M = 1e6;

  private Layers() {}

  /** The lowest in whole metres, for a scenario that keeps separation. */
  static double ceilingFor(Scenario scenario, int wanted) {
    Airspace open = under(scenario, UNBOUNDED_M);
    int layers = Math.min(wanted, open.layers());
    double ceilingM = Math.ceil(open.altitudeM(scenario.vehicles().get(0), layers - 1));
    while (under(scenario, ceilingM).layers() < layers) {
      ceilingM++;
    }
    return ceilingM;
  }

  private static Airspace under(Scenario scenario, double ceilingM) {
    return new Airspace(scenario.withAirspace(scenario.airspace().openUnder(ceilingM)));
  }
}
