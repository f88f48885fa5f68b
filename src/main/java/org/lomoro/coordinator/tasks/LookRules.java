package org.lomoro.coordinator.tasks;

import org.lomoro.geo.Box;
import org.lomoro.mission.Lookouts;
import org.lomoro.mission.RoadSweep;
import org.lomoro.planner.Margins;
import org.lomoro.scenario.Scenario;

/**
 * What the timing of every look in a mission depends on.
 *
 * @param horizonS T_h
 * @param dwells whether a vehicle with time in hand spends it over its target
 */
record LookRules(
    Margins margins,
    double horizonS,
    boolean noisy,
    boolean dwells,
    RoadSweep sweep,
    Box roads,
    Lookouts lookouts) {
  static LookRules of(Scenario scenario, Margins margins, Lookouts lookouts, boolean mayDwell) {
    boolean noisy = scenario.sensing().noiseM() > 0;
    double horizonS = scenario.planner().triggerHorizonS();
    Box roads = scenario.roads().bounds();
    return new LookRules(
        margins, horizonS, noisy, mayDwell && noisy, RoadSweep.of(scenario), roads, lookouts);
  }
}
