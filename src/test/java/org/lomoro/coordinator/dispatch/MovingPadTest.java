package org.lomoro.coordinator.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lomoro.mission.Action;
import org.lomoro.mission.Event;
import org.lomoro.mission.Plan;
import org.lomoro.record.RunObserver;
import org.lomoro.scenario.ScenarioReader;
import org.lomoro.sim.Simulation;

class MovingPadTest {
  private static final String VAN =
      """
      version: 1
      duration_s: 320
      monitor_s: 2
      map:
        nodes: {a: [0, 0], b: [200, 0], c: [200, 200], d: [0, 200]}
        roads: [[a, b, c, d, a], [a, c]]
      depot: {x: 40, y: 140}
      stations:
        - {id: van, x: 100, y: 40, swap_s: 15, route: {via: [[40, 140], [160, 140]], speed_mps: 3}}
      fleet:
        - {count: 5, max_speed_mps: 10, max_accel_mps2: 4, altitude_m: 0, reserve: 10,
           endurance_min: 2, sensor_range_m: 20, max_targets: 4}
      targets: [{count: 3, speed_mps: 1, revisit_s: 70}]
      planner: {trigger_horizon_s: 40, effort: 0.1}
      """;

  @Test
  void aVehicleThatClosesOnAPadInMotionIsLeftToLandOnIt() {
    List<Plan> landings = new ArrayList<>();
    List<Event> swaps = new ArrayList<>();
    RunObserver log =
        new RunObserver() {
          @Override
          public void plan(Plan plan) {
            if (!plan.actions().isEmpty()
                && plan.actions().get(0) instanceof Action.Travel first
                && first.pad().startsWith("van")
                && first.endS() < plan.issuedS() + 5) {
              landings.add(plan);
            }
          }

          @Override
          public void event(Event event) {
            if (event.kind() == Event.Kind.SWAP_BEGUN) {
              swaps.add(event);
            }
          }
        };
    Simulation simulation = new Simulation(ScenarioReader.parse(VAN, Path.of("")), log);
    while (!simulation.finished()) {
      simulation.step();
    }
    assertThat(swaps).hasSizeGreaterThan(1);
    assertThat(landings)
        .as("plans sent in the last seconds")
        .hasSizeLessThanOrEqualTo(swaps.size());
  }
}
