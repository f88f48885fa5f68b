package org.lomoro.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.mission.Event;
import org.lomoro.record.Audit;
import org.lomoro.record.RunObserver;
import org.lomoro.record.Summary;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.ScenarioReader;
import org.lomoro.sim.Simulation;

/** Whole missions with a camera's ids, tags, and targets that break the model. */
class RealSensingMissionTest {
  private static final String BLOCKS =
      """
      version: 1
      duration_s: 260
      monitor_s: 3
      map:
        nodes: {a: [-200, -150], b: [0, -150], c: [200, -150], d: [-200, 150], e: [0, 150],
                f: [200, 150]}
        roads: [[a, b], [b, c], [d, e], [e, f], [a, d], [b, e], [c, f]]
      depot: {x: -100, y: 0}
      stations: [{id: charger, x: 100, y: 0, charge_per_s: 1, pads: 4}]
      fleet:
        - {count: 4, max_speed_mps: 12, max_accel_mps2: 3, altitude_m: 15, battery: 100,
           drain_per_s: 0.08, reserve: 10, sensor_range_m: 40, max_targets: 4}
      airspace: {separation_m: 3}
      planner: {trigger_horizon_s: 70}
      targets: [{speed_mps: [1, 2], %s}]
      sensing: {miss_rate: 0.02, %s}
      """;

  private final List<Event> events = new ArrayList<>();

  private Summary fly(String targets, String sensing) {
    Scenario scenario = ScenarioReader.parse(BLOCKS.formatted(targets, sensing), Path.of(""));
    Audit audit = new Audit(scenario);
    RunObserver listener =
        new RunObserver() {
          @Override
          public void event(Event event) {
            events.add(event);
          }
        };
    Simulation simulation = new Simulation(scenario, RunObserver.all(audit, listener));
    while (!simulation.finished()) {
      simulation.step();
    }
    assertThat(audit.violations().unsafe()).isZero();
    assertThat(events).noneMatch(event -> event.kind() == Event.Kind.PLAN_REJECTED);
    return audit.summary();
  }

  @ParameterizedTest
  @ValueSource(strings = {"patrol", "crossings"})
  void aCamerasIdsAndFalseDetectionsCostNoLookAndStartNoTarget(String watch) {
    Summary run =
        fly(
            "count: 2, revisit_s: 100, watch: " + watch,
            "noise_m: 2, ids: per_sighting, false_per_min: 10");

    assertThat(run.misses()).isEmpty();
    assertThat(run.tracks().peak()).isEqualTo(2);
    assertThat(run.tracks().falseTracks()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"patrol", "crossings"})
  void aWalkerThatLeavesThePathKeepsItsRevisits(String watch) {
    String strays = "behaviour: {off_path_every_s: 40, off_path_m: 50, off_path_for_s: 30}";
    Summary run = fly("count: 1, revisit_s: 50, watch: " + watch + ", " + strays, "noise_m: 1");

    assertThat(run.violations().revisit()).isZero();
    assertThat(events)
        .extracting(Event::kind)
        .containsSubsequence(Event.Kind.TARGET_OFF_ROAD, Event.Kind.TARGET_ON_ROAD)
        .doesNotContain(Event.Kind.INPUT_DROPPED);
  }

  @Test
  void tagsSaveFlightAndDoNotStandInForLooks() {
    Summary untagged = fly("count: 2, revisit_s: 100, watch: patrol", "noise_m: 1");
    Summary tagged =
        fly(
            "count: 2, revisit_s: 100, watch: patrol, tag: {every_s: 10, noise_m: 5}",
            "noise_m: 1");

    assertThat(tagged.misses()).isEmpty();
    assertThat(tagged.meanAirborne()).isPositive().isLessThan(untagged.meanAirborne());
  }
}
