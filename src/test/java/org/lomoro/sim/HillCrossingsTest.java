package org.lomoro.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.record.Summary;
import org.lomoro.scenario.DrainCurve;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;
import org.lomoro.terrain.Hills;

/** Whole missions on hills, where a plan that forgot a slope would be late or short of charge. */
class HillCrossingsTest {
  /** Five minutes of flight, so that four vehicles can keep one over the target. */
  private static final DrainCurve DRAIN =
      new DrainCurve(List.of(new DrainCurve.Row(0, 0.27), new DrainCurve.Row(6, 0.3)), 0.6);

  private static final Scenario FIELD = Scenarios.load("field-small");
  private static final Scenario HILLS =
      Hills.shaped(
              FIELD.withVehicles(FIELD.vehicles().stream().map(v -> v.withDrain(DRAIN)).toList()),
              p -> 12 * Math.sin(p.x() / 50) + p.y() / 8)
          .withDuration(300);

  @ParameterizedTest
  @ValueSource(strings = {"refined", "paper", "follow"})
  void seesEveryCrossingWithPlansThatItsVehiclesKeep(String planner) {
    Summary summary = Simulation.audit(HILLS.withPlanner(planner));

    assertThat(summary.misses()).isEmpty();
    assertThat(summary.success()).isTrue();
    assertThat(summary.crossings().met()).isPositive();
    assertThat(summary.incidents().plansRejected()).isZero();
    assertThat(summary.incidents().reserveGuards()).isZero();
    assertThat(summary.incidents().drainChanges()).isZero();
    assertThat(summary.incidents().strays()).isZero();
  }
}
