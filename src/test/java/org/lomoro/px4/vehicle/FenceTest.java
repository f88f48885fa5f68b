package org.lomoro.px4.vehicle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.lomoro.fences.FenceZone;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;
import org.lomoro.px4.Meadow;
import org.lomoro.scenario.AutopilotSpec;
import org.lomoro.scenario.Scenario;

class FenceTest {
  private static final String SQUARE = "[[-100, -100], [100, -100], [100, 100], [-100, 100]]";

  private static AutopilotFence fit(Scenario scenario) {
    return AutopilotFence.of(scenario, AutopilotFence.MOST_ITEMS).orElseThrow();
  }

  /** So many square zones, in rows south of the depot. */
  private static String squares(int count, double southM) {
    return IntStream.range(0, count)
        .mapToObj(i -> Meadow.ring(-80 + 20 * (i % 9), -southM - 20 * (i / 9), 4, angle -> 5))
        .toList()
        .toString();
  }

  @Test
  void aFenceThatFitsIsGivenAsItIs() {
    Scenario scenario = Meadow.fenced(1, SQUARE, squares(15, 40));
    assertThat(fit(scenario).items()).isEqualTo(64);
    assertThat(fit(scenario).shiftM()).isZero();
  }

  @Test
  void successiveUploadsDiffer() {
    Scenario scenario = Meadow.fenced(1);
    LocalFrame map = new LocalFrame(scenario.origin());
    var first = fit(scenario).polygons(map, 0).get(0).getPointsList();
    assertThat(fit(scenario).polygons(map, 1).get(0).getPointsList())
        .isNotEqualTo(first)
        .containsExactlyInAnyOrderElementsOf(first);
  }

  @Test
  void aSimplifiedFenceAllowsNothingForbiddenAndAllThatIsFlown() {
    for (long seed = 1; seed <= 12; seed++) {
      Random random = new Random(seed);
      double lobeM = 6 * random.nextDouble();
      int lobes = 2 + random.nextInt(3);
      String keepIn =
          Meadow.ring(
              0,
              0,
              70 + random.nextInt(400),
              a -> 90 + lobeM * Math.sin(lobes * a) + 0.1 * random.nextDouble());
      double zoneM = 4 + 8 * random.nextDouble();
      String zone = Meadow.ring(-30, -50, 8 + random.nextInt(90), a -> zoneM + Math.cos(2 * a));
      Scenario scenario = Meadow.fenced(1, keepIn, "[" + zone + "]");
      List<FenceZone> stated = scenario.airspace().zones();

      AutopilotFence fence = fit(scenario);

      assertThat(fence.items()).as("seed %d", seed).isLessThanOrEqualTo(64);
      List<Vec2> corners = new ArrayList<>();
      stated.forEach(each -> corners.addAll(each.corners()));
      for (Vec2 corner : corners) {
        Vec2 place = corner.plus(new Vec2(random.nextGaussian(), random.nextGaussian()));
        Geometry point = FenceZone.hull(List.of(place));
        boolean allowed = stated.stream().allMatch(each -> each.allows(point));
        double fromEdgeM =
            stated.stream()
                .mapToDouble(z -> z.shape().getBoundary().distance(point))
                .min()
                .orElseThrow();
        if (fromEdgeM > (allowed ? 1.5 * AutopilotFence.MOST_SHIFT_M : 0.002)) {
          assertThat(fence.allows(place)).as("seed %d at %s", seed, place).isEqualTo(allowed);
        }
      }
    }
  }

  @Test
  void aFenceFarFromTheWorkMayMoveFurther() {
    AutopilotFence fence = fit(Meadow.fenced(1, Meadow.ring(0, 0, 720, angle -> 5000), "[]"));
    assertThat(fence.shiftM()).isBetween(2.0, 16.0);
    assertThat(fence.allows(new Vec2(3536, 3536))).isFalse();
    assertThat(fence.allows(new Vec2(0, 4980))).isTrue();
  }

  @Test
  void zonesOutsideTheKeepInPolygonTakeNoRoom() {
    assertThat(fit(Meadow.fenced(1, SQUARE, squares(30, 200))).items()).isEqualTo(4);
  }

  @Test
  void aFenceThatCannotFitIsRefusedBeforeAnythingStarts() {
    Scenario scenario = Meadow.fenced(1, SQUARE, squares(25, 40));
    Precautions options = new Precautions(new AutopilotSpec("udp://:14540", 1), true, false, false);
    assertThatThrownBy(() -> new Preflight(scenario, scenario.vehicles().get(0), options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("104 corners, and PX4 holds 64");
  }
}
