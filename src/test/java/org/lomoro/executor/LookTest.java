package org.lomoro.executor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lomoro.executor.TestFlight.monitor;
import static org.lomoro.executor.TestFlight.travel;
import static org.lomoro.mission.VehicleState.CHARGE;
import static org.lomoro.mission.VehicleState.IDLE;
import static org.lomoro.mission.VehicleState.MONITOR;
import static org.lomoro.mission.VehicleState.TRAVEL;
import static org.lomoro.mission.VehicleState.WAIT;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Action;
import org.lomoro.mission.Purpose;
import org.lomoro.mission.Trajectory;

class LookTest {
  private static final Vec2 PLACE = new Vec2(25, 40);
  private static final Vec2 EAST = new Vec2(0.2, 0);

  private final TestFlight flat = new TestFlight(Ranges.flat());

  @Test
  void fliesASortieAndChargesAfterIt() {
    flat.send(0, travel(1, 12, PLACE), monitor(20, 22, "t", PLACE, EAST), flat.land(22, "west_1"));
    flat.runUntilLanded();
    flat.run(60);

    assertThat(flat.states()).containsExactly(IDLE, TRAVEL, WAIT, MONITOR, TRAVEL, CHARGE, IDLE);
    assertThat(flat.report().look().target()).isEqualTo("t");
    assertThat(flat.report().look().startS()).isCloseTo(18, within(0.11));
    assertThat(flat.report().look().endS()).isCloseTo(21.9, within(0.01));
    assertThat(flat.report().pad()).isEqualTo("west_1");
    assertThat(flat.report().action()).isEqualTo(3);
    assertThat(flat.report().battery()).isEqualTo(10);
  }

  @Test
  void beginsTheLookOnComingIntoRange() {
    flat.send(
        0,
        travel(0, 10.4, PLACE),
        monitor(10.4, 12.4, "t", PLACE, Vec2.ZERO),
        flat.land(12.4, "depot_1"));

    assertThat(flat.runUntil(MONITOR)).isCloseTo(8.4, within(0.11));
    assertThat(flat.runUntil(TRAVEL)).isCloseTo(12.4, within(0.01));
  }

  @Test
  void makesALateLookLongEnough() {
    flat.send(0, travel(0, 7, PLACE), monitor(7, 9, "t", PLACE, EAST), flat.land(9, "depot_1"));
    double beganS = flat.runUntil(MONITOR);

    assertThat(beganS).isBetween(8.0, 8.5);
    assertThat(flat.runUntil(TRAVEL) - beganS).isCloseTo(2.2, within(0.01));
  }

  @Test
  void givesUpALookThatIsHopelesslyLate() {
    flat.send(0, travel(0, 1, PLACE), monitor(1, 3, "t", PLACE, EAST), flat.land(3, "depot_1"));

    assertThat(flat.runUntil(() -> flat.report().action() == 2)).isCloseTo(5, within(0.01));
    flat.runUntilLanded();
    assertThat(flat.states()).doesNotContain(MONITOR);
  }

