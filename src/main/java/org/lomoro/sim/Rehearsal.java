package org.lomoro.sim;

import org.lomoro.scenario.Motion;
import org.lomoro.scenario.Scenario;

/**
 * Nothing outside can report to the embedded simulator, so modelled targets stand in for outside
 * ones there. A field scenario can then be tried and sized as it is.
 */
final class Rehearsal {
  private Rehearsal() {}

  static Scenario of(Scenario scenario) {
    return scenario
        .withSensing(scenario.sensing().withOutside(false))
        .withTargets(
            scenario.targets().stream()
                .map(target -> target.isOutside() ? target.withMotion(Motion.MODELLED) : target)
                .toList());
  }
}
