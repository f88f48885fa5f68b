package org.lomoro.px4;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.px4.standin.Mode;

/** The ways in which PX4's releases differ. */
class ReleasesTest extends OnStandIn {
  @ParameterizedTest
  @CsvSource({"1, 15, 4", "1, 17, 0", "1, 19, 0", "0, 0, 0"})
  void fliesEachReleaseAndKeepsItFromReturningByItself(int major, int minor, int patch) {
    standIn.poseAsRelease(major, minor, patch);
    Hand hand = connect(Meadow.real(link, true));
    hand.takeOff();
    standIn.runLowOnFlightTime();
    hand.pass(3);
    assertThat(standIn.mode()).isEqualTo(Mode.OFFBOARD);
    hand.land();
  }

  @Test
  void namesTheReturnOnLowFlightTime() {
    standIn.poseAsRelease(1, 15, 4);
    assertThat(connect(Meadow.real(link, false)).until(Phase.UNREADY).reason())
        .contains("COM_FLTT_LOW_ACT is 3 but must be 1 (warning) or 0 (nothing)");
  }

  @Test
  void touchesNothingOnAReleaseThatIsTooOld() {
    standIn.poseAsRelease(1, 14, 3);
    Hand hand = connect(Meadow.real(link, true));
    assertThat(hand.until(Phase.UNREADY).reason()).contains("PX4 1.14.3", "1.15 to 1.18");
    assertThat(standIn.parameter("COM_OBL_RC_ACT")).isZero();
    assertThat(standIn.fenceUploads()).isZero();
  }

  @Test
  void ordersOffboardAgainUntilAHeartbeatShowsIt() {
    standIn.poseAsRelease(1, 16, 0);
    standIn.refuseOffboard(2);
    Hand hand = airborne();
    assertThat(Collections.frequency(standIn.orders(), "offboard")).isGreaterThanOrEqualTo(3);
    assertThat(hand.phases).endsWith(Phase.GROUNDED, Phase.ARMING, Phase.FLYING);
  }

  @Test
  void disarmsIfOffboardIsAcknowledgedAndNeverEntered() {
    standIn.poseAsRelease(1, 16, 0);
    standIn.refuseOffboard(Integer.MAX_VALUE);
    Hand hand = launchedForGood();
    assertThat(hand.until(Phase.UNREADY).reason())
        .startsWith("Offboard mode was ordered, but its heartbeats show Hold mode");
    assertThat(standIn.isArmed()).isFalse();
    assertThat(hand.phases).doesNotContain(Phase.FLYING, Phase.TAKEN_OVER);
  }

  @Test
  void aResumeThatWasOnlyAcknowledgedIsNotBelievedOrRepeated() {
    standIn.poseAsRelease(1, 16, 0);
    Hand hand = airborne();
    standIn.select(Mode.POSITION);
    hand.until(Phase.TAKEN_OVER);
    standIn.refuseOffboard(1);
    hand.vehicle.resume(hand.nowS());
    assertThat(hand.untilReason("not resumed").reason()).contains("show Position mode");
    assertThat(hand.phases).endsWith(Phase.ARMING, Phase.FLYING, Phase.TAKEN_OVER);
    assertThat(standIn.mode()).isEqualTo(Mode.POSITION);

    hand.vehicle.resume(hand.nowS());
    hand.arrive();
  }

  @Test
  void doesNotArmInAModeThatItOnlyBelievesToBeHold() {
    standIn.select(Mode.POSITION);
    standIn.ignoreOrders("hold");
    Hand hand = connect();
    hand.until(Phase.GROUNDED);
    hand.vehicle.launch(hand.nowS());
    assertThat(hand.until(Phase.UNREADY).reason()).startsWith("Hold mode was ordered");
    assertThat(standIn.orders()).doesNotContain("arm");
  }

  @Test
  void keepsSteeringIfALandingWasOnlyAcknowledged() {
    Hand hand = airborne();
    standIn.ignoreOrders("land");
    hand.vehicle.land(hand.nowS());
    assertThat(hand.untilReason("Land mode was ordered").phase()).isEqualTo(Phase.FLYING);
    standIn.ignoreOrders();
    hand.land();
  }

  @Test
  void isNeverCalledDisarmedOnAnAcknowledgementAlone() {
    standIn.ignoreOrders("offboard", "disarm");
    Hand hand = launchedForGood();
    assertThat(hand.until(Phase.TAKEN_OVER).reason()).endsWith("it is still armed");
    assertThat(hand.phases).endsWith(Phase.ARMING, Phase.TAKEN_OVER);
  }
}
