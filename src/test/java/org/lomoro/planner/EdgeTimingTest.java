package org.lomoro.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lomoro.planner.Fixtures.WEST;
import static org.lomoro.planner.Fixtures.crossing;
import static org.lomoro.planner.Fixtures.revisit;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.FlightModel;
import org.lomoro.planner.paper.NodeNetwork;
import org.lomoro.planner.router.Tour;
import org.lomoro.scenario.Assumption;
import org.lomoro.scenario.Model;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;

/** Eq. 7 at 1.5 m/s, with a drain and a charge of 0.2 a second, from the station at (10, 25). */
class EdgeTimingTest {
  private static final Scenario PAPER = Model.PAPER.applyTo(Fixtures.SCENARIO);
  private static final Scheduler EQ7 = Scheduler.overhead(PAPER, Fixtures.AIRSPACE);

  private static Origin atWest(double battery) {
    VehicleSpec spec = PAPER.vehicles().get(0).withAcceleration(1e12);
    return new Origin(
        spec,
        new FlightModel(spec, Fixtures.AIRSPACE),
        0,
        WEST.gate(),
        Vec2.ZERO,
        new Energy(battery, 1, 0, 0),
        Optional.of(WEST),
        0,
        "",
        0,
        Fixtures.STATIONS,
        false);
  }

  private static Optional<Schedule> timed(Scheduler scheduler, double battery, Stop... stops) {
    return scheduler.schedule(new Route(atWest(battery), List.of(stops)));
  }

  @Test
  void aVehicleLeavesAtOnceAndWaitsAtTheJunctionForNothing() {
    Sortie sortie = timed(EQ7, 10, crossing("a", 10, 40, 70)).orElseThrow().sorties().get(0);

    assertThat(sortie.departS()).isZero();
    assertThat(sortie.visits().get(0).arriveS()).isCloseTo(10, within(1e-6));
    assertThat(sortie.landedS()).isCloseTo(82, within(1e-6));
    assertThat(sortie.energy()).isCloseTo(0.2 * (10 + 2 + 10), within(1e-6));
  }

  @Test
  void aFlightIsToWhereTheTargetIsAtDepartureUnlessItIntercepts() {
    Task fleeing = revisit("a", new Vec2(10, 38), new Vec2(0, 0.2), 80);
    Scenario other = Model.PAPER.with(Assumption.TIMING_INTERCEPT).applyTo(PAPER);
    Scheduler intercepting = Scheduler.overhead(other, Fixtures.AIRSPACE);

    assertThat(timed(EQ7, 10, fleeing).orElseThrow().visits().get(0).startS())
        .isCloseTo(13 / 1.5, within(1e-6));
    assertThat(timed(intercepting, 10, fleeing).orElseThrow().visits().get(0).startS())
        .isCloseTo(13 / 1.3, within(1e-3));
  }

  @Test
  void chargeComesOnlyInWholeLevels() {
    // The flight takes 4.4, and a level is 2 in 10 s. Two seconds of charge would do.
    Sortie sortie = timed(EQ7, 4, crossing("a", 10, 40, 25)).orElseThrow().sorties().get(0);

    assertThat(sortie.departS()).isCloseTo(10, within(1e-6));
    assertThat(sortie.battery()).isCloseTo(6, within(1e-6));
    assertThat(timed(EQ7, 4, crossing("a", 10, 40, 19))).isEmpty();
  }

  @Test
  void everyTourThatTheRouterFindsIsTimedToEndAsSoon() {
    int found = 0;
    for (int seed = 1; seed <= 150; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      NodeNetwork network = new NodeNetwork(atWest(random.nextDouble(10)), EQ7, 5, 100_000);
      for (int i = 0; i < 3; i++) {
        Vec2 place = new Vec2(random.nextDouble(50), random.nextDouble(50));
        double dueS = random.nextDouble(30, 150);
        network.add(
            random.nextBoolean()
                ? crossing("t" + i, place.x(), place.y(), dueS)
                : revisit("t" + i, place, Vec2.ZERO, dueS));
      }
      Optional<Tour> tour = network.router().solve(any -> true);
      if (tour.isPresent()) {
        found++;
        assertThat(network.schedule(tour.get()).map(Schedule::endS))
            .as("seed %d", seed)
            .hasValueSatisfying(endS -> assertThat(endS).isLessThan(tour.get().endS() + 1e-6));
      }
    }
    assertThat(found).isGreaterThan(30);
  }
}
