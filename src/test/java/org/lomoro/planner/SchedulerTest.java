package org.lomoro.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lomoro.planner.Fixtures.STATIONS;
import static org.lomoro.planner.Fixtures.WEST;
import static org.lomoro.planner.Fixtures.crossing;
import static org.lomoro.planner.Fixtures.inAir;
import static org.lomoro.planner.Fixtures.onPad;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Action;
import org.lomoro.mission.Course;
import org.lomoro.mission.Plan;
import org.lomoro.mission.PlanId;
import org.lomoro.mission.Purpose;
import org.lomoro.mission.Trajectory;

class SchedulerTest {
  private final Scheduler overhead = Scheduler.overhead(Fixtures.SCENARIO, Fixtures.AIRSPACE);
  private final Scheduler standOff = Scheduler.standingOff(Fixtures.SCENARIO, Fixtures.AIRSPACE);

  private static Optional<Schedule> time(Scheduler scheduler, Origin origin, Stop... stops) {
    return scheduler.schedule(new Route(origin, List.of(stops)));
  }

  @Test
  void waitsOnThePadAndLeavesJustInTime() {
    Origin origin = onPad(0, WEST, 10);
    double legS = origin.flight().straightS(9);
    Sortie sortie =
        time(overhead, origin, crossing("a", 1, 25, 100)).orElseThrow().sorties().get(0);
    assertThat(sortie.departS()).isCloseTo(100 - legS, within(0.05));
    assertThat(sortie.energy()).isCloseTo(0.2 * (2 * legS + 2), within(0.02));
  }

  @Test
  void waitingInTheAirCostsEnergyAndAStopoverSavesIt() {
    Origin origin = inAir(0, new Vec2(5, 25), 10, "");
    Task late = crossing("a", 1, 25, 60);
    assertThat(time(overhead, origin, late)).isEmpty();
    assertThat(time(overhead, origin, WEST, late).orElseThrow().sorties()).hasSize(2);
  }

  @Test
  void theFloorMustHoldAfterTheLookAndTheWayBack() {
    Task task = crossing("a", 1, 25, 0.1);
    double need = 0.2 + 0.2 * (2.1 + onPad(0, WEST, 10).flight().straightS(9));
    assertThat(time(overhead, inAir(0, new Vec2(1, 25), need + 0.01, ""), task)).isPresent();
    assertThat(time(overhead, inAir(0, new Vec2(1, 25), need - 0.01, ""), task)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 3, 5, 6, 7})
  void aVehicleOnItsWayAcrossTheRangeIsNotRetimedToAWorsePlace(double afterS) {
    Origin start = inAir(0, new Vec2(10, 25), 10, "");
    Stop[] stops = {crossing("a", 20, 25, 8), crossing("b", 35, 25, 30)};
    Vec2 entry = time(standOff, start, stops).orElseThrow().visits().get(0).entry();
    Course course = start.flight().course(start.position(), Vec2.ZERO, entry).orElseThrow();
    Origin later =
        new Origin(
            start.spec(),
            start.flight(),
            afterS,
            course.at(afterS),
            course.velocityAt(afterS),
            start.energy(),
            start.ground(),
            0,
            "",
            0,
            start.landings(),
            false);

    assertThat(entry.x()).isGreaterThan(20);
    assertThat(time(standOff, later, stops).orElseThrow().visits().get(0).entry().x())
        .isGreaterThan(entry.x() - 0.15);
  }

  @Test
  void aLookInPiecesMakesForOnePadThoughAnotherIsNearerAtFirst() {
    Vec2 midway = STATIONS.get(1).gate().lerp(STATIONS.get(2).gate(), 0.5);
    Vec2 way = STATIONS.get(2).gate().minus(midway).unit().times(0.2);
    Whereabouts where =
        Whereabouts.along(
            new Trajectory(
                new double[] {0, 6},
                List.of(midway.minus(way.times(3)), midway.plus(way.times(3)))),
            0.2,
            0);
    Origin origin = inAir(0, where.at(0, 0), 10, "a");
    Task first = new Task("a", Purpose.REVISIT, Window.past(-1), 2, 2.5, where, false);
    Task whole = new Task("a", Purpose.CROSSING, Window.of(1, 2, 3, 9), 2, 3.5, where, false);

    assertThat(time(standOff, origin, first, whole).orElseThrow().sorties().get(0).energy())
        .isCloseTo(
            time(standOff, origin, whole).orElseThrow().sorties().get(0).energy(), within(0.05));
  }

