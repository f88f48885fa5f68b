package org.lomoro.coordinator.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.lomoro.coordinator.HandFedFleet;
import org.lomoro.coordinator.fleet.FleetSnapshot;
import org.lomoro.coordinator.reservations.Leases;
import org.lomoro.geo.Vec2;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.ScenarioReader;

class ResponseTimesTest {
  private static final String SLOW = "{count: 2, max_speed_mps: 4, <<: *type}";
  private static final String FAST = "{id: fast, count: 1, max_speed_mps: 20, <<: *type}";

  @Test
  void aMixedFleetsResponseDoesNotDependOnTheOrderOfItsGroups() {
    assertThat(responseS(FAST, SLOW)).isEqualTo(responseS(SLOW, FAST)).isBetween(10.0, 100.0);
  }

  /** With two slow vehicles spare at the depot, 40 m from a target at 1.5 m/s. */
  private static double responseS(String first, String second) {
    Scenario scenario =
        ScenarioReader.parse(
            """
            version: 1
            duration_s: 100
            monitor_s: 2
            map: {nodes: {a: [0, 40], b: [90, 40]}, roads: [[a, b]]}
            depot: {x: 0, y: 0}
            stations: [{x: 9, y: 0, charge_per_s: 1}]
            fleet:
              - &type {count: 0, max_speed_mps: 1, max_accel_mps2: 2, altitude_m: 0, battery: 100,
                       drain_per_s: 1, reserve: 5, sensor_range_m: 5, max_targets: 2}
              - %s
              - %s
            targets: []
            planner: {trigger_horizon_s: 200}
            """
                .formatted(first, second),
            Path.of("."));
    HandFedFleet hand = new HandFedFleet(scenario);
    scenario.vehicles().stream()
        .filter(spec -> !spec.id().equals("fast"))
        .forEach(spec -> hand.hear(spec.id(), report -> report));
    FleetSnapshot fleet = hand.fleet.snapshot(true, 0);
    return new ResponseTimes(scenario, hand.margins, fleet, Leases.of(fleet))
        .responseS(new Vec2(0, 40), 1.5);
  }
}