  @Test
  void doesNotRepeatALookThatEndsJustOutOfRange() {
    flat.hoverAt(0, PLACE);
    double nowS = flat.nowS();
    Trajectory leaving =
        new Trajectory(new double[] {nowS, nowS + 4}, List.of(PLACE, new Vec2(25, 36.5)));
    flat.send(
        0,
        new Action.Monitor(
            nowS, nowS + 4, "t", Purpose.REVISIT, Trajectory.resting(nowS, PLACE), leaving),
        flat.land(nowS + 4, "depot_1"));

    assertThat(flat.runUntil(TRAVEL)).isCloseTo(nowS + 4, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void keepsALookUnbrokenAndSmoothThroughAPlanEverySecond(boolean withTravel) {
    TestFlight field = new TestFlight(Ranges.field());
    Vec2 start = new Vec2(100, 100);
    Vec2 velocity = new Vec2(2, 0);
    field.hoverAt(2, start);
    double beganS = field.nowS();
    SplittableRandom noise = new SplittableRandom(1);
    for (int i = 0; i < 40; i++) {
      double fromS = field.nowS() + (withTravel ? 0.5 : -0.3);
      Vec2 at =
          start
              .plus(velocity.times(fromS - beganS))
              .plus(new Vec2(noise.nextDouble(), noise.nextDouble()));
      Action look = monitor(fromS, fromS + 5, "t", at, velocity);
      Action land = field.land(fromS + 5, "depot_1");
      field.send(
          2,
          withTravel
              ? new Action[] {travel(field.nowS(), fromS, at), look, land}
              : new Action[] {look, land});
      field.run(1);
    }

    assertThat(field.since(beganS)).allMatch(sample -> sample.state() == MONITOR);
    assertThat(field.report().look().startS()).isCloseTo(beganS, within(1e-6));
    assertThat(field.since(beganS + 8))
        .allSatisfy(
            sample -> {
              assertThat(sample.velocityMps().xy().distanceTo(velocity)).isLessThan(0.7);
              assertThat(
                      sample
                          .position()
                          .xy()
                          .distanceTo(start.plus(velocity.times(sample.timeS() - beganS))))
                  .isLessThan(1.6);
            });
  }

  @Test
  void joinsConsecutiveMonitorsOfOneTargetAndSplitsThoseOfTwo() {
    flat.hoverAt(0, PLACE);
    double nowS = flat.nowS();
    flat.send(
        0,
        monitor(nowS, nowS + 1, "a", PLACE, Vec2.ZERO),
        monitor(nowS + 1, nowS + 3, "a", PLACE, Vec2.ZERO),
        monitor(nowS + 3, nowS + 6, "b", PLACE, Vec2.ZERO),
        flat.land(nowS + 6, "depot_1"));
    flat.run(3);
    assertThat(flat.report().look().startS()).isEqualTo(nowS);
    flat.run(1);

    assertThat(flat.executor.target()).isEqualTo("b");
    assertThat(flat.report().look().startS()).isCloseTo(nowS + 3, within(1e-6));
  }

  @Test
  void skipsActionsThatAreAlreadyOver() {
    flat.hoverAt(0, PLACE);
    double nowS = flat.nowS();
    flat.send(
        0,
        travel(1, 3, Vec2.ZERO),
        monitor(3, 5, "old", Vec2.ZERO, EAST),
        monitor(nowS - 1, nowS + 3, "t", PLACE, EAST),
        flat.land(nowS + 3, "depot_1"));
    flat.step();

    assertThat(flat.report().action()).isEqualTo(2);
    assertThat(flat.executor.target()).isEqualTo("t");
  }

  @Test
  void sweepsASearchPathInTheMonitorStateThroughout() {
    TestFlight field = new TestFlight(Ranges.field());
    field.hoverAt(0, new Vec2(50, 100));
    double nowS = field.nowS();
    Trajectory sweep =
        new Trajectory(
            new double[] {nowS, nowS + 25, nowS + 50},
            List.of(new Vec2(50, 100), new Vec2(250, 100), new Vec2(250, 300)));
    field.send(
        0,
        new Action.Monitor(
            nowS,
            nowS + 50,
            "t",
            Purpose.SEARCH,
            Trajectory.resting(nowS, new Vec2(900, 900)),
            sweep),
        field.land(nowS + 50, "depot_1"));
    field.run(50);

    assertThat(field.since(nowS))
        .allSatisfy(
            sample -> {
              assertThat(sample.state()).isEqualTo(MONITOR);
              assertThat(sample.position().xy().distanceTo(sweep.at(sample.timeS())))
                  .isLessThan(16);
            });
    field.step();
    assertThat(field.executor.state()).isEqualTo(TRAVEL);
  }

  @Test
  void followsATargetUnderAStationFromOutsideItsColumns() {
    TestFlight field = new TestFlight(Ranges.field());
    Vec2 start = new Vec2(260, 1);
    field.hoverAt(0, start);
    double nowS = field.nowS();
    Action.Monitor look = monitor(nowS, nowS + 45, "t", start, new Vec2(2, 0));
    field.send(0, look, field.land(nowS + 45, "depot_1"));
    field.run(45);

    assertThat(field.since(nowS))
        .allSatisfy(
            sample -> {
              Vec2 place = sample.position().xy();
              assertThat(place.distanceTo(look.track().at(sample.timeS()))).isLessThan(20);
              assertThat(place.distanceTo(field.pad("east_1").position())).isGreaterThan(7.25);
              assertThat(place.distanceTo(field.pad("east_2").position())).isGreaterThan(7.25);
            });
    assertThat(field.place().distanceTo(look.track().at(field.nowS()))).isLessThan(0.3);
  }
}
