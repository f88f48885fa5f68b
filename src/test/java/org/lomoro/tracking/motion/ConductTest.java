package org.lomoro.tracking.motion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Covariance;
import org.lomoro.roads.Road;
import org.lomoro.roads.RoadNetwork;

class ConductTest {
  /** A one-way loop with two sharp corners, which starts eastwards. */
  private static final Polyline LOOP =
      new Polyline(List.of(Vec2.ZERO, new Vec2(400, 0), new Vec2(200, 90), Vec2.ZERO));

  private static final RoadNetwork ROADS = new RoadNetwork(List.of(new Road("a", "a", LOOP, true)));

  private static Conduct watched(
      DoubleFunction<Vec2> truth, double forS, double noiseM, double topMps) {
    Conduct conduct = new Conduct(ROADS, 40, topMps);
    SplittableRandom random = new SplittableRandom(1);
    for (int step = 0; step < 5 * forS; step++) {
      Vec2 noise = new Vec2(random.nextGaussian(), random.nextGaussian()).times(noiseM);
      conduct.see(step / 5.0, truth.apply(step / 5.0).plus(noise), Covariance.round(noiseM));
    }
    return conduct;
  }

  @ParameterizedTest
  @CsvSource({"0, 2", "2, 2", "15, 2", "0, 15", "5, 15"})
  void anHourOfStatedNoiseMakesNoTargetWayward(double noiseM, double speedMps) {
    DoubleFunction<Vec2> truth = t -> LOOP.at(speedMps * t % LOOP.lengthM());
    assertThat(watched(truth, 3600, noiseM, speedMps).isWayward()).isFalse();
  }

  @Test
  void oneThatKeepsToThePavementIsWaywardAndOnTheRoad() {
    Conduct conduct = watched(t -> new Vec2(100 + t, -7), 60, 1, 2);
    assertThat(conduct.isWayward()).isTrue();
    assertThat(conduct.isOffRoad()).isFalse();
    assertThat(conduct.asideM()).isBetween(6.0, 8.0);
  }

  @Test
  void oneThatGoesAgainstAOneWayRoadIsOffTheMap() {
    assertThat(watched(t -> new Vec2(300 - 1.5 * t, 0), 15, 1, 2).isOffRoad()).isTrue();
    assertThat(watched(t -> new Vec2(300, 0), 600, 1, 2).isOffRoad()).as("standing").isFalse();
  }
}
