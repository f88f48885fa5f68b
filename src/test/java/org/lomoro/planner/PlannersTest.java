package org.lomoro.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lomoro.planner.Fixtures.STATIONS;
import static org.lomoro.planner.Fixtures.WEST;
import static org.lomoro.planner.Fixtures.crossing;
import static org.lomoro.planner.Fixtures.inAir;
import static org.lomoro.planner.Fixtures.onPad;
import static org.lomoro.planner.Fixtures.planner;
import static org.lomoro.planner.Fixtures.snapshot;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;
import org.lomoro.mission.Action;
import org.lomoro.planner.check.PlanChecker;

class PlannersTest {
  private final PlanChecker checker = new PlanChecker(Fixtures.SCENARIO, Fixtures.AIRSPACE);

  static List<String> names() {
    return Planners.NAMES;
  }

  @ParameterizedTest
  @MethodSource("names")
  void everyPlanPassesTheCheckerAndNoTaskIsLostOrDoubled(String name) {
    Planner planner = planner(name);
    int covered = 0;
    for (long seed = 1; seed <= 40; seed++) {
      Snapshot snapshot = random(seed);
      Result result = planner.plan(snapshot);
      List<Task> accounted = new ArrayList<>(result.uncovered());
      List<String> uncovered = accounted.stream().map(Task::target).toList();
      for (Route route : result.routes()) {
        List<Action> actions = Actions.of(planner.scheduler().schedule(route).orElseThrow());
        assertThat(checker.fault(route.origin(), actions, pad -> true))
            .as("seed %d", seed)
            .isEmpty();
        // A look that is planned too late for its rule stays listed as uncovered.
        route.tasks().stream()
            .filter(task -> !(task.isOverdue() && uncovered.contains(task.target())))
            .forEach(accounted::add);
      }
      assertThat(accounted)
          .extracting(Task::target)
          .as("seed %d", seed)
          .containsExactlyInAnyOrderElementsOf(snapshot.open().stream().map(Task::target).toList());
      covered += snapshot.open().size() - result.uncovered().size();
    }
    assertThat(covered).isGreaterThan(name.equals("greedy") ? 150 : 220);
  }

  @Test
  void refinedCostsLessThanPaperAndRepeatsExactly() {
    double paperS = 0;
    double refinedS = 0;
    for (long seed = 1; seed <= 20; seed++) {
      Snapshot snapshot = random(seed);
      paperS += costS(planner("paper"), snapshot);
      refinedS += costS(planner("refined"), snapshot);
      assertThat(planner("refined").plan(snapshot).routes())
          .isEqualTo(planner("refined").plan(snapshot).routes());
    }
    assertThat(refinedS).isLessThan(0.85 * paperS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "refined", "ni-mam", "cma"})
  void twoLooksInARowShareAVehicleAndTwoAtOnceDoNot(String name) {
    List<Origin> fleet = List.of(onPad(0, WEST, 10), onPad(1, WEST, 10), onPad(2, WEST, 10));
    assertThat(
            flying(
                planner(name)
                    .plan(
                        snapshot(
                            fleet, List.of(crossing("a", 0, 20, 20), crossing("b", 0, 15, 27))))))
        .isEqualTo(1);
    assertThat(
            flying(
                planner(name)
                    .plan(
                        snapshot(
                            fleet, List.of(crossing("a", 0, 20, 20), crossing("b", 0, 15, 20))))))
        .isEqualTo(2);
  }

  @Test
  void paperChargesOnTheWayWhenOneBatteryCannotDoBoth() {
    Result result =
        planner("paper")
            .plan(
                snapshot(
                    List.of(onPad(0, WEST, 10)),
                    List.of(crossing("a", 0, 20, 10), crossing("b", 0, 15, 70))));
    assertThat(result.uncovered()).isEmpty();
    assertThat(result.routes().get(0).stops()).hasSize(3).element(1).isEqualTo(WEST);
  }

  @Test
  void paperLeavesTasksPastItsHorizonForLaterAndRefinedDoesNot() {
    Task soon = crossing("a", 0, 20, 10);
    Task later = crossing("b", 0, 15, 70);
    Snapshot snapshot = snapshot(List.of(onPad(0, WEST, 10)), List.of(soon, later));

    assertThat(planner("paper", 30).plan(snapshot).routes().get(0).tasks()).containsExactly(soon);
    assertThat(planner("refined", 30).plan(snapshot).routes().get(0).tasks())
        .containsExactly(soon, later);
  }