  @Test
  void countsTheChargeGainedBeforeDeparture() {
    assertThat(time(overhead, onPad(0, WEST, 0.3), crossing("a", 1, 25, 30))).isPresent();
    assertThat(time(overhead, onPad(0, WEST, 0.3), crossing("a", 1, 25, 15))).isEmpty();
  }

  @Test
  void meetsAMovingTargetWhereItWillBe() {
    Task fleeing = Fixtures.revisit("a", new Vec2(13, 25), new Vec2(0.5, 0), 40);
    Origin origin = inAir(0, new Vec2(10, 25), 10, "");
    Visit visit = time(overhead, origin, fleeing).orElseThrow().visits().get(0);
    assertThat(visit.entry().x()).isCloseTo(13 + 0.5 * visit.startS(), within(0.05));
    assertThat(visit.startS())
        .isCloseTo(origin.flight().straightS(visit.entry().x() - 10), within(1e-9));
  }

  @Test
  void looksFromTheNearSideOfTheSensorsRange() {
    Visit visit =
        time(standOff, onPad(0, WEST, 10), crossing("a", 1, 25, 100)).orElseThrow().visits().get(0);
    assertThat(visit.entry().x()).isBetween(3.8, 4.0);
    assertThat(visit.exit().distanceTo(visit.entry())).isLessThan(1e-9);
  }

  @Test
  void aVehicleThatIsBrakingInsideTheRangeDoesNotTurnBack() {
    Origin still = inAir(0, new Vec2(3.8, 25), 10, "");
    Origin moving =
        new Origin(
            still.spec(),
            still.flight(),
            0,
            still.position(),
            new Vec2(-1.5, 0),
            still.energy(),
            still.ground(),
            0,
            "",
            0,
            still.landings(),
            false);
    assertThat(
            time(standOff, moving, crossing("a", 1, 25, 0.45))
                .orElseThrow()
                .visits()
                .get(0)
                .entry()
                .x())
        .isLessThan(3.8);
  }

  @Test
  void aVehicleInRangeStartsWhereItIsRatherThanLate() {
    Origin origin = inAir(0, new Vec2(3.5, 25), 10, "");
    Task due = crossing("a", 1, 25, 0.1);

    Visit visit = time(overhead, origin, due.relaxed()).orElseThrow().visits().get(0);

    assertThat(time(overhead, origin, due)).isEmpty();
    assertThat(visit.entry()).isEqualTo(origin.position());
    assertThat(visit.startS()).isEqualTo(0.1);
    assertThat(time(overhead, inAir(0, new Vec2(4.5, 25), 10, ""), due.relaxed())).isEmpty();
  }

  @Test
  void removingATaskLeavesNoEmptySortie() {
    Task gone = crossing("a", 1, 25, 30);
    Task kept = crossing("b", 1, 25, 90);
    Route route = new Route(inAir(0, new Vec2(5, 25), 10, ""), List.of(WEST, gone, WEST, kept));
    assertThat(route.stopsWithout(gone::equals)).containsExactly(WEST, kept);
  }

  @Test
  void onlyTheWatcherCanGoOnWithALookThatHasBegun() {
    Task begun = crossing("a", 1, 25, -1);
    assertThat(
            time(overhead, inAir(0, new Vec2(2, 25), 10, "a"), begun)
                .orElseThrow()
                .visits()
                .get(0)
                .endS())
        .isEqualTo(1);
    assertThat(time(overhead, inAir(0, new Vec2(2, 25), 10, ""), begun)).isEmpty();
    assertThat(time(overhead, inAir(0, new Vec2(8, 25), 10, "a"), begun)).isEmpty();
  }

  @Test
  void aVehicleTooLowForAnyPadStillGoesToTheNearest() {
    assertThat(
            time(overhead, inAir(0, new Vec2(0, 25), 0.1, "")).orElseThrow().sorties().get(0).to())
        .isEqualTo(WEST);
  }

  @Test
  void aPlanHoldsNoMoreTargetsThanTheVehicleMay() {
    Stop[] eight =
        IntStream.range(0, 8)
            .mapToObj(i -> crossing("t" + i, 8, 25, 10 + 3 * i))
            .toArray(Stop[]::new);
    List<Action> actions = Actions.of(time(overhead, onPad(0, WEST, 10), eight).orElseThrow());
    assertThat(actions).filteredOn(Action.Monitor.class::isInstance).hasSize(6);
    assertThat(new Plan("uav_1", PlanId.NONE, 0, 0, -1, actions).finalPad())
        .contains(WEST.pad().id());
  }
}
