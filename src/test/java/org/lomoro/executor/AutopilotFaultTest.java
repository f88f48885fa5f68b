package org.lomoro.executor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lomoro.mission.VehicleState.IDLE;
import static org.lomoro.mission.VehicleState.LAND;
import static org.lomoro.mission.VehicleState.TAKEOFF;
import static org.lomoro.mission.VehicleState.TRAVEL;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.FlightModel;
import org.lomoro.mission.Health;
import org.lomoro.mission.Plan;
import org.lomoro.mission.Telemetry;

/** What real autopilots do and the simulated quadrotor does not. */
class AutopilotFaultTest implements Vehicle {
  private final TestFlight field = new TestFlight(Ranges.field());
  private UnaryOperator<VehicleStatus> distortion = status -> status;

  private UnaryOperator<Setpoint> misreading = setpoint -> setpoint;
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
  void passesOnWhatTheAutopilotSaysOfAFlightThatGoesOn() {
    field.hoverAt(3, new Vec2(100, 100));
    distortion =
        s ->
            new VehicleStatus(
                s.phase(), s.position(), s.velocityMps(), s.battery(), false, "no fence");
    field.run(1);

    assertThat(field.report())
        .extracting(Telemetry::health, Telemetry::reason)
        .containsExactly(Health.READY, "no fence");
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

  @ParameterizedTest
  @ValueSource(doubles = {0.35, 0.6, -0.6})
  void reachesAndKeepsItsLayerInTimeThoughTheAutopilotMisjudgesItsClimb(double errorMps) {
    misjudge(0, errorMps);
    field.sendTo(1, new Vec2(150, 60));

    assertThat(field.runUntil(TRAVEL)).isLessThan(field.model.takeoffS(field.spec.home(), 1));
    field.run(20);
    assertThat(field.quadrotor.position().z()).isCloseTo(27.5, within(0.1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, -1, 4})
  void overshootsLittleWhenTheAutopilotResetsItsHeight(double jumpM) {
    field.hoverAt(1, new Vec2(150, 60));
    misjudge(jumpM, 0);
    double jumpS = field.nowS();
    field.run(20);

    assertThat(field.since(jumpS))
        .map(sample -> Math.signum(jumpM) * (27.5 - jumpM - sample.position().z()))
        .allMatch(overshootM -> overshootM < FlightModel.LEVEL_M);
    assertThat(field.quadrotor.position().z()).isCloseTo(27.5 - jumpM, within(0.05));
  }

  @Test
  void givesUpAClimbThatStopsShortLandsOnItsOwnPadAndRests() {
    stallAbove(10);
    field.send(1, field.land(0, "east_1"));
    field.runUntil(LAND);
    assertThat(field.nowS()).isLessThan(60);
    assertThat(field.report())
        .extracting(Telemetry::health, Telemetry::landingPad, Telemetry::layer)
        .containsExactly(Health.UNREADY, "depot_1", 1);

    field.runUntilLanded();
    field.send(1, field.land(field.nowS(), "east_1"));
    field.run(590);
    assertThat(field.states()).containsExactly(TAKEOFF, LAND, IDLE);
    assertThat(field.report().pad()).isEqualTo("depot_1");
    assertThat(field.report().reason()).contains("could not reach its layer");

    field.run(15);
    assertThat(field.report().health()).isEqualTo(Health.READY);
  }

  @Test
  void comesDownBeforeItsBatteryEmptiesIfItCannotRegainItsLayer() {
    field.hoverAt(1, new Vec2(150, 60));
    stallAbove(24);
    field.run(10);
    field.executor =
        new Executor(
            field.scenario, field.airspace, "uav_1", this, Optional.of(field.executor.memory()));

    assertLandsWithChargeLeft();
  }

  @Test
  void comesDownBeforeItsBatteryEmptiesIfItCannotGetOverItsPad() {
    field.send(1, field.land(0, "east_1"));
    field.runUntil(LAND);
    Vec3 stuck = field.quadrotor.position();
    misreading = setpoint -> new Setpoint(stuck, Vec3.ZERO, 0);

    assertLandsWithChargeLeft();
  }

  private void assertLandsWithChargeLeft() {
    field.quadrotor.battery().setLevel(200);
    field.runUntil(() -> field.quadrotor.position().z() == 0);
    assertThat(field.quadrotor.battery().level()).isPositive();
  }

  private void stallAbove(double heightM) {
    misreading =
        setpoint ->
            field.quadrotor.position().z() > heightM - 2
                ? new Setpoint(
                    setpoint.position().xy().atHeight(heightM),
                    setpoint.velocityMps().xy().atHeight(0),
                    0)
                : setpoint;
  }

  /** The autopilot overrates its height and its rate of climb by this much, and steers by both. */
  private void misjudge(double heightM, double climbMps) {
    Vec3 upM = new Vec3(0, 0, heightM);
    Vec3 upMps = new Vec3(0, 0, climbMps);
    distortion =
        status ->
            new VehicleStatus(
                status.phase(),
                status.position().plus(upM),
                status.velocityMps().plus(upMps),
                status.battery(),
                status.charging(),
                status.reason());
    misreading =
        setpoint ->
            new Setpoint(setpoint.position().minus(upM), setpoint.velocityMps().minus(upMps), 0);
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
    field.quadrotor.fly(misreading.apply(setpoint), nowS);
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
