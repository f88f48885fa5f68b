package org.lomoro.executor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lomoro.mission.VehicleState.IDLE;
import static org.lomoro.mission.VehicleState.TRAVEL;

import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.Health;
import org.lomoro.mission.Plan;
import org.lomoro.mission.Telemetry;

/** What real autopilots do and the simulated quadrotor does not. */
class AutopilotFaultTest implements Vehicle {
  private final TestFlight field = new TestFlight(Ranges.field());
  private UnaryOperator<VehicleStatus> distortion = status -> status;
  private boolean refusesToArm;
  private int launches;
  private int ignoredLandings;
  private boolean refusesToResume;

  @BeforeEach
  void standBetweenTheExecutorAndItsVehicle() {
    field.executor = new Executor(field.scenario, field.airspace, "uav_1", this);
  }

  @Test
  void staysSilentAtFirstThenReportsAnAutopilotThatNeverAnswers() {
    distortion = status -> as(Phase.DISCONNECTED, new Vec3(Double.NaN, 0, 0), Double.NaN);
    field.run(2.9);
    assertThat(field.reports).isEmpty();
    field.run(1);

    assertThat(field.report())
        .extracting(Telemetry::health, Telemetry::reason, Telemetry::position)
        .containsExactly(
            Health.UNREADY, "no contact with the autopilot", field.quadrotor.position());
  }

  @Test
  void doesNotTakeOffWithAnUnknownBattery() {
    distortion = status -> as(status.phase(), status.position(), Double.NaN);
    field.send(0, field.land(0, "east_1"));
    field.run(15);

    assertThat(launches).isZero();
    assertThat(field.report().reason()).isEqualTo("its battery level is unknown");
  }

  @Test
  void doesNotTakeOffAwayFromAPad() {
    distortion = status -> as(status.phase(), new Vec3(60, 60, 0), status.battery());
    field.send(0, field.land(0, "east_1"));
    field.run(15);

    assertThat(launches).isZero();
    assertThat(field.report())
        .extracting(Telemetry::health, Telemetry::pad)
        .containsExactly(Health.UNREADY, "");
  }

  @Test
  void triesARefusedLaunchAFewTimesThenDropsThePlan() {
    refusesToArm = true;
    field.send(0, field.land(0, "east_1"));
    field.run(30);

    assertThat(launches).isEqualTo(3);
    assertThat(field.report())
        .extracting(Telemetry::state, Telemetry::layer, Telemetry::reason)
        .containsExactly(IDLE, Plan.NO_LAYER, "the autopilot did not arm");
  }

  @Test
  void repeatsALandingOrderThatWasLost() {
    ignoredLandings = 2;
    field.send(0, field.land(0, "east_1"));
    field.runUntilLanded();

    assertThat(field.report().pad()).isEqualTo("east_1");
  }

  @Test
  void givesUpAResumeThatTheAutopilotRefuses() {
    field.hoverAt(0, new Vec2(200, 0));
    field.quadrotor.takeOver(new Vec3(170, 80, 12));
    field.run(5);
    refusesToResume = true;
    field.resumedS = field.nowS();
    field.sendTo(0, new Vec2(200, 0));
    field.run(11);
    refusesToResume = false;
    field.run(30);

    assertThat(field.report().health()).isEqualTo(Health.TAKEN_OVER);
    assertThat(field.executor.setpoint()).isEmpty();
  }

  @Test
  void holdsItsLayerAndPadThroughALossOfContactAndFliesOn() {
    field.send(1, field.land(0, "east_1"));
    field.run(30);
    distortion = status -> as(Phase.DISCONNECTED, Vec3.ZERO, 0);
    field.run(5);
    assertThat(field.report())
        .extracting(Telemetry::health, Telemetry::state, Telemetry::layer, Telemetry::landingPad)
        .containsExactly(Health.UNREADY, TRAVEL, 1, "east_1");

    distortion = status -> status;
    field.runUntilLanded();
    assertThat(field.report().pad()).isEqualTo("east_1");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void guardsTheReserveOnACoarseGaugeOrOneThatFails(boolean fails) {
    distortion =
        status ->
            new VehicleStatus(
                status.phase(),
                status.position(),
                status.velocityMps(),
                fails && field.nowS() > 300 ? Double.NaN : 12 * Math.floor(status.battery() / 12),
                false,
                "");
    field.hoverAt(0, new Vec2(900, 0));
    field.send(0, TestFlight.travel(0, 5000, new Vec2(900, 0)), field.land(5000, "depot_1"));
    field.runUntilLanded();

    assertThat(field.report().pad()).isEqualTo("depot_1");
    assertThat(field.quadrotor.battery().level()).isBetween(80.0, 190.0);
  }

  private static VehicleStatus as(Phase phase, Vec3 position, double battery) {
    return new VehicleStatus(phase, position, Vec3.ZERO, battery, false, "");
  }

  @Override
  public VehicleStatus status(double nowS) {
    return distortion.apply(field.quadrotor.status(nowS));
  }

  @Override
  public void launch(double nowS) {
    launches++;
    if (!refusesToArm) {
      field.quadrotor.launch(nowS);
    }
  }

  @Override
  public void fly(Setpoint setpoint, double nowS) {
    field.quadrotor.fly(setpoint, nowS);
  }

  @Override
  public void land(double nowS) {
    if (ignoredLandings-- <= 0) {
      field.quadrotor.land(nowS);
    }
  }

  @Override
  public void resume(double nowS) {
    if (!refusesToResume) {
      field.quadrotor.resume(nowS);
    }
  }
}
