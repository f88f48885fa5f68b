package org.lomoro.coordinator;

import org.lomoro.mission.Telemetry;
import org.lomoro.scenario.VehicleSpec;

/**
 * Learns how much faster than its model a vehicle drains, from the last half minute or so of
 * flight.
 */
final class DrainEstimate {
  private static final double MEMORY_S = 15;
  private static final double LONGEST_STEP_S = 3;
  private static final double LEAST_EVIDENCE_S = 4;

  /** An autopilot reports charge in whole percent, so evidence must span a few of its steps. */
  private static final double STEPS_REMEMBERED = 5;

  private final VehicleSpec spec;
  private double drained;
  private double modelled;
  private double largestStep;
  private double factor = 1;

  DrainEstimate(VehicleSpec spec) {
    this.spec = spec;
  }

  void update(Telemetry before, Telemetry after) {
    double stepS = after.timeS() - before.timeS();
    double drop = before.battery() - after.battery();
    if (!drains(before)
        || !drains(after)
        || stepS <= 0
        || stepS > LONGEST_STEP_S
        || Double.isNaN(drop)) {
      return;
    }
    double perS = spec.drainPerS(before.velocity().plus(after.velocity()).xy().norm() / 2);
    largestStep = Math.max(largestStep, Math.min(0.02 * spec.battery(), drop - 3 * perS * stepS));
    double memoryS = Math.max(MEMORY_S, STEPS_REMEMBERED * largestStep / perS);
    double kept = Math.exp(-stepS / memoryS);
    drained = drained * kept + drop;
    modelled = modelled * kept + perS * stepS;
    if (modelled >= Math.max(LEAST_EVIDENCE_S * perS, 0.6 * STEPS_REMEMBERED * largestStep)) {
      // A vehicle that does better than its model is still planned by the model.
      double ratio = drained / modelled;
      factor = ratio < 1.01 ? 1 : ratio;
    }
  }

  private boolean drains(Telemetry report) {
    return report.state().airborne()
        && !spec.freeWaiting()
        && (spec.altitudeM() == 0 || report.position().z() > 1);
  }

  double factor() {
    return factor;
  }

  void restore(double savedFactor) {
    factor = savedFactor;
  }
}
