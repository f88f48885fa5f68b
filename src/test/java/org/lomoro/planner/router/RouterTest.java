package org.lomoro.planner.router;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;

/** The router against plain enumeration of every order, stopover and charging level. */
class RouterTest {
  private static final int LEVELS = 2;
  private static final double NONE = Double.POSITIVE_INFINITY;

  @Test
  void equalsEnumerationWithPaidWaitingAndCharging() {
    int feasible = 0;
    int charged = 0;
    for (long seed = 1; seed <= 1500; seed++) {
      Optional<Tour> tour = compare(new Instance(seed, false));
      feasible += tour.isPresent() ? 1 : 0;
      charged +=
          tour.filter(found -> found.nodes().stream().filter(Instance::isStation).count() > 1)
                  .isPresent()
              ? 1
              : 0;
    }
    assertThat(feasible).as("instances with a tour").isBetween(300, 1400);
    assertThat(charged).as("tours that charge on the way").isGreaterThan(100);
  }

  @Test
  void equalsEnumerationWhenTargetsMove() {
    long feasible =
        LongStream.rangeClosed(1, 600)
            .filter(seed -> compare(new Instance(seed, true)).isPresent())
            .count();
    assertThat(feasible).isGreaterThan(60);
  }

  @Test
  void anEarlierLabelThatMustHoverDoesNotDominateOneThatCanLeaveLater() {
    Label early = new Label(1, Label.Kind.AIR, 1, 10, 2, 0, 0, null, 0);
    Label flexible = new Label(1, Label.Kind.AIR, 1, 12, 3, 0, 30, null, 1);
    assertThat(early.dominates(flexible, 0.2)).isFalse();
    assertThat(early.dominates(flexible, 0)).isTrue();
  }

  @Test
  void stopsAtItsLimitOnLabels() {
    Instance instance = new Instance(3, false);
    Router router =
        new Router(instance, new Router.Settings(1000, LEVELS, 3), new Router.Start(0, 0, true, 0));
    IntStream.range(3, 7).forEach(node -> router.addTask(node, 0, 1000));
    router.addStation(1, 1);
    assertThat(router.solve(tour -> true)).isEmpty();
    assertThat(router.exhausted()).isTrue();
  }

  /** Adds the tasks one by one, as Alg. 2 does, and checks the kept labels' answer after each. */
  private static Optional<Tour> compare(Instance instance) {
    Router router =
        new Router(
            instance,
            new Router.Settings(instance.capacity, LEVELS, Long.MAX_VALUE),
            new Router.Start(
                0, instance.used, instance.onPad, instance.onPad ? instance.chargePerS : 0));
    Optional<Tour> tour = Optional.empty();
    for (int tasks = 1; tasks <= instance.tasks; tasks++) {
      int stations = Math.min(2, tasks);
      router.addTask(2 + tasks, instance.open[2 + tasks], instance.close[2 + tasks]);
      router.addStation(stations, instance.moving ? 0 : instance.chargePerS);
      tour = router.solve(found -> true);
      double expected = new Enumeration(instance, tasks, stations).soonestEnd();
      assertThat(tour.map(Tour::endS).orElse(NONE))
          .as("seed %d, %d tasks", instance.seed, tasks)
          .isCloseTo(expected, within(1e-6));
    }
    return tour;
  }

  /** Node 0 is the start, 1 and 2 are stations, and the rest are tasks. */
  private static final class Instance implements Weighting {
    final long seed;
    final boolean moving;
    final int tasks;
    final Vec2[] places = new Vec2[8];
    final Vec2[] velocities = new Vec2[8];
    final double[] open = new double[8];
    final double[] close = new double[8];
    final double capacity;
    final double used;
    final double hover;
    final double chargePerS;
    final boolean onPad;

    Instance(long seed, boolean moving) {
      this.seed = seed;
      this.moving = moving;
      SplittableRandom random = new SplittableRandom(seed);
      tasks = 2 + random.nextInt(3) + (seed % 50 == 0 ? 1 : 0);
      capacity = random.nextDouble(40, 90) * (moving ? 2 : 1);
      used = capacity * random.nextDouble(0.5);
      hover = moving ? 1 : random.nextDouble(0.3, 1);
      chargePerS = random.nextDouble(0.7, 4);
      onPad = !moving && random.nextBoolean();
      for (int node = 0; node < places.length; node++) {
        places[node] = new Vec2(random.nextDouble(25), random.nextDouble(25));
        velocities[node] =
            moving && node > 2
                ? new Vec2(random.nextDouble(-0.2, 0.2), random.nextDouble(-0.2, 0.2))
                : Vec2.ZERO;
        open[node] = random.nextInt(3) == 0 ? 0 : random.nextDouble(moving ? 60 : 160);
        close[node] = open[node] + random.nextDouble(open[node] == 0 ? 200 : 50);
      }
    }

