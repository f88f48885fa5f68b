package org.lomoro.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lomoro.planner.Fixtures.WEST;
import static org.lomoro.planner.Fixtures.crossing;
import static org.lomoro.planner.Fixtures.onPad;
import static org.lomoro.planner.Fixtures.planner;
import static org.lomoro.planner.Fixtures.revisit;
import static org.lomoro.planner.Fixtures.snapshot;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Purpose;
import org.lomoro.mission.Trajectory;

class BoundedWorkTest {
  private static final List<Origin> THREE =
      List.of(onPad(0, WEST, 10), onPad(1, WEST, 10), onPad(2, WEST, 10));

  static List<String> names() {
    return Planners.NAMES;
  }

  /** Each sortie has two departures, so trying them all would take 2^80 steps, and never end. */
  @Test
  @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aRouteOfManySortiesThatFailsAtItsEndIsRefused() {
    List<Stop> stops = new ArrayList<>();
    for (int i = 1; i <= 80; i++) {
      stops.add(revisit("t" + i, new Vec2(10, 20), Vec2.ZERO, 100 * i));
      stops.add(WEST);
    }
    Scheduler scheduler = planner("refined").scheduler();
    assertThat(scheduler.schedule(new Route(THREE.get(0), stops))).isPresent();
    stops.add(crossing("past", 10, 20, 50));
    assertThat(scheduler.schedule(new Route(THREE.get(0), stops))).isEmpty();
  }

  @Test
  void aSortieStillLeavesEarlyForOneThatComesTwoStopoversLater() {
    List<Stop> stops =
        List.of(
            revisit("a", new Vec2(10, 20), Vec2.ZERO, 300),
            WEST,
            revisit("b", new Vec2(10, 20), Vec2.ZERO, 400),
            WEST,
            crossing("c", 10, 20, 100));
    assertThat(planner("refined").scheduler().schedule(new Route(THREE.get(0), stops)))
        .hasValueSatisfying(schedule -> assertThat(schedule.sorties()).hasSize(3));
  }

  @Test
  void aShortFleetIsGivenOnlyTheSweepsThatItCanSoonFlyAndOneForEachTargetFirst() {
    List<Task> sweeps = IntStream.range(0, 120).mapToObj(i -> sweep(i / 4)).toList();
    Result result = planner("refined").plan(snapshot(THREE, sweeps));
    List<String> sought =
        result.routes().stream().flatMap(r -> r.tasks().stream()).map(Task::target).toList();
    assertThat(sought).containsExactlyInAnyOrder("t0", "t1", "t2", "t3", "t4", "t5");
    assertThat(result.uncovered()).hasSize(114);
  }

  @ParameterizedTest
  @MethodSource("names")
  void aReplanThatMustStopAnswersWithRoutesThatCanBeFlownAndLosesNoTask(String name) {
    List<Task> open =
        IntStream.range(0, 6).mapToObj(i -> crossing("t" + i, 8, 20 + i, 15 + 6 * i)).toList();
    Planner planner = planner(name);
    int whole = open.size() - planner.plan(snapshot(THREE, open)).uncovered().size();
    assertThat(whole).isPositive();
    for (int asks : new int[] {0, 1, 3, 10, 30, 100}) {
      AtomicInteger asked = new AtomicInteger();
      Result result =
          planner.plan(
              new Snapshot(
                  0,
                  snapshot(THREE, open).routes(),
                  open,
                  () -> asked.get() > asks,
                  () -> asked.incrementAndGet() > asks));
      List<Task> accounted = new ArrayList<>(result.uncovered());
      for (Route route : result.routes()) {
        assertThat(planner.scheduler().schedule(route)).isPresent();
        route.tasks().stream().filter(task -> !task.isOverdue()).forEach(accounted::add);
      }
      assertThat(accounted)
          .extracting(Task::target)
          .containsExactlyInAnyOrderElementsOf(open.stream().map(Task::target).toList());
      if (asks == 0) {
        assertThat(result.uncovered()).hasSameSizeAs(open);
      }
    }
  }

  private static Task sweep(int target) {
    double never = Double.POSITIVE_INFINITY;
    Trajectory track = Trajectory.resting(0, new Vec2(10, 24 - 0.1 * target));
    return new Task(
        "t" + target,
        Purpose.SEARCH,
        Window.of(0, 0, never, never).limitedTo(never),
        10,
        0,
        new Whereabouts(track, 0.9, 0, 0, 1, true),
        true);
  }
}
