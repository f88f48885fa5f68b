package org.lomoro.coordinator.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.lomoro.coordinator.ReportDraft;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.Telemetry;
import org.lomoro.scenario.Scenarios;
import org.lomoro.scenario.VehicleSpec;

class DrainEstimateTest {
  private static final VehicleSpec SPEC = Scenarios.load("town").vehicles().get(0);

  /**
   * The least and greatest factor in the second half of a hover, with the charge reported in steps.
   */
  private static double[] learnt(double factor, double step, double seconds) {
    DrainEstimate estimate = new DrainEstimate(SPEC, 1);
    DoubleFunction<Telemetry> report =
        t ->
            new ReportDraft(SPEC)
                .at(t)
                .hovering(new Vec3(0, 0, 20), 0)
                .battery(
                    Math.floor((SPEC.battery() - factor * SPEC.hoverDrainPerS() * t) / step) * step)
                .build();
    double[] range = {Double.POSITIVE_INFINITY, 0};
    for (int tick = 0; tick < 5 * seconds; tick++) {
      estimate.update(report.apply(tick * 0.2), report.apply((tick + 1) * 0.2));
      range =
          tick < 2.5 * seconds
              ? range
              : new double[] {
                Math.min(range[0], estimate.factor()), Math.max(range[1], estimate.factor())
              };
    }
    return range;
  }

  @Test
  void learnsAWeakBatteryWithinSeconds() {
    assertThat(learnt(1.4, 1e-6, 12)).containsExactly(new double[] {1.4, 1.4}, within(0.01));
  }

  @Test
  void aNewPackBetweenTwoReportsFromTheAirTeachesNothing() {
    DrainEstimate estimate = new DrainEstimate(SPEC, 1.4);
    DoubleFunction<Telemetry> report =
        t ->
            new ReportDraft(SPEC)
                .at(t)
                .hovering(new Vec3(0, 0, 20), 0)
                .battery((t < 10 ? 0.3 : 1) * SPEC.battery() - 1.4 * SPEC.hoverDrainPerS() * t)
                .build();
    for (int t = 0; t < 12; t++) {
      estimate.update(report.apply(t), report.apply(t + 1));
    }
    assertThat(estimate.factor()).isCloseTo(1.4, within(0.01));
  }

  @Test
  void neverPlansForLessThanTheModel() {
    assertThat(learnt(0.7, 1e-6, 60)).containsExactly(1, 1);
  }

  @Test
  void isSteadyWhenChargeComesInWholePercent() {
    assertThat(learnt(1.4, 1, 400)).containsExactly(new double[] {1.4, 1.4}, within(0.15));
  }
}
