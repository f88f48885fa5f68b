package org.lomoro.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lomoro.mission.FleetStatus;
import org.lomoro.record.RunObserver;
import org.lomoro.record.Summary;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;
import org.lomoro.scenario.WatchRule;
import org.lomoro.sim.Simulation;

class FollowTest {
  private static final Scenario FIELD =
      Scenarios.load("field-small").withFleetSize(6).withStationPads(6).withPlanner("follow");

  /** Its batteries last 150 s, so the run has several reliefs. */
  @ParameterizedTest
  @EnumSource(WatchRule.class)
  void oneVehicleStaysWithTheTargetAndIsRelievedUnderEitherRule(WatchRule rule) {
    Summary run = Simulation.audit(FIELD.withWatch(rule));

    assertThat(run.misses()).isEmpty();
    assertThat(run.incidents().plansRejected()).isZero();
    assertThat(run.sorties()).isGreaterThan(3);
    assertThat(run.watchedShare()).isGreaterThan(0.9);
  }

  @Test
  void theOperatorIsToldThatItFollows() {
    Simulation simulation = new Simulation(FIELD, RunObserver.NONE);
    while (simulation.timeS() < 60) {
      simulation.step();
    }

    assertThat(simulation.status().vehicles())
        .extracting(FleetStatus.VehicleView::activity)
        .contains("Looking, because target_1 is to be followed.");
  }

  @Test
  void itKeepsNoMoreInTheAirThanItsTargetsAndTheirReliefsNeed() {
    Summary run = Simulation.audit(Scenarios.load("town").withPlanner("follow").withDuration(1300));

    assertThat(run.misses()).isEmpty();
    assertThat(run.sorties()).isEqualTo(8);
    assertThat(run.meanAirborne()).isBetween(4.0, 4.5);
  }
}
