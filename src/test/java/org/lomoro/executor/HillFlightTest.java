package org.lomoro.executor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lomoro.executor.TestFlight.monitor;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.Health;
import org.lomoro.mission.Stray;
import org.lomoro.mission.VehicleState;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.terrain.Hills;
import org.lomoro.terrain.Landscape;

/** One vehicle over slopes and roofs, between pads at different heights. */
class HillFlightTest {
  private static final int SEEDS = Integer.getInteger("flight.seeds", 4);
  private static final Box SITE = new Box(new Vec2(-200, -350), new Vec2(500, 350));

  /** The station is 45 m above the depot, beyond a knoll. */
  private static final Scenario RIDGE = on(at -> 0.15 * at.x() + knoll(at));

  private static double knoll(Vec2 at) {
    return 20 * Math.exp(-Math.pow(at.distanceTo(new Vec2(150, 0)) / 60, 2));
  }

  private static Scenario on(ToDoubleFunction<Vec2> ground) {
    return Ranges.field().withLandscape(Landscape.of(SITE, 10, ground));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void fliesToAHigherOrALowerPadInTimeAndTouchesDownSlowly(int sign) {
    TestFlight flight = new TestFlight(on(at -> sign * 0.15 * at.x() + knoll(at)));
    Pad from = flight.spec.home();
    Pad to = flight.pad("east_1");
    flight.send(1, flight.land(0, to.id()));

    double upS = flight.runUntil(VehicleState.TRAVEL);
    double overS = flight.runUntil(VehicleState.LAND);
    flight.runUntil(flight.quadrotor::isOnGround);
    double touchdownMps = flight.samples.get(flight.samples.size() - 1).velocityMps().z();
    double downS = flight.runUntil(() -> !flight.executor.state().airborne());

    assertThat(sign * (to.z() - from.z())).isGreaterThan(40);
    assertThat(flight.report().pad()).isEqualTo(to.id());
    assertThat(flight.report().position().distanceTo(to.point())).isLessThan(0.3);
    assertThat(touchdownMps).isCloseTo(-0.7, within(0.05));
    assertThat(upS).isLessThan(flight.model.takeoffS(from, 1));
    assertThat(overS - upS)
        .isLessThan(
            0.5 + flight.model.travelS(flight.airspace.gate(from), flight.airspace.gate(to)));
    assertThat(downS - overS).isLessThan(flight.model.landingS(to, 1));
    assertThat(mostOffLayerM(flight, 1, upS, overS)).isLessThan(0.3);
  }

  @Test
  void keepsToItsLayerAsItFollowsTargetsThroughGusts() {
    for (int seed = 0; seed < SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Box house = Box.about(new Vec2(random.nextDouble(80, 220), 60), new Vec2(15, 10));
      TestFlight flight = new TestFlight(Hills.withBlock(RIDGE, house, 25));
      flight.hoverAt(0, new Vec2(100, 20));
      double fromS = flight.nowS();
      for (int i = 0; i < 15; i++) {
        double nowS = flight.nowS();
        Vec2 place = new Vec2(random.nextDouble(50, 250), random.nextDouble(-80, 80));
        Vec2 velocityMps = new Vec2(random.nextDouble(-8, 8), random.nextDouble(-8, 8));
        flight.windMps = new Vec2(random.nextDouble(-3, 3), random.nextDouble(-3, 3));
        flight.send(
            0, monitor(nowS, nowS + 60, "t", place, velocityMps), flight.land(nowS + 60, "east_1"));
        flight.run(random.nextDouble(2, 25));
      }

      assertThat(mostOffLayerM(flight, 0, fromS, flight.nowS()))
          .as("seed %d", seed)
          .isLessThan(0.5);
      assertThat(flight.states()).as("seed %d", seed).contains(VehicleState.MONITOR);
      assertThat(flight.reports).noneMatch(report -> Stray.in(report.reason()).isPresent());
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void restartsOnASlopeInItsLayerAndLandsWithNoLink(boolean withMemory) {
    TestFlight flight = new TestFlight(RIDGE);
    flight.send(2, flight.land(0, "east_1"));
    flight.runUntil(() -> flight.place().x() > 100);
    double restartS = flight.nowS();
    flight.linked = false;
    flight.restart(withMemory);

    double overS = flight.runUntil(VehicleState.LAND);
    assertThat(flight.report().layer()).isEqualTo(2);
    flight.runUntil(() -> !flight.executor.state().airborne());

    assertThat(mostOffLayerM(flight, 2, restartS, overS)).isLessThan(0.5);
    assertThat(flight.report().pad()).isEqualTo(withMemory ? "east_1" : "depot_1");
    assertThat(flight.report().battery()).isGreaterThan(0.7 * flight.spec.reserve());
  }

  @Test
  void restartsWhileItSinksAndOnAHighPad() {
    TestFlight flight = new TestFlight(RIDGE);
    Pad high = flight.pad("east_1");
    flight.send(0, flight.land(0, high.id()));
    flight.runUntil(VehicleState.LAND);
    flight.runUntil(() -> flight.quadrotor.position().z() < high.z() + 3);
    flight.restart(true);
    flight.runUntilLanded();
    flight.restart(false);
    flight.run(1);

    assertThat(flight.report().pad()).isEqualTo(high.id());
    assertThat(flight.report().health()).isEqualTo(Health.READY);
    flight.send(0, flight.land(flight.nowS(), "depot_1"));
    flight.runUntilLanded();
    assertThat(flight.report().position().distanceTo(flight.spec.home().point())).isLessThan(0.3);
  }

  @Test
  void climbsBeforeItMovesWhenAPilotLeavesItLowAmongBuildings() {
    Box tower = Box.about(new Vec2(150, 100), new Vec2(10, 10));
    TestFlight flight = new TestFlight(Hills.withBlock(RIDGE, tower, 200));
    flight.hoverAt(0, new Vec2(150, 70));
    Vec2 beside = new Vec2(150, 85);
    assertThat(flight.airspace.isSafe(beside, beside)).isFalse();
    Vec3 low = beside.atHeight(RIDGE.landscape().groundZ(beside) + 3);
    flight.quadrotor.takeOver(beside.atHeight(flight.quadrotor.position().z()));
    flight.run(30);
    flight.quadrotor.takeOver(low);
    flight.run(60);
    double resumedS = flight.nowS();
    flight.resumedS = resumedS;

    flight.hoverAt(0, new Vec2(150, 70));

    assertThat(flight.since(resumedS))
        .filteredOn(sample -> sample.position().xy().distanceTo(beside) > 1)
        .isNotEmpty()
        .allMatch(sample -> offLayerM(flight, 0, sample.position()) < 1.2);
  }

  @Test
  void stopsToClimbIfItCannotKeepUpWithTheSlope() {
    TestFlight flight = new TestFlight(on(at -> 0.3 * at.x()));
    flight.send(0, flight.land(0, "east_1"));
    double upS = flight.runUntil(VehicleState.TRAVEL);
    flight.mostClimbMps = 1.5;

    double overS = flight.runUntil(VehicleState.LAND);

    assertThat(mostOffLayerM(flight, 0, upS, overS)).isBetween(1.25, 4.0);
    assertThat(flight.reports).anyMatch(report -> Stray.in(report.reason()).isPresent());
  }

  @Test
  void comesDownInAValleyWithItsLastCharge() {
    TestFlight flight = new TestFlight(on(at -> -0.25 * at.y()));
    flight.sendTo(0, new Vec2(100, 300));
    flight.runUntil(() -> flight.place().y() > 240);
    flight.quadrotor.battery().setLevel(45);

    flight.runUntil(flight.quadrotor::isOnGround);

    assertThat(flight.quadrotor.position().z()).isLessThan(-40);
    assertThat(flight.quadrotor.isArmed()).as("it had charge left at the touchdown").isTrue();
    assertThat(flight.executor.state()).isEqualTo(VehicleState.LAND);
  }

  private static double mostOffLayerM(TestFlight flight, int layer, double fromS, double toS) {
    List<TestFlight.Sample> flown = flight.since(fromS);
    return flown.stream()
        .filter(sample -> sample.timeS() <= toS)
        .mapToDouble(sample -> offLayerM(flight, layer, sample.position()))
        .max()
        .orElseThrow();
  }

  private static double offLayerM(TestFlight flight, int layer, Vec3 at) {
    return Math.abs(at.z() - flight.model.layerZ(layer, at.xy()));
  }
}
