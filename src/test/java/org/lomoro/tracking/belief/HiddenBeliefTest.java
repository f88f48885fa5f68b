package org.lomoro.tracking.belief;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.PossiblePaths;
import org.lomoro.mission.TargetEntry;
import org.lomoro.roads.Road;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.SensorModel;
import org.lomoro.sight.Streets;

class HiddenBeliefTest {
  private static final SensorModel SENSOR = new SensorModel.Disc(40);

  /** A walker that goes east along the x axis at 1 to 2 m/s. */
  private static RoadBelief walker(Scenario scenario, double x) {
    TargetEntry entry = new TargetEntry("t", 0, new Vec2(x, 0), new Vec2(1, 0), 0, 1, 2, 0, 200);
    return RoadBelief.of(BeliefModel.of(scenario), entry, Double.POSITIVE_INFINITY).orElseThrow();
  }

  private static double chance(PossiblePaths paths, double timeS, Predicate<Vec2> where) {
    return IntStream.range(0, paths.count())
        .filter(path -> where.test(paths.at(timeS, path)))
        .mapToDouble(paths::chance)
        .sum();
  }

  @Test
  void silenceBehindAWallSearchesNothingAndSilenceOverTheStreetDoes() {
    RoadBelief belief = walker(Streets.walled(Streets.cross(), 50, 250, 20), 100);
    assertThat(belief.clear(new Vec3(130, 20, 30), SENSOR, 20, 1)).isEqualTo(1);
    assertThat(belief.clear(new Vec3(130, 0, 30), SENSOR, 21, 1)).isLessThan(0.01);
  }

  @Test
  void silenceOverATunnelPutsTheTargetInsideAndDoesNotLoseIt() {
    Scenario scenario = Streets.tunnelled(Streets.cross(), Streets.line(130, 0, 250, 0));
    RoadBelief belief = walker(scenario, 100);
    for (int second = 20; second < 40; second++) {
      belief.clear(new Vec3(130, 0, 30), SENSOR, second, 1);
      assertThat(belief.widenIfCleared(second)).isFalse();
    }
    assertThat(chance(belief.paths(40, 5, 2), 40, place -> place.x() > 128)).isGreaterThan(0.99);
  }

  @Test
  void pathsThatEndInATunnelSayWhenTheyComeOut() {
    PossiblePaths paths =
        walker(Streets.cross(), 100).paths(0, 5, 8, place -> place.x() > 110 && place.x() < 200);
    for (int path = 0; path < paths.count(); path++) {
      if (paths.x(7, path) > 110) {
        assertThat(paths.emergesS(path)).isBetween(45.0, 110.0);
      }
    }
  }

  @Test
  void whatIsDetectedIsOnTheStreetAndNotInTheTunnelBesideIt() {
    Road street = new Road("a", "b", Streets.line(0, 0, 300, 0), false);
    Road tunnel = new Road("c", "d", Streets.line(0, 3, 300, 3), false);
    Scenario scenario =
        Streets.tunnelled(
            Streets.cross().withRoads(new RoadNetwork(List.of(street, tunnel))), tunnel.shape());
    RoadBelief belief = walker(scenario, 100);
    for (int i = 1; i <= 15; i++) {
      belief.see(i * 0.2, new Vec2(100 + i * 0.3, 1.6));
    }
    assertThat(chance(belief.paths(3, 5, 2), 3, place -> place.y() < 1)).isGreaterThan(0.99);
  }
}
