package org.lomoro.scenario;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A small field with layers 5.5 m apart, for tests of what cameras see. */
public final class CameraFields {
  private CameraFields() {}

  /** Each group is the YAML of its count, its altitude and what it sees with. */
  public static Scenario with(String... groups) {
    String rest =
        "max_speed_mps: 8, max_accel_mps2: 3, battery: 400, drain_per_s: 0.5, reserve: 10, max_targets: 1";
    return ScenarioReader.parse(
        """
        version: 1
        duration_s: 150
        monitor_s: 2
        map:
          nodes: {sw: [-60, -40], s: [0, -40], se: [60, -40], ne: [60, 40], n: [0, 40], nw: [-60, 40]}
          roads: [[s, se, ne, n, nw, sw, s], [s, n]]
        depot: {x: -30, y: 0}
        stations: [{id: charger, x: 30, y: 0, charge_per_s: 3, pads: 5}]
        targets: [{count: 3, speed_mps: 1, revisit_s: 60}]
        airspace: {separation_m: 3, ceiling_m: 60}
        planner: {trigger_horizon_s: 45}
        fleet: [%s]
        """
            .formatted(
                Stream.of(groups)
                    .map(group -> "{" + group + ", " + rest + "}")
                    .collect(Collectors.joining(", "))),
        Path.of("."));
  }
}
