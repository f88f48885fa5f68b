package org.lomoro.executor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lomoro.executor.TestFlight.monitor;
import static org.lomoro.executor.TestFlight.travel;
import static org.lomoro.mission.VehicleState.IDLE;
import static org.lomoro.mission.VehicleState.MONITOR;
import static org.lomoro.mission.VehicleState.TRAVEL;
import static org.lomoro.mission.VehicleState.WAIT;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Health;
import org.lomoro.mission.Plan;
import org.lomoro.mission.Telemetry;
import org.lomoro.mission.VehicleState;
import org.lomoro.scenario.DrainCurve;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;

class ReserveTest {
  /** Cruising is a third cheaper than hovering, and a climb costs three times as much. */
  private static final DrainCurve REAL =
      new DrainCurve(
          List.of(
              new DrainCurve.Row(0, 1.5), new DrainCurve.Row(8, 1), new DrainCurve.Row(12, 1.1)),
          4.5);

  private static TestFlight onRealDrain() {
    Scenario range = Ranges.field();
    return new TestFlight(Ranges.with(range, range.vehicles().get(0).withDrain(REAL)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 9, -9})
  void keepsTheReserveWhereCruisingIsCheaperThanHovering(double windMps) {
    TestFlight field = onRealDrain();
    field.windMps = new Vec2(windMps, 0);
    field.send(3, field.land(0, "east_1"));
    field.runUntil(VehicleState.TRAVEL);
    field.send(3, travel(0, 900, new Vec2(20_000, 0)), field.land(900, "depot_1"));
    if (windMps == 0) {
      assertThat(field.executor.memory().drainFactor())
          .as("a climb is no weak battery")
          .isEqualTo(1);
    }
    field.runUntilLanded();
    assertThat(field.reports).anyMatch(report -> report.health() == Health.RETURNING);
    assertThat(field.report().pad()).isEqualTo("depot_1");
    assertThat(field.report().battery()).isGreaterThan(0.75 * field.spec.reserve());
  }

  @Test
  void countsTheClimbBeforeItTakesOff() {
    TestFlight field = onRealDrain();
    Pad home = field.spec.home();
    Pad east = field.pad("east_1");
    double flownS =
        field.model.takeoffS(home, 5)
            + field.model.travelS(field.airspace.gate(home), field.airspace.gate(east))
            + field.model.landingS(east, 5);
    double level = 0.75 * field.spec.reserve() + 1.5 * flownS;
    field.quadrotor.battery().setLevel(level + 0.9 * field.model.heightM(5));
    field.send(5, field.land(0, "east_1"));
    field.run(1);
    assertThat(field.quadrotor.isArmed()).isFalse();

    field.quadrotor.battery().setLevel(level + 1.1 * field.model.heightM(5));
    field.run(1);
    assertThat(field.quadrotor.isArmed()).isTrue();
  }

  @Test
  void neverTripsOnAPlanThatLandsWithHalfASecondInHand() {
    for (int seed = 0; seed < 40; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      TestFlight flat = new TestFlight(Ranges.flat());
      Vec2 place = new Vec2(random.nextDouble(5, 35), random.nextDouble(10, 40));
      Vec2 velocity = new Vec2(random.nextDouble(-0.14, 0.14), random.nextDouble(-0.14, 0.14));
      double startS = random.nextDouble();
      double lookS = startS + flat.model.travelS(flat.place(), place);
      double homeS =
          flat.model.travelS(place.plus(velocity.times(3)), flat.pad("west_1").position());
      flat.quadrotor.battery().setLevel(0.2 * (lookS - startS + 3 + homeS + 0.5));
      flat.send(
          0,
          travel(startS, lookS, place),
          monitor(lookS, lookS + 3, "t", place, velocity),
          flat.land(lookS + 3, "west_1"));
      flat.runUntilLanded();

      assertThat(flat.reports)
          .as("seed %d", seed)
          .allMatch(report -> report.health() == Health.READY);
      assertThat(flat.report().battery() / 0.2).as("seed %d", seed).isBetween(0.4, 0.95);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.2, 1.6, 2.5})
  void bringsAFlatVehicleHomeJustInTimeFromAnEndlessChase(double drainFactor) {
    TestFlight flat = new TestFlight(Ranges.flat());
    flat.quadrotor.battery().setDrainFactor(drainFactor);
    flat.send(0, flat.land(0, "west_1"));
    flat.step();
    flat.send(0, travel(0, 500, new Vec2(900, 25)), flat.land(500, "west_1"));
    flat.runUntil(() -> flat.report().health() == Health.RETURNING);
    assertThat(flat.report().action()).isEqualTo(2);
    flat.runUntilLanded();

    assertThat(flat.report())
        .extracting(Telemetry::health, Telemetry::pad)
        .containsExactly(Health.READY, "west_1");
    assertThat(flat.report().battery()).isBetween(0.01, 0.4);
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "1.5, 0", "1, 7", "1, -7", "1.3, 7"})
  void keepsMostOfTheReserveInWindAndOnAWeakBattery(double drainFactor, double windMps) {
    TestFlight field = new TestFlight(Ranges.field());
    field.sendTo(2, new Vec2(1200, 100));
    field.run(30);
    field.quadrotor.battery().setDrainFactor(drainFactor);
    field.quadrotor.battery().setLevel(800);
    field.windMps = new Vec2(windMps, 0);
    field.send(2, travel(30, 5000, new Vec2(1200, 100)), field.land(5000, "east_1"));
    field.runUntil(() -> field.report().health() == Health.RETURNING);
    field.send(2, travel(field.nowS(), 5000, new Vec2(1200, 100)), field.land(5000, "east_1"));
    field.runUntilLanded();

    assertThat(field.report().pad()).isEqualTo("east_1");
    assertThat(field.report().battery()).isBetween(50.0, 141.0);
  }

