package org.lomoro.px4.standin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.executor.Setpoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;
import org.lomoro.scenario.VehicleSpec;

/** The rules of PX4's that the stand-in copies. {@code RealPx4Test} checks the main ones on PX4. */
class CommanderTest {
  private final Scenario scenario = Scenarios.load("field-small");
  private final VehicleSpec spec = scenario.vehicles().get(0);
  private final ParameterTable parameters = new ParameterTable(1);
  private final List<String> warnings = new ArrayList<>();
  private final Commander commander =
      new Commander(
          spec,
          scenario.landscape(),
          parameters,
          new Geofence(new LocalFrame(scenario.origin())),
          warnings::add);
  private final Setpoint aloft =
      new Setpoint(spec.home().position().plus(new Vec2(9, 0)).atHeight(4), Vec3.ZERO, 0);

  private void pass(double durationS, boolean steering) {
    for (int i = 0; i < Math.round(durationS / StandIn.STEP_S); i++) {
      if (steering) {
        commander.offer(aloft);
      }
      commander.advance(StandIn.STEP_S, Vec2.ZERO);
    }
  }

  private void takeOff() {
    assertThat(commander.arm()).isTrue();
    assertThat(commander.select(Mode.OFFBOARD)).as("offboard with no setpoints").isFalse();
    pass(0.1, true);
    assertThat(commander.select(Mode.OFFBOARD)).isTrue();
    pass(20, true);
    assertThat(commander.airframe().position().distanceTo(aloft.position())).isLessThan(0.2);
  }

  @ParameterizedTest
  @CsvSource({"0, POSITION", "3, RETURN", "4, LAND", "5, HOLD"})
  void leavesOffboardAfterASilentSecondAndReturnsWithTheSetpoints(int action, Mode failsafe) {
    parameters.set("COM_OBL_RC_ACT", action);
    takeOff();
    pass(0.9, false);
    assertThat(commander.mode()).isEqualTo(Mode.OFFBOARD);
    pass(0.2, false);
    assertThat(commander.mode()).isEqualTo(failsafe);
    pass(0.1, true);
    assertThat(commander.mode()).isEqualTo(Mode.OFFBOARD);
  }

  @Test
  void fallsBackToOffboardAfterLandingAndArmsOnlyOnceHoldIsSelected() {
    takeOff();
    assertThat(commander.disarm()).isFalse();
    commander.select(Mode.LAND);
    pass(30, false);
    assertThat(commander.isArmed()).isFalse();
    assertThat(commander.mode()).isEqualTo(Mode.OFFBOARD);
    assertThat(commander.arm()).isFalse();
    assertThat(warnings).endsWith("Arming denied: Resolve system health failures first");
    commander.select(Mode.HOLD);
    assertThat(commander.arm()).isTrue();
    assertThat(commander.home().distanceTo(aloft.position().xy())).isLessThan(0.2);
  }

  @Test
  void returnsToWhereItArmedAndLands() {
    takeOff();
    commander.select(Mode.RETURN);
    pass(60, false);
    assertThat(commander.isArmed()).isFalse();
    assertThat(commander.airframe().position().xy().distanceTo(spec.home().position()))
        .isLessThan(0.6);
  }

  @Test
  void disarmsAfterTenSecondsWithoutATakeOff() {
    commander.arm();
    pass(9.9, false);
    assertThat(commander.isArmed()).isTrue();
    pass(0.2, false);
    assertThat(commander.isArmed()).isFalse();
  }
}
