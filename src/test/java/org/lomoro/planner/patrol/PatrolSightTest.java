package org.lomoro.planner.patrol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.PossiblePaths;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Turnpoint;
import org.lomoro.scenario.Scenario;
import org.lomoro.sight.Streets;

class PatrolSightTest {
  private static final Scenario TUNNEL =
      Streets.tunnelled(Streets.cross(), Streets.line(100, 0, 250, 0));

  /** It goes east along the x axis at 1.5 m/s, and is next in view after its paths at a time. */
  private static PatrolTarget walker(double x, double dueS, double emergesS) {
    Vec2[] path =
        IntStream.range(0, 21).mapToObj(step -> new Vec2(x + 6 * step, 0)).toArray(Vec2[]::new);
    PossiblePaths paths =
        new PossiblePaths(0, 4, new double[] {1}, List.<Vec2[]>of(path), new double[] {emergesS});
    return new PatrolTarget("t", paths, dueS - 200, 200, 1, 0.01, false, Map.of());
  }

  private static List<Turnpoint> route(Scenario scenario, PatrolTarget target, Vec2 from) {
    PatrolFixture fixture = PatrolFixture.of(scenario);
    Origin vehicle = fixture.inAir(0, from, Vec2.ZERO, 100);
    return fixture.plan(List.of(target), List.of(vehicle), List.of()).routes().get("uav_1");
  }

  @Test
  void aTargetThatStandsInATunnelGetsNoFlight() {
    PatrolTarget target = PatrolFixture.target("t", 40, 0.01, new Vec2(170, 0));
    assertThat(route(Streets.cross(), target, Vec2.ZERO)).isNotEmpty();
    assertThat(route(TUNNEL, target, Vec2.ZERO)).isEmpty();
  }

  @Test
  void aVehicleWaitsWhereATargetWillComeOut() {
    Turnpoint first = route(TUNNEL, walker(190, 60, 0), new Vec2(200, 50)).get(0);
    assertThat(first.rests()).isTrue();
    assertThat(first.place().x()).isBetween(250.0, 258.0);
    assertThat(first.notBeforeS()).isGreaterThan(40);
  }

  @Test
  void aVehicleIsLaunchedBeforeATunnelThatWillHideTheTargetAtItsDeadline() {
    assertThat(launches(TUNNEL, walker(20, 140, 153))).isTrue();
    assertThat(launches(Streets.cross(), walker(20, 140, 153))).isFalse();
    assertThat(launches(TUNNEL, walker(20, 190, 153))).as("it is out again in time").isFalse();
    assertThat(launches(TUNNEL, walker(20, 140, 900))).as("no look would save it").isFalse();
  }

  private static boolean launches(Scenario scenario, PatrolTarget target) {
    PatrolFixture fixture = PatrolFixture.of(scenario);
    return !fixture
        .plan(List.of(target), List.of(), List.of(fixture.onPad(0, 100)))
        .routes()
        .isEmpty();
  }

  @Test
  void aVehicleThatComesAcrossANarrowStreetStopsOverIt() {
    Scenario street = Streets.walled(Streets.cross(), 50, 250, 20);
    PatrolTarget target = PatrolFixture.target("t", 40, 0.01, new Vec2(150, 0));
    Turnpoint across = route(street, target, new Vec2(150, -100)).get(0);
    assertThat(across.rests()).isTrue();
    assertThat(across.place()).isEqualTo(new Vec2(150, 0));
    assertThat(route(street, target, new Vec2(20, 0)).get(0).rests()).isFalse();
    assertThat(route(Streets.cross(), target, new Vec2(150, -100)).get(0).withinM())
        .isGreaterThan(20);
  }
}
