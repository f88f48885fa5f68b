package org.lomoro.px4;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.geo.Vec3;
import org.lomoro.px4.standin.Mode;

class TakeoverTest extends OnStandIn {
  @Test
  void leavesThePilotInControlUntilTheOperatorResumes() {
    Hand hand = airborne();
    hand.vehicle.resume(hand.nowS());
    standIn.select(Mode.POSITION);
    assertThat(hand.until(Phase.TAKEN_OVER).reason())
        .isEqualTo("a pilot or a failsafe selected Position mode");
    List<String> orders = standIn.orders();
    hand.pass(10);

    hand.goTo(new Vec3(10, 10, 5));
    hand.vehicle.land(hand.nowS());
    hand.vehicle.launch(hand.nowS());
    hand.pass(20);
    assertThat(hand.status.phase()).isEqualTo(Phase.TAKEN_OVER);
    assertThat(standIn.mode()).isEqualTo(Mode.POSITION);
    assertThat(standIn.orders()).isEqualTo(orders);

    hand.vehicle.resume(hand.nowS());
    hand.arrive();

    assertThat(standIn.position().distanceTo(new Vec3(10, 10, 5))).isLessThan(0.35);
  }

  @Test
  void doesNotLandOverAPilotWhomNoHeartbeatHasShownYet() {
    Hand hand = airborne();
    fleet.setSpeed(1);
    hand.pass(0.2);
    standIn.select(Mode.POSITION);
    hand.vehicle.land(hand.nowS());
    hand.until(Phase.TAKEN_OVER);
    assertThat(standIn.orders()).doesNotContain("land");
  }

  @Test
  void doesNotLandOverAPilotWhoTakesItBackBeforeAHeartbeatShowsTheResume() {
    Hand hand = airborne();
    standIn.select(Mode.POSITION);
    hand.until(Phase.TAKEN_OVER);
    fleet.setSpeed(1);
    hand.vehicle.resume(hand.nowS());
    hand.until(Phase.FLYING);

    standIn.select(Mode.POSITION);
    hand.vehicle.land(hand.nowS());

    hand.until(Phase.TAKEN_OVER);
    assertThat(standIn.mode()).isEqualTo(Mode.POSITION);
    assertThat(standIn.orders()).doesNotContain("land");
  }

  @Test
  void yieldsDuringALandingAndStaysAwayAfterThePilotHasLanded() {
    Hand hand = airborne();
    fleet.setSpeed(5);
    hand.vehicle.land(hand.nowS());
    hand.until("it descends", () -> standIn.position().z() < 4.5);
    standIn.select(Mode.POSITION);
    fleet.setSpeed(SPEED);
    hand.until(Phase.TAKEN_OVER);
    standIn.select(Mode.LAND);
    hand.until("the pilot has landed", () -> !standIn.isArmed());
    hand.pass(5);
    assertThat(hand.status.phase()).isEqualTo(Phase.TAKEN_OVER);
    hand.vehicle.resume(hand.nowS());
    hand.takeOff();
  }

  @Test
  void doesNotResumeAVehicleFoundFlyingOnUnsafeParameters() {
    airborne().close();
    standIn.setParameter("COM_LOW_BAT_ACT", 0);
    Hand restarted = connect(Meadow.real(link, false));
    restarted.until(Phase.TAKEN_OVER);
    restarted.vehicle.resume(restarted.nowS());
    assertThat(restarted.untilReason("not resumed").reason()).contains("COM_LOW_BAT_ACT is 0");
    assertThat(standIn.mode()).isEqualTo(Mode.HOLD);
  }

  @Test
  void yieldsToSomeoneWhoArmsItOnThePad() {
    standIn.setParameter("COM_DISARM_PRFLT", -1);
    Hand hand = connect();
    hand.until(Phase.GROUNDED);
    standIn.arm();
    assertThat(hand.until(Phase.TAKEN_OVER).reason()).contains("someone else armed it");
    hand.vehicle.resume(hand.nowS());
    assertThat(hand.untilReason("not resumed").reason()).contains("armed on the ground");
    assertThat(standIn.orders()).isEmpty();
  }
}
