package org.lomoro.executor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lomoro.mission.VehicleState.LAND;
import static org.lomoro.mission.VehicleState.TAKEOFF;
import static org.lomoro.mission.VehicleState.TRAVEL;
import static org.lomoro.mission.VehicleState.WAIT;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.geo.Vec2;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;

/** The flight model's times against those of the executor flying the simulated vehicle. */
class TimingTest {
  private static final int SEEDS = Integer.getInteger("flight.seeds", 8);

  /** How much later than predicted it arrived, and the most that the prediction rose on the way. */
  private record Leg(double lateS, double riseS) {}

  @Test
  void boundsThePapersLegsTightlyAndSteadily() {
    forEachSeed(
        (seed, random) -> {
          List<Leg> legs =
              fly(new TestFlight(Ranges.flat()), random, new Vec2(15, 15), new Vec2(35, 35));
          assertThat(legs)
              .as("seed %d", seed)
              .allMatch(leg -> leg.lateS <= 0 && leg.lateS > -0.3 && leg.riseS < 0.1);
        });
  }

  @Test
  void boundsTheLegsOfAnyFlatVehicle() {
    forEachSeed(
        (seed, random) -> {
          TestFlight flight =
              new TestFlight(Ranges.flat(random.nextDouble(1, 12), random.nextDouble(1, 8), false));
          assertThat(fly(flight, random, new Vec2(15, 15), new Vec2(35, 35)))
              .as("seed %d", seed)
              .allMatch(leg -> leg.lateS <= 0 && leg.lateS > -0.6 && leg.riseS < 0.2);
        });
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.1})
  void boundsFieldLegsInWindAndSteadily(double stepS) {
    forEachSeed(
        (seed, random) -> {
          TestFlight flight =
              new TestFlight(
                  Ranges.field(
                      random.nextDouble(5, 14), random.nextDouble(2, 5), List.of(), List.of()));
          flight.stepS = stepS;
          flight.windMps = new Vec2(random.nextDouble(-5, 5), random.nextDouble(-5, 5));
          flight.hoverAt(0, new Vec2(100, 200));
          assertThat(fly(flight, random, new Vec2(0, 100), new Vec2(300, 400)))
              .as("seed %d", seed)
              .allMatch(leg -> leg.lateS <= 0 && leg.lateS > -1.2 && leg.riseS < 0.6);
        });
  }

  @Test
  void boundsLegsRoundCornersAndKeepsTheMargins() {
    forEachSeed(
        (seed, random) -> {
          Scenario scenario = Ranges.fenced(random);
          TestFlight flight = new TestFlight(scenario);
          flight.windMps = new Vec2(random.nextDouble(-5, 5), random.nextDouble(-5, 5));
          flight.hoverAt(0, new Vec2(30, 30));
          double fromS = flight.nowS();

          assertThat(fly(flight, random, new Vec2(-170, -320), new Vec2(470, 320)))
              .as("seed %d", seed)
              .allMatch(leg -> leg.lateS <= 0);
          assertThat(flight.since(fromS))
              .as("seed %d", seed)
              .allMatch(
                  s ->
                      s.errorM() < 0.7
                          && flight
                                  .airspace
                                  .nearestLegal(s.position().xy())
                                  .distanceTo(s.position().xy())
                              < 1.25);
        });
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0, 8", "9, 4"})
  void boundsTakeoffAndLandingAllTheWay(int layer, double windMps) {
    TestFlight field = new TestFlight(Ranges.field());
    field.windMps = new Vec2(windMps, 0);
    Pad home = field.spec.home();
    Pad east = field.pad("east_1");
    field.send(layer, field.land(0, east.id()));
    double upS = field.runUntil(TRAVEL);
    double gateS = field.runUntil(LAND);
    double downS = field.runUntilLanded();
    double takeoffS = field.model.takeoffS(home, layer);
    double landingS = field.model.landingS(east, layer);

    assertThat(upS).isBetween(takeoffS - 1.2, takeoffS);
    assertThat(downS - gateS).isBetween(landingS - 12.5, landingS - 11);
    for (TestFlight.Sample sample : field.samples) {
      double nowS = sample.timeS();
      if (sample.state() == TAKEOFF) {
        assertThat(nowS + field.model.takeoffLeftS(home, layer, sample.position()))
            .isGreaterThan(upS);
        assertThat(nowS + field.model.takeoffLeftS(home, layer, sample.position(), nowS))
            .isCloseTo(takeoffS, within(1e-6));
      } else if (sample.state() == LAND) {
        assertThat(nowS + field.model.landingLeftS(east, layer, sample.position()))
            .isGreaterThan(downS - 0.3);
        assertThat(nowS + field.model.landingLeftS(east, layer, sample.position(), nowS - gateS))
            .isCloseTo(gateS + landingS, within(1e-6));
      }
    }
  }

  private static void forEachSeed(BiConsumer<Integer, SplittableRandom> check) {
    IntStream.range(0, SEEDS).forEach(seed -> check.accept(seed, new SplittableRandom(seed)));
  }

  /** Flies six legs to random places in a box, each after a false start that leaves it moving. */
  private static List<Leg> fly(TestFlight flight, SplittableRandom random, Vec2 low, Vec2 high) {
    Supplier<Vec2> places =
        () -> new Vec2(random.nextDouble(low.x(), high.x()), random.nextDouble(low.y(), high.y()));
    List<Leg> legs = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      flight.quadrotor.battery().setLevel(flight.spec.battery());
      Vec2 decoy = places.get();
      flight.sendTo(0, decoy);
      flight.run(
          Math.max(0, random.nextDouble(-0.2, 1)) * flight.model.travelS(flight.place(), decoy));
      flight.quadrotor.battery().setLevel(flight.spec.battery());
      legs.add(leg(flight, places.get()));
    }
    return legs;
  }

  private static Leg leg(TestFlight flight, Vec2 to) {
    flight.sendTo(0, to);
    double dueS = arrivalS(flight, to);
    double soonestS = dueS;
    double riseS = 0;
    for (flight.step();
        flight.executor.state() != WAIT && flight.nowS() < dueS + 30;
        flight.step()) {
      double arrivalS = arrivalS(flight, to);
      riseS = Math.max(riseS, arrivalS - soonestS);
      soonestS = Math.min(soonestS, arrivalS);
    }
    return new Leg(flight.nowS() - flight.stepS - dueS, riseS);
  }

  private static double arrivalS(TestFlight flight, Vec2 to) {
    return flight.nowS()
        + flight.model.travelS(flight.place(), flight.quadrotor.velocityMps().xy(), to);
  }
}
