package org.lomoro.mission;

import java.util.DoubleSummaryStatistics;
import org.lomoro.scenario.AirspaceSpec;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;

/**
 * How layers stack between the flight surface and the ceiling. docs/guarantees.md has the argument.
 *
 * @param floorM the least height above the surface at which a vehicle cruises
 * @param firstM the greatest that layer 0 holds: without separation, each keeps its own altitude
 */
record Headroom(
    double floorM,
    double firstM,
    double ceilingM,
    double separationM,
    double horizontalM,
    double verticalM,
    double clearanceM) {
  static final int MOST_LAYERS = 1000;

  /** A layer that touches its limit but for rounding still fits. */
  private static final double ROUNDING_M = 1e-9;

  static Headroom of(Scenario scenario) {
    AirspaceSpec spec = scenario.airspace();
    double mostM = spec.ceilingM() - spec.verticalAllowanceM();
    DoubleSummaryStatistics altitudes =
        scenario.vehicles().stream().mapToDouble(VehicleSpec::altitudeM).summaryStatistics();
    return new Headroom(
        Math.min(mostM, altitudes.getMin()),
        Math.min(mostM, spec.separationM() > 0 ? altitudes.getMin() : altitudes.getMax()),
        spec.ceilingM(),
        spec.separationM(),
        spec.horizontalAllowanceM(),
        spec.verticalAllowanceM(),
        spec.clearanceM());
  }

  /** How far a vehicle may be above or below its layer, at the place where it truly is. */
  double bandM(double slope) {
    return verticalM + slope * horizontalM;
  }

  /** From one layer to the next, straight up. On a slope the shortest way between them leans. */
  double pitchM(double slope) {
    return separationM * Math.sqrt(1 + slope * slope) + 2 * bandM(slope);
  }

  /** How far the surface must be above a solid's top; below it, if this is negative. */
  double overSolidM(double slope) {
    return clearanceM + bandM(slope) - floorM;
  }

  /** The layers that fit where the surface is this far above the ground; 0 if none does. */
  int layers(double liftM, double slope) {
    double roomM = ceilingM - bandM(slope) - liftM - firstM + ROUNDING_M;
    if (roomM < 0) {
      return 0;
    }
    return separationM > 0 ? (int) Math.min(MOST_LAYERS, 1 + roomM / pitchM(slope)) : 1;
  }
}
