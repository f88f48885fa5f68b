package org.lomoro.planner.router;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lomoro.planner.router.RouterInstance.Extension.MEMORY;
import static org.lomoro.planner.router.RouterInstance.Extension.MOVING_STATION;
import static org.lomoro.planner.router.RouterInstance.Extension.MOVING_TARGETS;
import static org.lomoro.planner.router.RouterInstance.Extension.SWAPS;
import static org.lomoro.planner.router.RouterInstance.FIRST_TASK;
import static org.lomoro.planner.router.RouterInstance.LEVELS;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lomoro.planner.router.RouterInstance.Extension;

/** The router against plain enumeration of every order, stopover, stay and call. */
class RouterTest {
  private static final int SEEDS_PER_MIX = 250;

  @Test
  void equalsEnumerationWithPaidWaitingAndCharging() {
    List<Tour> tours = tours(1500, Set.of());
    assertThat(tours).as("instances with a tour").hasSizeBetween(300, 1400);
    assertThat(tours)
        .filteredOn(tour -> stopsOver(tour, 1) || stopsOver(tour, 2))
        .hasSizeGreaterThan(100);
  }

  @Test
  void equalsEnumerationWhenTargetsMove() {
    assertThat(tours(600, Set.of(MOVING_TARGETS))).hasSizeGreaterThan(60);
  }

  static List<Set<Extension>> mixes() {
    return List.of(
        Set.of(MEMORY),
        Set.of(SWAPS),
        Set.of(MOVING_STATION),
        Set.of(MEMORY, SWAPS),
        Set.of(MEMORY, MOVING_STATION),
        Set.of(SWAPS, MOVING_STATION),
        Set.of(MEMORY, SWAPS, MOVING_STATION));
  }

  @ParameterizedTest
  @MethodSource("mixes")
  void equalsEnumerationWithMemorySwapsAndAMovingStation(Set<Extension> mix) {
    List<Tour> tours = tours(SEEDS_PER_MIX, mix);
    assertThat(tours).filteredOn(tour -> stopsOver(tour, 1)).hasSizeGreaterThan(10);
    assertThat(tours).filteredOn(tour -> stopsOver(tour, 2)).hasSizeGreaterThan(10);
  }

  @Test
  void eachExtensionChangesTheAnswerOfManyInstances() {
    Set<Extension> all = Set.of(MEMORY, SWAPS, MOVING_STATION);
    for (Extension one : List.of(MEMORY, SWAPS, MOVING_STATION)) {
      Set<Extension> others = new HashSet<>(all);
      others.remove(one);
      long changed =
          LongStream.rangeClosed(1, SEEDS_PER_MIX)
              .filter(
                  seed ->
                      endS(new RouterInstance(seed, all)) != endS(new RouterInstance(seed, others)))
              .count();
      assertThat(changed).as("instances that %s changes", one).isGreaterThan(20);
    }
  }

  @Test
  void anEarlierLabelThatMustHoverDoesNotDominateOneThatCanLeaveLater() {
    Label early = new Label(1, Label.Kind.AIR, 1, 10, 2, 0, 0, null, 0);
    Label flexible = new Label(1, Label.Kind.AIR, 1, 12, 3, 0, 30, null, 1);
    assertThat(early.dominates(flexible, 0.2)).isFalse();
    assertThat(early.dominates(flexible, 0)).isTrue();
  }

  @Test
  void aLabelWithMoreInItsMemoryDominatesNoneWithLess() {
    Label full = new Label(1, Label.Kind.AIR, 1, 10, 2, 8, 0, null, 0);
    Label empty = new Label(1, Label.Kind.AIR, 1, 12, 3, 1, 0, null, 1);
    assertThat(full.dominates(empty, 0)).isFalse();
    assertThat(empty.dominates(full, 0)).isFalse();
  }

  @Test
  void stopsAtItsLimitOnLabels() {
    RouterInstance instance = new RouterInstance(3, Set.of());
    Router router =
        new Router(instance, new Router.Settings(1000, LEVELS, 3), new Router.Start(0, 0, true, 0));
    IntStream.range(3, 7).forEach(node -> router.addTask(node, 0, 1000));
    router.addStation(1, 1);
    assertThat(router.solve(tour -> true)).isEmpty();
    assertThat(router.exhausted()).isTrue();
  }

  private static boolean stopsOver(Tour tour, int station) {
    return tour.nodes().subList(0, tour.nodes().size() - 1).contains(station);
  }

  private static List<Tour> tours(int seeds, Set<Extension> extensions) {
    return LongStream.rangeClosed(1, seeds)
        .mapToObj(seed -> compare(new RouterInstance(seed, extensions)))
        .flatMap(Optional::stream)
        .toList();
  }

  /** Adds the tasks one by one, as Alg. 2 does, and checks the kept labels' answer after each. */
  private static Optional<Tour> compare(RouterInstance instance) {
    Router router = routerFor(instance);
    Optional<Tour> tour = Optional.empty();
    for (int tasks = 1; tasks <= instance.tasks; tasks++) {
      tour = grow(router, instance, tasks);
      double expectedS = new TourEnumeration(instance, tasks, Math.min(2, tasks)).soonestEndS();
      assertThat(tour.map(Tour::endS).orElse(TourEnumeration.NONE))
          .as("seed %d, %d tasks", instance.seed, tasks)
          .isCloseTo(expectedS, within(1e-6));
    }
    return tour;
  }

  /** The end of the best tour through the first two tasks, which every instance has. */
  private static double endS(RouterInstance instance) {
    Router router = routerFor(instance);
    grow(router, instance, 1);
    return grow(router, instance, 2).map(Tour::endS).orElse(TourEnumeration.NONE);
  }

  private static Router routerFor(RouterInstance instance) {
    return new Router(
        instance,
        new Router.Settings(
            instance.capacity, LEVELS, Long.MAX_VALUE, instance.memory, instance.capacity),
        new Router.Start(0, instance.used, instance.stored, instance.onPad, instance.station(0)));
  }

  /** Adds the network's n-th task, and with each of the first two a station. */
  private static Optional<Tour> grow(Router router, RouterInstance instance, int n) {
    int task = FIRST_TASK + n - 1;
    int station = Math.min(2, n);
    router.addTask(task, instance.open[task], instance.close[task]);
    router.addStation(station, instance.station(station));
    return router.solve(found -> true);
  }
}
