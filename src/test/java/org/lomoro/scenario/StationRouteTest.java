package org.lomoro.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;

class StationRouteTest {
  /** Its legs take 15, 20 and 25 s, and a round 90 s. */
  private static final StationRoute TRIANGLE =
      new StationRoute(List.of(Vec2.ZERO, new Vec2(30, 0), new Vec2(30, 40)), 2, 10);

  @Test
  void standsThenDrivesAndGoesRoundAgain() {
    assertThat(TRIANGLE.periodS()).isEqualTo(90);
    assertThat(TRIANGLE.placeAt(10)).isEqualTo(Vec2.ZERO);
    assertThat(TRIANGLE.placeAt(105)).isEqualTo(new Vec2(10, 0));
    assertThat(TRIANGLE.velocityAt(40)).isEqualTo(new Vec2(0, 2));
    assertThat(TRIANGLE.standingAt(40)).isEmpty();
    assertThat(TRIANGLE.spellFrom(130))
        .isEqualTo(new StationRoute.Spell(5, 2, new Vec2(30, 40), 145, 155));
  }

  @Test
  void aReportShowsTheLeastChangeOfDelayThatExplainsIt() {
    assertThat(TRIANGLE.delayShownBy(new Vec2(30, 0), 30, 1)).hasValue(0);
    assertThat(TRIANGLE.delayShownBy(new Vec2(30, 0), 42, 1)).hasValue(7);
    assertThat(TRIANGLE.delayShownBy(new Vec2(10, 0.5), 12, 1)).hasValue(-3);
    assertThat(TRIANGLE.withDelay(85).delayShownBy(new Vec2(10, 0), 110, 1)).hasValue(95);
    assertThat(TRIANGLE.delayShownBy(new Vec2(10, -5), 15, 1)).isEmpty();
  }

  @Test
  void anyRouteKeepsItsSpeedAndItsStandsAndExplainsItsOwnPlaces() {
    for (int seed = 0; seed < 200; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      List<Vec2> stops =
          Stream.generate(() -> new Vec2(random.nextDouble(500), random.nextDouble(500)))
              .limit(random.nextInt(2, 7))
              .toList();
      double stopS = random.nextBoolean() ? 0 : random.nextDouble(60);
      StationRoute route =
          new StationRoute(stops, random.nextDouble(0.5, 8), stopS, random.nextDouble(-500, 500));
      double timeS = random.nextDouble(1e5);
      StationRoute.Spell spell = route.spellFrom(timeS);

      assertThat(route.placeAt(timeS).distanceTo(route.placeAt(timeS + 20)))
          .as("seed %d", seed)
          .isLessThan(20 * route.speedMps() + 1e-6);
      assertThat(spell.untilS()).as("seed %d", seed).isGreaterThanOrEqualTo(timeS);
      assertThat(route.standingAt(spell.fromS())).as("seed %d", seed).contains(spell);
      assertThat(route.standingAt(spell.untilS())).as("seed %d", seed).contains(spell);
      assertThat(route.delayShownBy(route.placeAt(timeS), timeS, 2).orElseThrow())
          .as("seed %d", seed)
          .isCloseTo(route.delayS(), within(1e-6));
    }
  }
}
