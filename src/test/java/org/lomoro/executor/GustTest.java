package org.lomoro.executor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lomoro.executor.TestFlight.monitor;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.Summary;
import org.lomoro.scenario.AirspaceSpec;
import org.lomoro.scenario.Fault;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.ScenarioReader;
import org.lomoro.sim.Simulation;

/** The stated gust, whenever it comes, carries no vehicle beyond the margins. */
class GustTest {
  private static final int SEEDS = Integer.getInteger("flight.seeds", 8);

  /** How far beyond legal airspace a turn may go. */
  private static final double TURN_M = 1;

  /** The vehicle brakes towards the fence from about 83 s to 92 s. */
  @ParameterizedTest
  @ValueSource(strings = {"fence-breach-gust.yaml", "fence-breach-gust-default-vehicle.yaml"})
  void aWindThatTurnsDuringTheApproachBreaksNoFence(String name) {
    Scenario stated = ScenarioReader.read(Path.of("src/test/resources", name));
    Fault turn = stated.faults().get(0);
    for (int i = -SEEDS / 2; i <= SEEDS / 2; i++) {
      double atS = turn.atS() + 10.0 * i / SEEDS;
      Fault moved = new Fault(atS, turn.kind(), "", turn.forS(), 0, turn.windMps());
      Summary summary = Simulation.audit(stated.withFaults(List.of(moved)));

      assertThat(summary.misses()).as("a turn at %s s", atS).isEmpty();
      assertThat(summary.incidents().strays()).as("a turn at %s s", atS).isZero();
    }
  }

  @Test
  void anExecutorThatGoesDownDuringTheApproachBreaksNoFence() {
    Scenario stated = ScenarioReader.read(Path.of("src/test/resources/fence-breach-gust.yaml"));
    for (double atS = 82; atS < 88; atS += 2) {
      for (double downS : List.of(1.0, 10.0)) {
        Fault restart = new Fault(atS, Fault.Kind.RESTART_EXECUTOR, "", downS, 0, Vec2.ZERO);
        Scenario scenario = stated.withFaults(List.of(stated.faults().get(0), restart));

        assertThat(Simulation.audit(scenario).violations().unsafe())
            .as("down at %s s for %s s", atS, downS)
            .isZero();
      }
    }
  }

  @Test
  void aGustDuringALandingPushesItLessThanAMetreBeyondTheLeastAllowance() {
    Scenario field = Ranges.field();
    TestFlight flight = new TestFlight(field.withAirspace(field.airspace().withGust(30)));
    flight.windMps = new Vec2(-15, 0);
    flight.send(0, flight.land(0, "east_1"));
    flight.runUntil(() -> flight.quadrotor.phase() == VehicleStatus.Phase.LANDING);
    flight.windMps = new Vec2(15, 0);
    double fromS = flight.nowS();
    flight.runUntilLanded();
    double leastM = flight.model.reserve().leastAllowanceM();

    assertThat(
            flight.since(fromS).stream()
                .mapToDouble(at -> at.position().xy().distanceTo(flight.pad("east_1").position()))
                .max()
                .orElseThrow())
        .isBetween(leastM - 1, leastM + 1);
  }

  @ParameterizedTest
  @CsvSource({"1, 12, 1.25", "2, 12, 1.25", "3, 12, 1.25", "2, 6, 0.6", "3, 24, 2.7", "5, 24, 3"})
  void aStopAtAFenceOverrunsByNoMoreThanTheAllowance(
      double accelMps2, double gustMps, double allowanceM) {
    Scenario open = Ranges.field(12, accelMps2, Ranges.rectangle(-99, -99, 420, 99), List.of());
    Scenario scenario =
        open.withAirspace(open.airspace().withGust(gustMps).withAllowances(allowanceM, 1.25));
    Vec2 beyond = new Vec2(500, 60);
    for (double afterS = -1.5; afterS <= 1.5; afterS += 0.5) {
      TestFlight flight = new TestFlight(scenario);
      assertThat(flight.model.reserve().leastAllowanceM()).isLessThanOrEqualTo(allowanceM);
      flight.windMps = new Vec2(-gustMps / 2, 0);
      flight.hoverAt(0, new Vec2(-60, 60));
      double brakeS =
          flight.model.pace().speedMps()
              / (flight.model.reserve().leastShare() * flight.model.pace().accelMps2());
      double turnS = flight.model.travelS(flight.place(), beyond) - brakeS + afterS;
      flight.sendTo(0, beyond);
      flight.run(turnS);
      flight.windMps = flight.windMps.times(-1);
      double fromS = flight.nowS();
      flight.runUntil(VehicleState.WAIT);
      flight.run(5);

      assertThat(farthestOutM(flight, fromS)).as("%s s into it", afterS).isLessThan(allowanceM);
    }
  }

