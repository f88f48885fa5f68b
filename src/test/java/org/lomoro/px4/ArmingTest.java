package org.lomoro.px4;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.scenario.AutopilotSpec;

class ArmingTest extends OnStandIn {
  @Test
  void passesOnPx4sReasonForARefusalAndWaitsBeforeItIsReadyAgain() {
    standIn.refuseArming(Optional.of("ESC 3 offline"));
    Hand hand = connect();
    hand.until(Phase.GROUNDED);
    hand.vehicle.launch(hand.nowS());
    assertThat(hand.until(Phase.UNREADY).reason())
        .isEqualTo(
            "arming failed: command denied (PX4: Preflight Fail: ESC 3 offline;"
                + " Arming denied: Resolve system health failures first)");
    double refusedS = hand.nowS();
    int tries = Collections.frequency(standIn.orders(), "arm");
    assertThat(tries).isBetween(1, 6);

    standIn.refuseArming(Optional.empty());
    hand.vehicle.launch(hand.nowS());
    hand.until(Phase.GROUNDED);
    assertThat(hand.nowS() - refusedS).isGreaterThan(25);
    assertThat(Collections.frequency(standIn.orders(), "arm")).isEqualTo(tries);
    hand.takeOff();
  }

  @Test
  void disarmsIfOffboardIsNeverGranted() {
    standIn.refuseOffboard(Integer.MAX_VALUE);
    standIn.setParameter("COM_DISARM_PRFLT", -1);
    Hand hand = connect();
    hand.until(Phase.GROUNDED);
    hand.vehicle.launch(hand.nowS());
    assertThat(hand.until(Phase.UNREADY).reason())
        .startsWith("entering offboard failed: command denied");
    assertThat(standIn.isArmed()).isFalse();
  }

  @Test
  void isUnreadyWhileAPreflightCheckFails() {
    Hand hand = connect();
    hand.until(Phase.GROUNDED);
    standIn.setFault("Compass not calibrated");
    assertThat(hand.until(Phase.UNREADY).reason())
        .isEqualTo("its pre-flight checks fail (PX4: Preflight Fail: Compass not calibrated)");
    hand.vehicle.launch(hand.nowS());
    standIn.setFault("");
    hand.until(Phase.GROUNDED);
    assertThat(standIn.orders()).isEmpty();
  }

  @Test
  void namesARealVehiclesUnsafeParametersAndLeavesThemAlone() {
    standIn.setParameter("GF_ACTION", 1);
    Hand hand = connect(Meadow.real(link, false));
    assertThat(hand.untilReason("unsafe").reason())
        .contains(
            "COM_OBL_RC_ACT is 0", "COM_LOW_BAT_ACT is 0", "GF_ACTION is 1", "set_parameters");
    assertThat(hand.status.phase()).isEqualTo(Phase.UNREADY);
    assertThat(standIn.parameter("COM_OBL_RC_ACT")).isZero();

    standIn.setParameter("COM_OBL_RC_ACT", 3);
    standIn.setParameter("COM_LOW_BAT_ACT", 2);
    standIn.setParameter("GF_ACTION", 2);
    standIn.setParameter("GF_MAX_VER_DIST", 65);
    hand.until(Phase.GROUNDED);

    standIn.setParameter("COM_OF_LOSS_T", 30);
    hand.vehicle.launch(hand.nowS());
    assertThat(hand.until(Phase.UNREADY).reason())
        .contains("COM_OF_LOSS_T is 30 but must be from 0.5 to 2 s");
    assertThat(standIn.orders()).isEmpty();
  }

  @Test
  void setsARealVehiclesUnsafeParametersWhenAsked() {
    connect(Meadow.real(link, true)).until(Phase.GROUNDED);
    assertThat(standIn.parameter("COM_OBL_RC_ACT")).isEqualTo(5);
    assertThat(standIn.parameter("COM_LOW_BAT_ACT")).isEqualTo(3);
    assertThat(standIn.parameter("MPC_XY_VEL_MAX")).isEqualTo(12);
  }

  @Test
  void touchesNothingOnAnAutopilotWithAnotherSystemId() {
    Hand hand = connect(Hand.simulated(new AutopilotSpec(link.url(), 7)));
    assertThat(hand.untilReason("system id").reason())
        .contains("has system id " + link.systemId() + ", but uav_1 must have 7");
    hand.vehicle.launch(hand.nowS());
    hand.pass(5);
    assertThat(hand.phases).containsExactly(Phase.DISCONNECTED);
    assertThat(standIn.parameter("COM_OBL_RC_ACT")).isZero();
    assertThat(standIn.orders()).isEmpty();
  }

  @Test
  void neverTreatsARealAutopilotAsASimulatedOne() {
    standIn.poseAsReal();
    Hand hand = connect();
    hand.untilReason("does not show that it is a simulator");
    assertThat(hand.phases).containsExactly(Phase.DISCONNECTED);
    assertThat(standIn.parameter("COM_OBL_RC_ACT")).isZero();
  }
}
