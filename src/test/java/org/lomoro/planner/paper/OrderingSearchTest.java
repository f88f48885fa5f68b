package org.lomoro.planner.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lomoro.planner.Fixtures;
import org.lomoro.planner.Landing;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Route;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.Scheduler;
import org.lomoro.planner.Snapshot;
import org.lomoro.planner.Task;

class OrderingSearchTest {
  private static final int SEEDS = 60;

  private final Scheduler scheduler = Scheduler.overhead(Fixtures.SCENARIO, Fixtures.AIRSPACE);
  private final Assigner assigner = new IncrementalMartins(scheduler, 5);

  /** What an ordering leaves, and its cost, worked out apart from the search. */
  private record Score(int left, int active, double makespanS, double energy) {
    static final Comparator<Score> ORDER =
        Comparator.comparingInt(Score::left)
            .thenComparingInt(Score::active)
            .thenComparingLong(score -> Math.round(1e5 * score.makespanS))
            .thenComparingDouble(Score::energy);

    static Score of(Ordering node) {
      return new Score(
          node.remaining().size(),
          node.cost().active(),
          node.cost().makespanS(),
          node.cost().energy());
    }
  }

  @Test
  void findsTheBestOfAllOrderingsAndOftenBeatsItsFirstDive() {
    int improved = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Snapshot snapshot = instance(seed);
      Score best =
          enumerate(snapshot.routes(), snapshot.open(), new Score(snapshot.open().size(), 0, 0, 0));
      Score found = Score.of(search(snapshot, new Tally(), Long.MAX_VALUE));
      Score dive = Score.of(search(snapshot, new Tally(), 0));

      assertThat(found).as("seed " + seed).usingComparator(Score.ORDER).isEqualTo(best);
      assertThat(Score.ORDER.compare(found, dive)).as("seed " + seed).isNotPositive();
      improved += Score.ORDER.compare(found, dive) < 0 ? 1 : 0;
    }
    assertThat(improved).isGreaterThan(SEEDS / 10);
  }

  @Test
  void aNodesCostBoundsItsChildrensAndEachTaskIsPlacedOnce() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Snapshot snapshot = instance(seed);
      Ordering best = search(snapshot, new Tally(), Long.MAX_VALUE);
      List<Task> all = new ArrayList<>(best.remaining());
      for (Ordering node = best; node.parent() != null; node = node.parent()) {
        assertThat(node.cost()).as("seed " + seed).isGreaterThanOrEqualTo(node.parent().cost());
        assertThat(node.parent().has(node.vehicle())).as("seed " + seed).isFalse();
        all.addAll(node.schedule().route().tasks());
      }
      assertThat(all).as("seed " + seed).containsExactlyInAnyOrderElementsOf(snapshot.open());
    }
  }

  @Test
  void outOfLabelsOrOfTimeItAnswersWithOneDive() {
    Snapshot snapshot = instance(1);
    Tally unbounded = new Tally();
    Tally noLabels = new Tally();
    Tally noTime = new Tally();
    search(snapshot, unbounded, Long.MAX_VALUE);
    Ordering dive = search(snapshot, noLabels, 0);
    Ordering hurried =
        search(
            new Snapshot(0, snapshot.routes(), snapshot.open(), () -> true),
            noTime,
            Long.MAX_VALUE);

    assertThat(dive.remaining().size()).isLessThan(snapshot.open().size());
    assertThat(Score.of(hurried)).isEqualTo(Score.of(dive));
    assertThat(noLabels.effort().iterations())
        .isEqualTo(noTime.effort().iterations())
        .isLessThanOrEqualTo(snapshot.routes().size() + 1)
        .isLessThan(unbounded.effort().iterations());
  }

  @Test
  void toldToStopItLeavesEveryTaskUncovered() {
    Snapshot snapshot = instance(1);

    assertThat(search(snapshot, new Tally(() -> true), Long.MAX_VALUE).remaining())
        .isEqualTo(snapshot.open());
  }

  @Test
  void vehiclesThatAreAlikeMakeOneBranch() {
    List<Origin> alike =
        IntStream.range(0, 4).mapToObj(i -> Fixtures.onPad(i, Fixtures.WEST, 10)).toList();
    Snapshot snapshot = Fixtures.snapshot(alike, List.of(Fixtures.crossing("a", 12, 25, 10)));
    List<Route> tried = new ArrayList<>();
    Assigner counting =
        (route, tasks, tally) -> {
          tried.add(route);
          return assigner.assign(route, tasks, tally);
        };

    Ordering best =
        new OrderingSearch(snapshot, scheduler, counting, new Tally(), Long.MAX_VALUE)
            .run(snapshot.open());

    assertThat(best.remaining()).isEmpty();
    assertThat(tried).hasSize(1);
  }

  private Ordering search(Snapshot snapshot, Tally tally, long maxLabels) {
    return new OrderingSearch(snapshot, scheduler, assigner, tally, maxLabels).run(snapshot.open());
  }

  /** Tries every vehicle in every place, with no bound, no memory and no likeness. */
  private Score enumerate(List<Route> unused, List<Task> tasks, Score soFar) {
    Score best = soFar;
    for (Route route : unused) {
      Optional<Schedule> taken = assigner.assign(route, tasks, new Tally());
      if (taken.isPresent()) {
        Schedule schedule = taken.get();
        List<Task> left =
            tasks.stream().filter(task -> !schedule.route().tasks().contains(task)).toList();
        Score next =
            new Score(
                left.size(),
                soFar.active + 1,
                Math.max(soFar.makespanS, schedule.endS()),
                soFar.energy + schedule.energy());
        Score end = enumerate(unused.stream().filter(other -> other != route).toList(), left, next);
        best = Score.ORDER.compare(end, best) < 0 ? end : best;
      }
    }
    return best;
  }

  /** Four vehicles on pads, some alike, and five looks of which some may be out of reach. */
  private static Snapshot instance(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Origin> origins = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      Landing pad = Fixtures.STATIONS.get(random.nextInt(Fixtures.STATIONS.size()));
      origins.add(Fixtures.onPad(i, pad, 4 + 3 * random.nextInt(3)));
    }
    List<Task> tasks = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      tasks.add(
          Fixtures.crossing(
              "t" + i,
              random.nextDouble(8, 42),
              random.nextDouble(15, 35),
              random.nextDouble(10, 50)));
    }
    return Fixtures.snapshot(origins, tasks);
  }
}
