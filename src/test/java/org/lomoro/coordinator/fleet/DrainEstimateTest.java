package org.lomoro.coordinator.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.lomoro.coordinator.ReportDraft;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.Crags;
import org.lomoro.mission.Telemetry;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.terrain.Hills;

class DrainEstimateTest {
  private static final Airspace LEVEL = new Airspace(Crags.TOWN);
  private static final VehicleSpec SPEC = Scenarios.load("town").vehicles().get(0);

  /**
   * The least and greatest factor in the second half of a hover, with the charge reported in steps.
   */
  private static double[] learnt(double factor, double step, double seconds) {
    DrainEstimate estimate = new DrainEstimate(SPEC, LEVEL, 1);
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
    DrainEstimate estimate = new DrainEstimate(SPEC, LEVEL, 1.4);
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
  void learnsInAValleyAndTakesNoClimbForAWeakBattery() {
    Scenario ramp = Hills.shaped(Crags.TOWN, p -> p.x() / 4);
    Airspace airspace = new Airspace(ramp);
    VehicleSpec spec = ramp.vehicles().get(0);
    double perS = 1.2 * (spec.hoverDrainPerS() + spec.climbEnergy(1));
    DrainEstimate estimate = new DrainEstimate(spec, airspace, 1);
    DoubleFunction<Telemetry> report =
        t -> {
          Vec2 place = new Vec2(-200 + 4 * t, 0);
          return new ReportDraft(spec)
              .at(t)
              .hovering(place.atHeight(airspace.layerZ(spec, 0, place)), 0)
              .battery(spec.battery() - perS * t)
              .build();
        };
    for (int t = 0; t < 12; t++) {
      estimate.update(report.apply(t), report.apply(t + 1));
    }
    assertThat(report.apply(12).position().z()).isNegative();
    assertThat(estimate.factor()).isCloseTo(1.2, within(0.01));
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
