package org.lomoro.tracking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.TargetEntry;
import org.lomoro.roads.Lane;
import org.lomoro.roads.LanesAhead;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.tracking.Hypothesis.Passage;

class RoadFilterTest {
  private final RoadNetwork roads = Maps.cross(200);
  private final LanesAhead lanesAhead = new LanesAhead(roads);
  private final MotionModel motionModel =
      MotionModel.of(new TargetEntry("t", 0, Vec2.ZERO, Vec2.ZERO, 0, 1, 2, 0, 80));
  private final RoadFilter filter =
      new RoadFilter(lanesAhead, motionModel, Chase.Setup.FIELD.sensing());
  private final Lane inward = Maps.lane(roads, "west", "centre");

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.999})
  void anOldCrossingIsForgottenOnceEveryHypothesisIsOnOneRoad(double weight) {
    List<Passage> old = List.of(new Passage(Maps.lane(roads, "north", "centre"), 3, 4));
    Hypothesis remembering = at(inward, 50, weight, old);
    Hypothesis plain = at(inward, 50, 1 - weight, List.of());
    Estimate prior = new Estimate(200, MixtureReduction.reduce(List.of(remembering, plain)), 0, 0);

    ForecastEnvelope outlook =
        new ForecastEnvelope(
            filter.update(prior, 200.2, new Vec2(-149.7, 0)), lanesAhead, motionModel);

    assertThat(outlook.crossing()).isFalse();
    assertThat(outlook.window().orElseThrow().earliestS()).isBetween(270.0, 276.0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.999})
  void aCrossingStaysWhileTheTargetMayStillBeShortOfIt(double weight) {
    List<Passage> fresh = List.of(new Passage(inward, 199, 200));
    Hypothesis past = at(Maps.lane(roads, "centre", "east"), 1, weight, fresh);
    Hypothesis before = at(inward, 198, 1 - weight, List.of());
    Estimate prior = new Estimate(200, MixtureReduction.reduce(List.of(past, before)), 0, 0);

    ForecastEnvelope outlook =
        new ForecastEnvelope(filter.update(prior, 200.2, Vec2.ZERO), lanesAhead, motionModel);

    assertThat(outlook.crossing()).isTrue();
    assertThat(outlook.window().orElseThrow().earliestS()).isEqualTo(199);
  }

  @Test
  void aTargetIsNeverTakenToRunBackwardsDownTheOppositeRoad() {
    DetectionModel exact = new DetectionModel(0.2, 5e-4, 0, 0, 40, true);
    RoadFilter sharp = new RoadFilter(lanesAhead, motionModel, exact);
    List<Passage> fresh = List.of(new Passage(inward, 199, 200));
    Lane south = Maps.lane(roads, "centre", "south");
    Estimate estimate =
        new Estimate(
            200,
            MixtureReduction.reduce(
                List.of(
                    at(Maps.lane(roads, "centre", "north"), 0, 0.5, fresh),
                    at(south, 0, 0.5, fresh))),
            0,
            0);

    estimate = sharp.update(estimate, 200.2, south.shape().at(0.3));

    assertThat(estimate.credible()).allMatch(one -> one.lane().equals(south));
  }

  private Hypothesis at(Lane lane, double offsetM, double weight, List<Passage> passages) {
    return new Hypothesis(
        lane, motionModel.motionAt(offsetM, 0.5), weight, Hypothesis.MOVING, passages);
  }
}
