package org.lomoro.cli.setup;

import java.util.List;
import org.lomoro.mission.Airspace;
import org.lomoro.scenario.AirspaceSpec;
import org.lomoro.scenario.Scenario;

/** The ceiling that a number of cruising layers needs. */
final class Layers {
  private static final double UNBOUNDED_M = 1e6;

  private Layers() {}

  /** In whole metres, for a scenario that keeps separation. */
  static double ceilingFor(Scenario scenario, int layers) {
    AirspaceSpec open =
        new AirspaceSpec(scenario.airspace().separationM(), UNBOUNDED_M, List.of(), List.of());
    return Math.ceil(
        new Airspace(scenario.withAirspace(open)).altitudeM(scenario.vehicles().get(0), layers - 1)
            + 1);
  }
}
