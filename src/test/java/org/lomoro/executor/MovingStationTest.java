package org.lomoro.executor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Action;
import org.lomoro.mission.Health;
import org.lomoro.mission.StationReport;
import org.lomoro.mission.Telemetry;
import org.lomoro.mission.VehicleState;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.StationRoute;

/** Landing on a station that drives, riding it and leaving it, whatever the station does. */
class MovingStationTest {
  private static final Vec2 FAR_STOP = new Vec2(300, 200);

  /** It stands at the far stop from 160 s to 280 s, and at its first again from 320 s. */
  private static final StationRoute ROUTE =
      new StationRoute(List.of(new Vec2(300, 0), FAR_STOP), 5, 120);

  private enum Trouble {
    LATE,
    SILENT,
    ELSEWHERE,
    NO_LINK
  }

  /** A flight whose station is where a function says, and carries a vehicle that stands on it. */
  private static final class Drive {
    final TestFlight flight;
    final Site site;
    DoubleFunction<Vec2> place;
    boolean reports = true;
    private Vec2 was;

    Drive(Scenario range, StationRoute route) {
      site = range.stations().get(0).withRoute(route);
      flight = new TestFlight(Ranges.with(range, site));
      place = route::placeAt;
      was = site.position();
      flight.beforeStep = this::step;
    }

    Pad pad() {
      return site.padAt(site.pads().get(0), place.apply(flight.nowS()));
    }

    Action.Travel landing(double startS, double endS) {
      Pad pad = site.padAt(site.pads().get(0), endS);
      return new Action.Travel(startS, endS, pad.position(), pad.id());
    }

    void suffer(Trouble trouble, double fromS) {
      StationRoute route = site.route().orElseThrow();
      switch (trouble) {
        case LATE -> place = timeS -> route.placeAt(Math.min(timeS, fromS));
        case ELSEWHERE ->
            place = timeS -> route.placeAt(timeS).plus(new Vec2(timeS > fromS ? 4 : 0, 0));
        case SILENT, NO_LINK -> {
          flight.runUntil(() -> flight.nowS() >= fromS);
          reports = false;
          flight.linked = trouble == Trouble.SILENT;
        }
      }
    }

    private void step() {
      Vec2 now = place.apply(flight.nowS());
      boolean atHome = flight.place().distanceTo(flight.spec.home().position()) < 0.5;
      if (!flight.quadrotor.isArmed()
          && !atHome
          && flight.place().distanceTo(was) <= site.radiusM()) {
        flight.quadrotor.carryTo(flight.place().plus(now.minus(was)));
      }
      was = now;
      if (reports) {
        flight.executor.onStation(new StationReport(site.id(), flight.nowS(), now), flight.nowS());
      }
    }
  }

  private final Drive field = new Drive(Ranges.field(), ROUTE);
  private final TestFlight flight = field.flight;

