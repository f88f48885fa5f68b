package org.lomoro.cli.setup;

import org.lomoro.mission.Airspace;
import org.lomoro.scenario.Scenario;

/** The ceiling that a number of cruising layers needs. */
final class Layers {
  private static final double UNBOUNDED_M = 1e6;
  private static final double STEP_M = 10;
  private static final int MOST_FITS = 4;

  private Layers() {}

  /**
   * The lowest in whole metres, for a scenario that keeps separation. Over a landscape it is in
   * tens, and no lower than the usual one.
   */
  static double ceilingFor(Scenario scenario, int wanted) {
    if (!scenario.landscape().isLevel()) {
      return overLandscape(scenario, wanted);
    }
    Airspace open = under(scenario, UNBOUNDED_M);
    int layers = Math.min(wanted, open.layers());
    double ceilingM = Math.ceil(open.altitudeM(scenario.vehicles().get(0), layers - 1));
    while (under(scenario, ceilingM).layers() < layers) {
      ceilingM++;
    }
    return ceilingM;
  }

  /** Each ceiling has a surface of its own, which is slow to fit, so this goes up by layers. */
  private static double overLandscape(Scenario scenario, int wanted) {
    double ceilingM = SettingConflicts.USUAL_CEILING_M;
    for (int fit = 0; fit < MOST_FITS; fit++) {
      Airspace tried = under(scenario, ceilingM);
      if (tried.layers() >= wanted) {
        break;
      }
      ceilingM += STEP_M * Math.ceil((wanted - tried.layers()) * tried.layerPitchM() / STEP_M);
    }
    return ceilingM;
  }

  private static Airspace under(Scenario scenario, double ceilingM) {
    return new Airspace(scenario.withAirspace(scenario.airspace().openUnder(ceilingM)));
  }
}
