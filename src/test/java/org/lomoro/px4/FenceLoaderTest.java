package org.lomoro.px4;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.px4.standin.Mode;

class FenceLoaderTest extends OnStandIn {
  private static final Vec2 OUTSIDE = new Vec2(0, 150);
  private static final Vec2 IN_NO_FLY = new Vec2(-65, -65);

  @Test
  void givesTheFenceAgainBeforeEachArming() {
    Hand hand = connect();
    for (int flight = 0; flight < 2; flight++) {
      hand.until(Phase.GROUNDED);
      standIn.clearFence();
      hand.takeOff();
      assertThat(standIn.fenceAllows(OUTSIDE)).isFalse();
      assertThat(standIn.fenceAllows(IN_NO_FLY)).isFalse();
      hand.land();
    }
  }

  @Test
  void doesNotArmOnAFenceThatWasAcknowledgedAndThenDropped() {
    Hand hand = connect();
    hand.until(Phase.GROUNDED);
    standIn.setHome(IN_NO_FLY);
    hand.vehicle.launch(hand.nowS());
    assertThat(hand.until(Phase.UNREADY).reason())
        .contains("dropped the fence", "Geofence invalid, doesn't contain Home position");
    int uploads = standIn.fenceUploads();
    hand.until("it has tried twice more", () -> standIn.fenceUploads() >= uploads + 2);
    assertThat(hand.phases).endsWith(Phase.ARMING, Phase.UNREADY);
    assertThat(standIn.orders()).isEmpty();

    standIn.setHome(home);
    hand.takeOff();
    assertThat(standIn.fenceAllows(IN_NO_FLY)).isFalse();
  }

  @Test
  void disarmsIfTheVerdictComesOnThePad() {
    standIn.ignoreOrders("offboard");
    Hand hand = launchedForGood();
    hand.until("it is armed", standIn::isArmed);
    standIn.dropFence();
    assertThat(hand.until(Phase.UNREADY).reason()).contains("dropped the fence");
    assertThat(standIn.isArmed()).isFalse();
  }

  @Test
  void fliesOnIfItComesInTheAirAndGivesTheFenceAgainOnTheGround() {
    Hand hand = airborne();
    standIn.dropFence();
    assertThat(hand.untilReason("dropped its fence").phase()).isEqualTo(Phase.FLYING);
    hand.land();
    hand.until("it has the fence again", () -> !standIn.fenceAllows(OUTSIDE));
  }

  @Test
  void aRestartedExecutorLearnsOfTheDropToo() {
    standIn.setHome(OUTSIDE);
    for (int start = 0; start < 2; start++) {
      try (Hand hand = connect()) {
        hand.untilReason("Geofence invalid");
        assertThat(hand.phases).doesNotContain(Phase.GROUNDED);
      }
    }
  }

  @Test
  void foreseesTheVerdictOnAFenceThatLoadsTooSlowlyToWaitFor() {
    Hand hand = connect(Meadow.round(), Hand.simulated(link));
    hand.until(Phase.GROUNDED);
    assertThat(standIn.fenceAllows(new Vec2(0, 100.01))).isFalse();
    assertThat(standIn.fenceAllows(new Vec2(0, 99))).isTrue();

    standIn.setHome(OUTSIDE);
    hand.pass(5);
    hand.vehicle.launch(hand.nowS());
    assertThat(hand.until(Phase.UNREADY).reason()).contains("the fence as invalid");
    assertThat(standIn.orders()).isEmpty();
  }

  @Test
  void fitsTheFenceToASmallBoardOrSaysWhyNot() {
    standIn.setFenceCapacity(16);
    try (Hand hand = connect(Meadow.round(), Hand.simulated(link))) {
      assertThat(hand.until(Phase.UNREADY).reason()).contains("200 corners, and PX4 holds 16");
    }
    String wide = Meadow.ring(0, 0, 40, angle -> 500);
    connect(Meadow.fenced(1, wide, "[]"), Hand.simulated(link)).takeOff();
    assertThat(standIn.fenceAllows(new Vec2(0, 501))).isFalse();
  }

  @Test
  void aVehicleFoundOutsideTheFenceKeepsTheOneItHas() {
    Hand hand = airborne();
    hand.goTo(new Vec3(0, 150, 5));
    hand.until(Phase.TAKEN_OVER);
    hand.close();
    int uploads = standIn.fenceUploads();

    Hand restarted = connect();
    restarted.until(Phase.TAKEN_OVER);
    restarted.vehicle.resume(restarted.nowS());
    assertThat(restarted.untilReason("not resumed").reason()).contains("outside the fence");
    assertThat(standIn.fenceUploads()).isEqualTo(uploads);
    assertThat(standIn.mode()).isEqualTo(Mode.HOLD);
  }
}
