package org.lomoro.px4;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lomoro.executor.Setpoint;
import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.px4.standin.Mode;

class SortieTest extends OnStandIn {
  @Test
  void fliesThreeSortiesAndSelectsHoldBeforeEachArming() {
    Hand hand = connect();
    for (Vec2 pad : List.of(new Vec2(12, 0), new Vec2(12, 9), home)) {
      hand.goTo(standIn.position().xy().atHeight(3));
      hand.takeOff();
      hand.goTo(pad.atHeight(3));
      hand.arrive();
      hand.land();
      assertThat(standIn.isArmed()).isFalse();
      assertThat(standIn.position().distanceTo(pad.atHeight(0))).isLessThan(0.5);
      hand.pass(5);
    }
    List<Phase> sortie = List.of(Phase.ARMING, Phase.FLYING, Phase.LANDING, Phase.GROUNDED);
    assertThat(hand.phases.subList(hand.phases.indexOf(Phase.ARMING), hand.phases.size()))
        .isEqualTo(Stream.of(sortie, sortie, sortie).flatMap(List::stream).toList());
    assertThat(String.join(" ", standIn.orders()))
        .matches("((hold )+arm (offboard )+land ?){3}(hold ?)*");
  }

  @Test
  void keepsToTheMapWhenTheEstimatorsOriginIsElsewhereAndMoves() {
    standIn.moveOrigin(new Vec3(3000, -4000, 25));
    Hand hand = airborne();
    Vec3 goal = new Vec3(20, 10, 7);
    hand.goal = nowS -> new Setpoint(goal, Vec3.ZERO, Math.toRadians(30));
    hand.arrive();
    assertThat(standIn.position().distanceTo(goal)).isLessThan(0.35);
    assertThat(standIn.headingDeg()).isCloseTo(60, within(0.01));

    fleet.setSpeed(4);
    standIn.moveOrigin(new Vec3(3004, -4003, 26));
    hand.until(
        "the old origin misleads it",
        () -> hand.status.position().distanceTo(standIn.position()) > 4);
    hand.until(
        "it has the new origin", () -> hand.status.position().distanceTo(standIn.position()) < 1);
    fleet.setSpeed(SPEED);
    hand.arrive();
    assertThat(standIn.position().distanceTo(goal)).isLessThan(0.35);
  }

  @Test
  void uploadsTheFenceWhichThenStopsAStrayVehicle() {
    Hand hand = airborne();
    assertThat(Stream.of(new Vec2(99.9, 79.9), new Vec2(-49.9, -65)))
        .allMatch(standIn::fenceAllows);
    assertThat(Stream.of(new Vec2(0, 80.1), new Vec2(-50.1, -65))).noneMatch(standIn::fenceAllows);

    hand.goTo(new Vec3(0, 150, 5));
    assertThat(hand.until(Phase.TAKEN_OVER).reason()).contains("Hold mode", "Geofence violated");
  }

  @Test
  void theCeilingIsAFenceToo() {
    Hand hand = airborne();
    hand.goTo(home.atHeight(100));
    assertThat(hand.until(Phase.TAKEN_OVER).position().z()).isBetween(60.0, 70.0);
  }

  @Test
  void winsTheRaceToStartOffboard() {
    Hand hand = connect();
    hand.until(Phase.GROUNDED);
    standIn.beatOnEverySetpoint(true);
    standIn.refuseOffboard(3);
    hand.vehicle.launch(hand.nowS());
    hand.until("it has armed", standIn::isArmed);
    hand.pass(1);
    standIn.beatOnEverySetpoint(false);
    hand.arrive();
    assertThat(Collections.frequency(standIn.orders(), "offboard")).isEqualTo(4);
    assertThat(Collections.frequency(standIn.orders(), "arm")).isEqualTo(1);
  }

  @Test
  void takesNoLateHeartbeatForAPilotOrAFall() {
    Hand hand = connect();
    hand.until(Phase.GROUNDED);
    standIn.delayHeartbeats(2);
    hand.pass(3);

    hand.takeOff();
    hand.pass(5);
    hand.land();

    assertThat(hand.phases)
        .endsWith(Phase.GROUNDED, Phase.ARMING, Phase.FLYING, Phase.LANDING, Phase.GROUNDED);
  }

  @Test
  void disarmsWhenTheLaunchIsCalledOff() {
    Hand hand = connect();
    hand.until(Phase.GROUNDED);
    hand.goTo(home.atHeight(0));
    fleet.setSpeed(2);
    hand.vehicle.launch(hand.nowS());
    hand.until("it is in offboard", () -> standIn.mode() == Mode.OFFBOARD);
    hand.land();
    assertThat(standIn.isArmed()).isFalse();
    assertThat(standIn.orders()).contains("disarm").doesNotContain("land");
    fleet.setSpeed(SPEED);
    hand.goTo(home.atHeight(3));
    hand.takeOff();
  }

  @Test
  void dropsASetpointThatIsNotFinite() {
    Hand hand = airborne();
    Vec3 before = standIn.position();
    for (int i = 0; i < 5; i++) {
      hand.vehicle.fly(new Setpoint(new Vec3(Double.NaN, 0, 5), new Vec3(5, 0, 0), 0), hand.nowS());
      hand.pass(0.3);
    }
    assertThat(standIn.position().distanceTo(before)).isLessThan(0.5);
  }

  @Test
  void reportsAFallAsAFailure() {
    Hand hand = airborne();
    standIn.crash();
    assertThat(hand.until(Phase.FAILED).reason()).contains("motors stopped in flight");
    hand.until("it is out of offboard", () -> standIn.mode() == Mode.HOLD);
  }

  @Test
  void readsTheAutopilotsBatteryInTheScenariosUnitOrNotAtAll() {
    standIn.setBatteryPercent(37);
    Hand hand = connect();
    hand.until("it knows its charge", () -> !Double.isNaN(hand.status.battery()));
    assertThat(hand.status.battery()).isCloseTo(74, within(1e-3));
    hand.until(Phase.GROUNDED);
    assertThat(hand.status.charging()).isFalse();
    standIn.setBatteryPercent(38);
    hand.until("it charges", () -> hand.status.charging());
    standIn.setBatteryPercent(-1);
    hand.until("its charge is unknown", () -> Double.isNaN(hand.status.battery()));
    hand.close();

    standIn.setBatteryPercent(37);
    Hand modelled =
        connect(
            new Px4Options(link, true, Px4Options.BatterySource.MODEL, false, Optional.empty()));
    modelled.until(Phase.GROUNDED);
    modelled.pass(3);
    assertThat(modelled.status.battery()).isNaN();
  }
}
