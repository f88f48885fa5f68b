package org.lomoro.tracking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.TargetEntry;
import org.lomoro.roads.Lane;
import org.lomoro.roads.LanesAhead;
import org.lomoro.roads.RoadNetwork;

class ForecasterTest {
  private final RoadNetwork roads = Maps.cross(200);
  private final MotionModel motionModel =
      MotionModel.of(new TargetEntry("t", 0, Vec2.ZERO, Vec2.ZERO, 0, 1, 2, 0, 80));
  private final Lane inward = Maps.lane(roads, "west", "centre");

  /** The target is 120 m from the junction at 1.2 m/s, and a rival has it at 2 m/s. */
  @ParameterizedTest
  @CsvSource({"0.0001, 90, 100", "0.01, 55, 62"})
  void onlyAFirmHypothesisBringsACrossingForward(double weight, double leastS, double mostS) {
    Estimate slow = new Estimate(0, List.of(going(1.2, 1)), 0, 0);
    Forecaster forecaster =
        new Forecaster(new LanesAhead(roads), motionModel, Chase.Setup.FIELD.sensing(), slow);

    forecaster.advance(
        slow.with(0.2, List.of(going(1.2, 1 - weight), going(2, weight))), 0.2, true);

    assertThat(forecaster.forecast().crossing().orElseThrow().earliestS()).isBetween(leastS, mostS);
  }

  private Hypothesis going(double speedMps, double weight) {
    return new Hypothesis(
        inward, new LaneGaussian(80, speedMps, 0.1, 0, 1e-4), weight, Hypothesis.MOVING, List.of());
  }
}
