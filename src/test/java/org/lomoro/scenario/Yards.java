package org.lomoro.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;

/** A square of roads with one station and three vehicles, as text to vary. */
public final class Yards {
  private static final String TEXT =
      """
      version: 1
      duration_s: 600
      monitor_s: 2
      map:
        nodes: {a: [0, 0], b: [200, 0], c: [200, 200], d: [0, 200]}
        roads: [[a, b, c, d, a], [a, c]]
      depot: {x: 40, y: 140}
      stations:
        - {id: van, x: 100, y: 40, STATION}
      fleet:
        - {count: 3, max_speed_mps: 10, max_accel_mps2: 4, altitude_m: 0, battery: 100, reserve: 10,
           drain_per_s: 0.2, sensor_range_m: 20, max_targets: 4}
      targets:
        - {speed_mps: 1, revisit_s: 100, start: [50, 0]}
      planner: {trigger_horizon_s: 60}
      """;

  private Yards() {}

  /** The text with these keys for the station, and each given text replaced by the one after it. */
  public static String text(String station, String... replacements) {
    String text = TEXT.replace("STATION", station);
    for (int i = 0; i < replacements.length; i += 2) {
      assertThat(text).contains(replacements[i]);
      text = text.replace(replacements[i], replacements[i + 1]);
    }
    return text;
  }

  public static Scenario of(String station, String... replacements) {
    return ScenarioReader.parse(text(station, replacements), Path.of(""));
  }
}