  @Test
  void refusesANewPadThatIsOutOfReach() {
    TestFlight field = new TestFlight(Ranges.field());
    field.hoverAt(0, new Vec2(-900, 0));

    field.restart(true);
    field.quadrotor.battery().setLevel(160);
    field.send(0, field.land(field.nowS(), "east_1"));
    field.step();

    assertThat(field.report())
        .extracting(Telemetry::health, Telemetry::landingPad)
        .containsExactly(Health.RETURNING, "depot_1");
    field.runUntilLanded();
    assertThat(field.report().pad()).isEqualTo("depot_1");
  }

  @Test
  void divertsToANearerUnlimitedSiteIfItsOwnIsOutOfReach() {
    TestFlight flat = new TestFlight(Ranges.flat());
    flat.hoverAt(0, new Vec2(5, 25));
    flat.quadrotor.battery().setDrainFactor(4);
    flat.runUntilLanded();

    assertThat(flat.report().pad()).isEqualTo("west_1");
    assertThat(flat.report().battery()).isPositive();
  }

  @Test
  void landsWhereItIsRatherThanFall() {
    TestFlight field = new TestFlight(Ranges.field());
    field.hoverAt(0, new Vec2(-3000, 0));
    field.quadrotor.battery().setDrainFactor(4);
    field.runUntil(() -> field.quadrotor.position().z() == 0);
    assertThat(field.quadrotor.battery().level()).isPositive();
    field.run(15);

    assertThat(field.report().health()).isEqualTo(Health.FAILED);
    assertThat(field.report().layer()).isEqualTo(Plan.NO_LAYER);
  }

  @Test
  void paysNothingForAFreeWait() {
    TestFlight flat = new TestFlight(Ranges.flat(1.5, 4, true));
    Vec2 place = new Vec2(25, 40);
    flat.send(
        0,
        travel(0, 11, place),
        monitor(200, 202, "t", place, Vec2.ZERO),
        flat.land(202, "depot_1"));
    flat.runUntilLanded();

    assertThat(flat.states()).containsExactly(TRAVEL, WAIT, MONITOR, TRAVEL, IDLE);
    assertThat(flat.report().battery()).isCloseTo(10 - 0.2 * (2 * 10.25 + 2.6), within(0.05));
  }
}