    static boolean isStation(int node) {
      return node == 1 || node == 2;
    }

    Vec2 at(int node, double timeS) {
      return places[node].plus(velocities[node].times(timeS));
    }

    /** The intercept at 1 m/s, from the quadratic. */
    @Override
    public double arrivalS(int from, int to, double departS) {
      Vec2 gap = at(to, departS).minus(at(from, departS));
      double a = 1 - velocities[to].dot(velocities[to]);
      double b = gap.dot(velocities[to]);
      return departS + (b + Math.sqrt(b * b + a * gap.dot(gap))) / a;
    }

    @Override
    public double leastS(int from, int to) {
      return moving ? 0 : places[from].distanceTo(places[to]);
    }

    @Override
    public double finishS(int from, int task, double startS) {
      return startS + 2;
    }

    @Override
    public double travelEnergyPerS() {
      return 1;
    }

    @Override
    public double waitEnergyPerS() {
      return hover;
    }

    @Override
    public double serviceEnergyPerS(int task) {
      return hover;
    }

    @Override
    public double energyToStation(int task, double timeS) {
      return Math.min(arrivalS(task, 1, timeS), arrivalS(task, 2, timeS)) - timeS;
    }
  }

  /** Tries every split into sorties, and times each by a backward pass, with no labels. */
  private record Enumeration(Instance instance, int tasks, int stations) {
    double soonestEnd() {
      double best = sorties(0, 0, instance.used, 0, new ArrayList<>());
      return instance.onPad ? Math.min(best, afterCharging(0, 0, instance.used, 0)) : best;
    }

    private double afterCharging(int pad, double timeS, double used, int done) {
      double best = NONE;
      for (int level = 1; level <= LEVELS && !instance.moving; level++) {
        double amount = Math.min(used, instance.capacity * level / LEVELS);
        best =
            Math.min(
                best,
                sorties(
                    pad,
                    timeS + amount / instance.chargePerS,
                    used - amount,
                    done,
                    new ArrayList<>()));
      }
      return best;
    }

    private double sorties(int from, double readyS, double used, int done, List<Integer> sortie) {
      double best = NONE;
      for (int station = 1; station <= stations && (from == 0 || !sortie.isEmpty()); station++) {
        double[] flown = fly(from, readyS, sortie, station);
        if (flown[0] < NONE && (from != 0 || instance.onPad)) {
          flown = fly(from, latestDeparture(from, sortie, station, flown[0]), sortie, station);
        }
        if (flown[0] < NONE && used + flown[1] <= instance.capacity + 1e-9) {
          best =
              Math.min(
                  best,
                  Integer.bitCount(done) == tasks
                      ? flown[0]
                      : afterCharging(station, flown[0], used + flown[1], done));
        }
      }
      for (int task = 3; task < 3 + tasks; task++) {
        if ((done & 1 << task) == 0) {
          sortie.add(task);
          best = Math.min(best, sorties(from, readyS, used, done | 1 << task, sortie));
          sortie.remove(sortie.size() - 1);
        }
      }
      return best;
    }

    /** The landing time and the energy. */
    private double[] fly(int from, double departS, List<Integer> sortie, int station) {
      double timeS = departS;
      double energy = 0;
      int at = from;
      for (int task : sortie) {
        double arriveS = instance.arrivalS(at, task, timeS);
        if (arriveS > instance.close[task] + 1e-9) {
          return new double[] {NONE, NONE};
        }
        double endS = Math.max(arriveS, instance.open[task]) + 2;
        energy += arriveS - timeS + (endS - arriveS) * instance.hover;
        timeS = endS;
        at = task;
      }
      double landS = instance.arrivalS(at, station, timeS);
      return new double[] {landS, energy + landS - timeS};
    }

    private double latestDeparture(int from, List<Integer> sortie, int station, double landS) {
      double timeS = landS;
      int next = station;
      for (int i = sortie.size() - 1; i >= 0; i--) {
        int task = sortie.get(i);
        timeS = Math.min(instance.close[task], timeS - instance.arrivalS(task, next, 0) - 2);
        next = task;
      }
      return timeS - instance.arrivalS(from, next, 0);
    }
  }
}