  @Test
  void routesTurnsAndLooksBesideObstaclesKeepTheMarginsInAWindThatKeepsTurning() {
    assertThat(IntStream.range(0, 2 * SEEDS).mapToObj(GustTest::buffeted))
        .filteredOn(found -> !found.isEmpty())
        .isEmpty();
  }

  @Test
  void costsNoTimeAwayFromObstacles() {
    Scenario scenario = Ranges.field(12, 2, Ranges.rectangle(-99, -99, 420, 99), List.of());
    TestFlight gusty = new TestFlight(scenario);
    TestFlight calm = new TestFlight(scenario.withAirspace(scenario.airspace().withGust(0)));
    Vec2 from = new Vec2(-90, 60);
    Vec2 nearFence = new Vec2(412, 60);
    Vec2 atFence = new Vec2(417, 60);

    for (Vec2 velocityMps : List.of(Vec2.ZERO, new Vec2(8, 5))) {
      assertThat(gusty.model.travelS(from, velocityMps, nearFence))
          .isEqualTo(calm.model.travelS(from, velocityMps, nearFence));
      assertThat(
              gusty.model.travelS(from, velocityMps, atFence)
                  - calm.model.travelS(from, velocityMps, atFence))
          .isBetween(0.5, 2.0);
    }
  }

  /** Flies random orders beside obstacles. Says what went wrong, if anything did. */
  private static String buffeted(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    AirspaceSpec fences = Ranges.fenced(random).airspace();
    double gustMps = random.nextBoolean() ? AirspaceSpec.DEFAULT_GUST_MPS : random.nextDouble(15);
    TestFlight flight =
        new TestFlight(
            Ranges.field(random.nextDouble(8, 20), random.nextDouble(1.2, 5), List.of(), List.of())
                .withAirspace(fences.withGust(gustMps)));
    flight.hoverAt(0, new Vec2(30, 30));
    double fromS = flight.nowS();
    while (flight.nowS() < 600) {
      if (random.nextInt(4) == 0) {
        order(flight, random);
      }
      flight.quadrotor.battery().setLevel(flight.spec.battery());
      Vec2 turnedMps = flight.windMps.times(-1).plus(within(random, gustMps / 2));
      flight.windMps = turnedMps.unit().times(gustMps / 2);
      flight.run(random.nextDouble(4, 10));
    }
    double outM = farthestOutM(flight, fromS);
    return outM < TURN_M + fences.horizontalAllowanceM()
        ? ""
        : "seed " + seed + " went " + outM + " m beyond legal airspace";
  }

  /** Sends it to the edge of an obstacle, or after a target that passes there. */
  private static void order(TestFlight flight, SplittableRandom random) {
    Vec2 place = flight.place();
    for (int i = 0; i < 50 && flight.airspace.clearanceM(place) > 0 || i == 0; i++) {
      place = flight.place().plus(within(random, 200));
    }
    double nowS = flight.nowS();
    if (random.nextBoolean()) {
      flight.sendTo(0, place);
    } else {
      flight.send(
          0,
          monitor(nowS, nowS + 700, "t", place, within(random, 5)),
          flight.land(nowS + 700, flight.spec.home().id()));
    }
  }

  private static Vec2 within(SplittableRandom random, double mostM) {
    return new Vec2(random.nextDouble(-1, 1), random.nextDouble(-1, 1)).times(mostM);
  }

  private static double farthestOutM(TestFlight flight, double fromS) {
    return flight.since(fromS).stream()
        .map(sample -> sample.position().xy())
        .mapToDouble(place -> flight.airspace.nearestLegal(place).distanceTo(place))
        .max()
        .orElseThrow();
  }
}
