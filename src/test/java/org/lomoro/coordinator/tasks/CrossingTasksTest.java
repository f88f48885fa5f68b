package org.lomoro.coordinator.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lomoro.planner.Margins;
import org.lomoro.roads.Lane;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;

class CrossingTasksTest {
  @Test
  void anEscortDoesNotGrowOnceItsCrossingIsNear() {
    Scenario town = Scenarios.load("town");
    CrossingTasks tasks =
        new CrossingTasks(new Escort(town.roads(), Margins.of(town)), new LongLook());
    List<Lane> lanes = town.roads().lanes();

    assertThat(tasks.steadyResponseS(lanes.get(0), 40, false)).isEqualTo(40);
    assertThat(tasks.steadyResponseS(lanes.get(0), 50, false)).isEqualTo(50);
    assertThat(tasks.steadyResponseS(lanes.get(0), 90, true)).isEqualTo(50);
    assertThat(tasks.steadyResponseS(lanes.get(1), 90, true)).isEqualTo(90);
  }
}