  @Test
  void refinedKeepsItsOwnAnswer() {
    Planner refined = planner("refined");
    List<Route> routes =
        refined
            .plan(
                snapshot(
                    List.of(onPad(0, WEST, 10), onPad(1, WEST, 10), onPad(2, WEST, 10)),
                    List.of(crossing("a", 0, 20, 20), crossing("b", 0, 15, 20))))
            .routes();
    for (int timeS = 0; timeS < 5; timeS++) {
      assertThat(refined.plan(new Snapshot(timeS, routes, List.of(), () -> false)).routes())
          .isEqualTo(routes);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "refined"})
  void theOnlyVehicleThatCanMakeALookGivesUpOneThatAnotherCanMake(String name) {
    Task ongoing = crossing("far", 30, 30, 16);
    Task urgent = crossing("near", 3, 25, 8);
    List<Route> routes =
        List.of(
            new Route(onPad(0, WEST, 10), List.of(ongoing)),
            new Route(onPad(1, STATIONS.get(1), 10), List.of()));
    Result result = planner(name).plan(new Snapshot(0, routes, List.of(urgent), () -> false));
    assertThat(result.routes())
        .extracting(Route::tasks)
        .containsExactly(List.of(urgent), List.of(ongoing));
  }

  @Test
  void aLookIsMadeWithoutItsMarginRatherThanMissed() {
    Origin origin = onPad(0, WEST, 10);
    Result result =
        planner("paper")
            .plan(
                snapshot(
                    List.of(origin),
                    List.of(crossing("a", 1, 25, origin.flight().straightS(9) - 0.3))));
    assertThat(result.uncovered()).isEmpty();
    assertThat(result.routes().get(0).tasks()).singleElement().matches(task -> !task.isOverdue());
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "refined"})
  void aLateLookGoesToAVehicleThatCanMakeItInTime(String name) {
    List<Route> routes =
        List.of(
            new Route(
                inAir(0, new Vec2(22, 25), 10, ""), List.of(crossing("a", 1, 25, 9).overdue())),
            new Route(onPad(1, WEST, 10), List.of()));
    Result result = planner(name).plan(new Snapshot(0, routes, List.of(), () -> false));

    assertThat(result.routes().get(0).tasks()).isEmpty();
    assertThat(result.routes().get(1).tasks()).singleElement().matches(task -> !task.isOverdue());
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "refined"})
  void aLateLookIsNotPutOffForOneThatAnotherVehicleCanMake(String name) {
    Task onTheWay = crossing("b", 12, 25, 3.5);
    List<Route> routes =
        List.of(
            new Route(
                inAir(0, new Vec2(13, 25), 10, ""), List.of(crossing("a", 1, 25, 4).overdue())),
            new Route(onPad(1, WEST, 3), List.of()));
    Result result = planner(name).plan(new Snapshot(0, routes, List.of(onTheWay), () -> false));

    assertThat(result.routes()).allMatch(route -> route.tasks().size() == 1);
  }

  @Test
  void anUnknownNameListsTheKnownOnes() {
    assertThatThrownBy(() -> planner("best"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'best'")
        .hasMessageContaining("refined, paper");
  }

  private static long flying(Result result) {
    return result.routes().stream().filter(route -> !route.stops().isEmpty()).count();
  }

  private static double costS(Planner planner, Snapshot snapshot) {
    return planner.plan(snapshot).routes().stream()
        .flatMap(route -> planner.scheduler().schedule(route).orElseThrow().sorties().stream())
        .mapToDouble(
            sortie ->
                planner.scheduler().costS(sortie.landedS() - sortie.departS(), sortie.energy()))
        .sum();
  }

  private static Snapshot random(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Supplier<Vec2> place = () -> new Vec2(random.nextDouble(50), random.nextDouble(50));
    List<Origin> origins =
        IntStream.range(0, 8)
            .mapToObj(
                i ->
                    i < 2
                        ? inAir(i, place.get(), random.nextDouble(5, 10), "")
                        : onPad(i, STATIONS.get(i % 3), random.nextDouble(4, 10)))
            .toList();
    List<Task> tasks =
        IntStream.range(0, 6)
            .mapToObj(
                i ->
                    i % 3 == 0
                        ? Fixtures.revisit(
                            "t" + i, place.get(), new Vec2(0.1, -0.1), random.nextDouble(25, 80))
                        : crossing(
                            "t" + i,
                            random.nextDouble(50),
                            random.nextDouble(50),
                            random.nextDouble(20, 80)))
            .toList();
    return snapshot(origins, tasks);
  }

  @Test
  void findsItsPlannersInOrderAndOnlyRefinedStaysWithNoisyTargets() {
    assertThat(Planners.NAMES)
        .containsSubsequence("refined", "paper", "ni-mam", "cma", "periodic", "greedy");
    assertThat(Fixtures.planner("refined").staysWithNoisyTargets()).isTrue();
    assertThat(Stream.of("paper", "ni-mam", "cma", "periodic", "greedy").map(Fixtures::planner))
        .noneMatch(Planner::staysWithNoisyTargets);
  }
}
