package org.lomoro.scenario;

import java.util.List;
import org.lomoro.input.Fields;
import org.lomoro.input.Value;

/** Reads separation, the ceiling, the fences and the allowances. */
final class AirspaceReader {
  /** A vehicle this near to a place counts as there, so it cannot be held to less. */
  private static final double LEAST_ALLOWANCE_M = 0.5;

  private static final double MOST_ALLOWANCE_M = 50;
  private static final double MOST_GUST_MPS = 100;
  private static final double MOST_CLEARANCE_M = 500;

  private AirspaceReader() {}

  /** Without the zones of any files, which {@link FenceFileReader} adds. */
  static AirspaceSpec read(Value value, Places places) {
    Fields fields = Section.AIRSPACE.of(value);
    double separationM = fields.number("separation_m", 0, 100, 0);
    double ceilingM = fields.number("ceiling_m", 2, 10_000, 120);
    return new AirspaceSpec(separationM, ceilingM, List.of(), List.of())
        .withFences(FenceReader.read(fields, places), ceilingM, List.of())
        .withAllowances(
            allowanceM(fields, "horizontal_allowance_m"),
            allowanceM(fields, "vertical_allowance_m"))
        .withGust(fields.number("gust_mps", 0, MOST_GUST_MPS, AirspaceSpec.DEFAULT_GUST_MPS))
        .withClearance(
            fields.number("clearance_m", 0, MOST_CLEARANCE_M, AirspaceSpec.DEFAULT_CLEARANCE_M));
  }

  private static double allowanceM(Fields fields, String key) {
    return fields.number(
        key, LEAST_ALLOWANCE_M, MOST_ALLOWANCE_M, AirspaceSpec.DEFAULT_ALLOWANCE_M);
  }
}