  static LongStream seeds() {
    return LongStream.rangeClosed(1, Integer.getInteger("flight.seeds", 8) * 3L);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void inTheFlatWorldItMeetsTheStationInMotionRidesItAndLeavesIt(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double speedMps = random.nextDouble(1.5, 12);
    Vec2 far = new Vec2(random.nextDouble(0, 50), random.nextDouble(30, 50));
    StationRoute route =
        new StationRoute(
            List.of(new Vec2(10, 25), far, new Vec2(40, 10)),
            speedMps * random.nextDouble(0.1, 0.8),
            random.nextInt(2) * 3);
    Drive drive = new Drive(Ranges.flat(speedMps, 4, false), route);
    TestFlight flat = drive.flight;
    double lateS = seed % 2 == 0 ? 0 : random.nextDouble(4);
    drive.place = timeS -> route.placeAt(Math.max(0, timeS - lateS));
    Action.Travel landing = drive.landing(0, 40 + random.nextDouble());
    double startS = landing.endS() - flat.model.travelS(flat.place(), landing.to());
    flat.send(0, drive.landing(startS, landing.endS()));

    double landedS = flat.runUntilLanded();

    assertThat(flat.report().pad()).isEqualTo("west_1");
    assertThat(landedS).isLessThan(landing.endS() + (lateS > 0 ? StationApproach.PATIENCE_S : 0.6));
    flat.run(20);
    flat.step();
    assertThat(flat.place().distanceTo(drive.place.apply(flat.nowS() - flat.stepS)))
        .isLessThan(0.5);
    assertThat(flat.report().pad()).isEqualTo("west_1");
    flat.quadrotor.battery().setLevel(10);
    flat.send(0, flat.land(flat.nowS(), "depot_1"));
    flat.runUntilLanded();
    assertThat(flat.report().pad()).isEqualTo("depot_1");
  }

  @ParameterizedTest
  @EnumSource(Trouble.class)
  void inTheFlatWorldItEndsOnAPadWhateverTheStationDoes(Trouble trouble) {
    StationRoute route = new StationRoute(List.of(new Vec2(10, 25), new Vec2(20, 45)), 0.5, 0);
    Drive drive = new Drive(Ranges.flat(), route);
    TestFlight flat = drive.flight;
    flat.send(0, drive.landing(5, 20));
    drive.suffer(trouble, 10);
    flat.runUntilLanded();

    Pad pad = trouble == Trouble.LATE ? drive.pad() : flat.spec.home();
    assertThat(flat.report().pad()).isEqualTo(pad.id());
    assertThat(flat.place().distanceTo(pad.position())).isLessThan(0.5);
  }

  @Test
  void withHeightsItWaitsAtTheGateUntilTheStationStandsAndLeavesOnlyWhileItStands() {
    flight.send(1, field.landing(90, 220));
    double enteredS = flight.runUntil(VehicleState.LAND);
    assertThat(enteredS).isBetween(160.0, 162.0);
    assertThat(flight.states()).contains(VehicleState.WAIT);
    double landedS = flight.runUntilLanded();
    assertThat(landedS - enteredS).isLessThan(flight.model.landingS(field.pad(), 1));
    assertThat(flight.place().distanceTo(field.pad().position())).isLessThan(0.5);

    // Too late for this stand, and then on the road.
    for (double startS : new double[] {278, 300}) {
      flight.send(1, flight.land(startS, "depot_1"));
      flight.runUntil(() -> flight.nowS() > startS + 12);
      assertThat(flight.since(landedS)).noneMatch(sample -> sample.state().airborne());
      assertThat(flight.report().reason()).contains("not known to stand");
    }
    flight.send(1, flight.land(315, "depot_1"));
    assertThat(flight.runUntil(VehicleState.TAKEOFF)).isBetween(320.0, 322.0);
    flight.runUntil(VehicleState.TRAVEL);
    assertThat(flight.place().distanceTo(flight.airspace.gate(field.pad()))).isLessThan(1.5);
  }

  @ParameterizedTest
  @EnumSource(Trouble.class)
  void withHeightsItGoesHomeInItsLayerIfTheStationFailsIt(Trouble trouble) {
    flight.send(1, field.landing(100, 220));
    field.suffer(trouble, 150);
    flight.runUntil(() -> flight.report().health() == Health.RETURNING);
    assertThat(flight.report().reason())
        .isEqualTo(
            "it is going to a fixed pad: station east "
                + (field.reports ? "is not at its stop" : "is silent"));
    assertEndsAtHome();
  }

  @Test
  void itKeepsItsHomeInReachHoweverLongThePlanWouldWait() {
    field.suffer(Trouble.LATE, 150);
    flight.send(1, field.landing(100, 220 + 320 * 5));
    flight.runUntil(() -> flight.report().health() == Health.RETURNING);
    assertEndsAtHome();
    assertThat(flight.quadrotor.battery().level()).isBetween(0.75 * 120, 120.0);
  }

  @Test
  void itDoesNotTakeOffForAMovingStationWithoutTheChargeForAFixedPad() {
    flight.send(1, field.landing(100, 220));
    flight.runUntilLanded();
    flight.quadrotor.battery().setLevel(175);
    Pad other = field.site.padAt(field.site.pads().get(1), FAR_STOP);
    flight.send(0, new Action.Travel(flight.nowS(), 270, other.position(), other.id()));
    flight.run(2);
    assertThat(flight.report().reason())
        .isEqualTo("too little charge to keep a fixed pad in reach");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void itClimbsBackUpTheColumnIfTheStationLeavesOrFallsSilentUnderIt(boolean leaves) {
    flight.send(1, field.landing(100, 220));
    flight.runUntil(VehicleState.LAND);
    flight.runUntil(() -> flight.quadrotor.position().z() < 12);
    double leftS = flight.nowS();
    field.reports = leaves;
    field.place = timeS -> leaves ? ROUTE.placeAt(280 + timeS - leftS) : FAR_STOP;

    flight.runUntil(VehicleState.TAKEOFF);

    assertThat(flight.report().pad()).isEqualTo("east_1");
    assertEndsAtHome();
  }

  @Test
  void itBeginsNoLandingThatTheStandIsTooShortFor() {
    flight.send(1, field.landing(215, 278));
    flight.runUntil(() -> flight.report().health() == Health.RETURNING);
    assertThat(flight.states()).doesNotContain(VehicleState.LAND);
    assertEndsAtHome();
  }

  @Test
  void itLandsInNoEarlierStandThanThePlansUnlessItHeardThatOneBegin() {
    flight.send(1, field.landing(50, 380));
    assertThat(flight.runUntil(VehicleState.WAIT)).isLessThan(120);
    assertThat(flight.runUntil(VehicleState.LAND)).isBetween(320.0, 322.0);
  }

  @Test
  void itDisarmsIfTheStationDrivesOffAsItSpoolsUp() {
    flight.send(1, field.landing(100, 220));
    flight.runUntilLanded();
    flight.send(1, flight.land(flight.nowS(), "depot_1"));
    double armedS = flight.runUntil(VehicleState.TAKEOFF);
    field.place = timeS -> ROUTE.placeAt(279 + timeS - armedS);
    flight.run(15);
    assertThat(flight.since(armedS)).allMatch(sample -> sample.position().z() == 0);
    assertThat(flight.quadrotor.isArmed()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void itKnowsItsPadAfterARestartOnTheRoad(boolean withMemory) {
    flight.send(1, field.landing(100, 220));
    flight.runUntil(() -> flight.nowS() > 290);
    flight.restart(withMemory);
    field.reports = !withMemory;
    flight.run(5);
    assertThat(flight.report())
        .extracting(Telemetry::pad, Telemetry::health)
        .containsExactly("east_1", Health.READY);
  }

  @ParameterizedTest
  @ValueSource(doubles = {130, 163, 170})
  void afterARestartInTheAirWithNoPlanItGoesToAFixedPad(double atS) {
    flight.send(1, field.landing(100, 220));
    flight.runUntil(() -> flight.nowS() > atS);
    flight.restart(true);
    flight.linked = false;
    assertEndsAtHome();
  }

  @Test
  void reportsThatAreOldAheadOrNotFiniteShowNoStand() {
    field.reports = false;
    flight.send(1, field.landing(100, 220));
    while (flight.nowS() < 230) {
      double nowS = flight.nowS();
      flight.executor.onStation(new StationReport("east", nowS - 30, FAR_STOP), nowS);
      flight.executor.onStation(new StationReport("east", nowS + 30, FAR_STOP), nowS);
      flight.executor.onStation(new StationReport("east", Double.NaN, FAR_STOP), nowS);
      flight.executor.onStation(new StationReport("east", nowS, new Vec2(Double.NaN, 0)), nowS);
      flight.executor.onStation(new StationReport("other", nowS, FAR_STOP), nowS);
      flight.step();
    }
    assertEndsAtHome();
  }

  /** It was in its layer or in a column of its own throughout, and touched down only at home. */
  private void assertEndsAtHome() {
    flight.runUntilLanded();
    assertThat(flight.report().pad()).isEqualTo("depot_1");
    Vec2 home = flight.spec.home().position();
    Vec2 stop = field.site.padAt(field.site.pads().get(0), FAR_STOP).position();
    for (TestFlight.Sample sample : flight.samples) {
      Vec2 at = sample.position().xy();
      if (at.distanceTo(stop) < 1) {
        assertThat(sample.position().z()).isGreaterThan(4);
      } else if (at.distanceTo(home) > 1) {
        assertThat(sample.position().z()).isCloseTo(flight.model.heightM(1), within(0.5));
      }
    }
  }
}
