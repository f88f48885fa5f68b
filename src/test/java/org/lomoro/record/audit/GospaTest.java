package org.lomoro.record.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;

class GospaTest {
  private static final double CUT_OFF_M = 10;

  @Test
  void aMissedTargetAndAFalseTrackEachCostHalfTheCutOff() {
    List<Vec2> truths = List.of(Vec2.ZERO, new Vec2(100, 0));
    List<Vec2> tracks = List.of(new Vec2(3, 0), new Vec2(0, 4), new Vec2(50, 0));
    assertThat(Gospa.distanceM(truths, tracks, CUT_OFF_M)).isEqualTo(3 + 3 * CUT_OFF_M / 2);
  }

  @Test
  void agreesWithTryingEveryPairing() {
    for (int seed = 0; seed < 500; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      List<Vec2> truths = scatter(random);
      List<Vec2> tracks = scatter(random);
      assertThat(Gospa.distanceM(truths, tracks, CUT_OFF_M))
          .as("seed %d", seed)
          .isCloseTo(exhaustive(truths, tracks), within(1e-9));
    }
  }

  /** On a grid, so that there are ties. */
  private static List<Vec2> scatter(SplittableRandom random) {
    return Stream.generate(() -> new Vec2(random.nextInt(20), random.nextInt(8)))
        .limit(random.nextInt(7))
        .toList();
  }

  private static double exhaustive(List<Vec2> truths, List<Vec2> tracks) {
    if (truths.isEmpty()) {
      return tracks.size() * CUT_OFF_M / 2;
    }
    List<Vec2> rest = truths.subList(1, truths.size());
    double least = CUT_OFF_M / 2 + exhaustive(rest, tracks);
    for (int i = 0; i < tracks.size(); i++) {
      List<Vec2> others = new ArrayList<>(tracks);
      least =
          Math.min(least, others.remove(i).distanceTo(truths.get(0)) + exhaustive(rest, others));
    }
    return least;
  }
}
