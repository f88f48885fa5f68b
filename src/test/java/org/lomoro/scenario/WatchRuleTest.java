package org.lomoro.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.input.InputException;

class WatchRuleTest {
  private static Scenario withGroup(String keys) {
    return ScenarioReader.parse(
        """
        version: 1
        duration_s: 60
        monitor_s: 1
        map: {nodes: {a: [0, 0], b: [50, 0]}, roads: [[a, b]]}
        depot: {x: 0, y: 9}
        stations: [{id: s, x: 9, y: 9, charge_per_s: 1}]
        fleet:
          - {count: 1, max_speed_mps: 5, max_accel_mps2: 3, altitude_m: 0, battery: 100, drain_per_s: {hover: 0.1, cruise: 0.1}, reserve: 0, sensor_range_m: 9, max_targets: 2}
        targets:
          - {count: 1, speed_mps: 1, revisit_s: 60}
          - {count: 1, speed_mps: 1, revisit_s: 60, %s}
        """
            .formatted(keys),
        Path.of("."));
  }

  @Test
  void eachGroupHasItsOwnRulePriorityAndRisk() {
    Scenario mixed = withGroup("watch: patrol, priority: 3, risk: 0.05");
    assertThat(mixed.targets())
        .extracting(TargetSpec::watch, TargetSpec::priority, TargetSpec::risk)
        .containsExactly(
            tuple(WatchRule.CROSSINGS, 1.0, 0.002), tuple(WatchRule.PATROL, 3.0, 0.05));
    assertThat(mixed.hasPatrol()).isTrue();
    assertThat(mixed.unlistedWatch()).isEqualTo(WatchRule.CROSSINGS);
  }

  @Test
  void oneRuleForAllKeepsThePriorities() {
    Scenario all = withGroup("priority: 3").withWatch(WatchRule.PATROL);
    assertThat(all.targets())
        .allMatch(TargetSpec::isPatrolled)
        .extracting(TargetSpec::priority)
        .containsExactly(1.0, 3.0);
    assertThat(all.unlistedWatch()).isEqualTo(WatchRule.PATROL);
    assertThat(all.withWatch(WatchRule.CROSSINGS).hasPatrol()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "watch: patrols, crossings or patrol",
    "priority: 0, from 0.001 to",
    "risk: 2, to 0.5"
  })
  void refusesABadValueWithItsFix(String keys, String fix) {
    assertThatThrownBy(() -> withGroup(keys))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(fix);
  }
}
