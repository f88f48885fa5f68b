package org.lomoro.coordinator;

import java.nio.file.Path;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.ScenarioReader;

/** A small map, with batteries of six minutes and one station whose keys a test gives. */
public final class Yard {
  public static final String ROUTE =
      "route: {via: [{x: 120, y: 110}, {x: 40, y: 110}], speed_mps: 4, stop_s: 50}";

  private static final String TEXT =
      """
      version: 1
      duration_s: 1500
      monitor_s: 2
      map:
        nodes: {a: [0, 0], b: [80, 0], c: [160, 0], d: [0, 80], e: [80, 80], f: [160, 80]}
        roads: [[a, b, c], [d, e, f], [a, d], [b, e], [c, f]]
      depot: {x: 40, y: 40}
      stations: [{id: base, x: 120, y: 40, %s}]
      fleet:
        - {count: 3, max_speed_mps: 10, max_accel_mps2: 3, altitude_m: 10, battery: 100,
           drain_per_s: 0.25, reserve: 10, sensor_range_m: 25, max_targets: 4}
      targets: [{count: 2, speed_mps: [1, 2], revisit_s: 80, watch: patrol}]
      airspace: {separation_m: 3}
      planner: {trigger_horizon_s: 40}
      """;

  private Yard() {}

  /** With each text in {@code edits} replaced by the one after it. */
  public static Scenario with(String station, String... edits) {
    String text = TEXT.formatted(station);
    for (int i = 0; i < edits.length; i += 2) {
      if (!text.contains(edits[i])) {
        throw new IllegalArgumentException("the yard has no " + edits[i]);
      }
      text = text.replace(edits[i], edits[i + 1]);
    }
    return ScenarioReader.parse(text, Path.of(""));
  }
}
