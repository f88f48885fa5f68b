package org.lomoro.planner.router;

import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.lomoro.geo.Vec2;
import org.lomoro.scenario.Replenishment;

/**
 * A seeded network, flown at 1 m/s. Node 0 is the start, 1 and 2 are stations, and the rest are
 * tasks. Station 1 is the one that may move, and 2 the one that may swap.
 */
final class RouterInstance implements Weighting, Calls {
  enum Extension {
    MOVING_TARGETS,
    MEMORY,
    SWAPS,
    MOVING_STATION
  }

  static final int LEVELS = 2;
  static final int FIRST_TASK = 3;
  static final double LOOK_S = 2;
  static final double CALL_STEP_S = 20;
  private static final int CALLS_PER_LAP = 4;
  private static final int NODES = 8;

  final long seed;
  final int tasks;
  final double[] open = new double[NODES];
  final double[] close = new double[NODES];
  final double[] records = new double[NODES];
  final double[] offloadPerS = new double[FIRST_TASK];
  final double capacity;
  final double used;
  final double hover;
  final double chargePerS;
  final boolean onPad;
  final double memory;
  final double stored;
  final double swapS;
  final double climb;

  /** The crew is busy between these times. */
  private final double busyS;

  private final double freeS;
  private final Set<Extension> extensions;
  private final boolean startsRiding;
  private final double radiusM;
  private final Vec2[] places = new Vec2[NODES];
  private final Vec2[] velocities = new Vec2[NODES];

  RouterInstance(long seed, Set<Extension> extensions) {
    this.seed = seed;
    this.extensions = extensions;
    boolean chases = extensions.contains(Extension.MOVING_TARGETS);
    SplittableRandom random = new SplittableRandom(seed);
    int drawn = 2 + random.nextInt(3) + (seed % 50 == 0 ? 1 : 0);
    // Enumeration tries every call as well, so it can afford fewer tasks.
    tasks = extensions.contains(Extension.MOVING_STATION) ? Math.min(3, drawn) : drawn;
    capacity = random.nextDouble(40, 90) * (chases ? 2 : 1);
    used = capacity * random.nextDouble(0.5);
    hover = chases ? 1 : random.nextDouble(0.3, extensions.isEmpty() ? 1 : 1.3);
    double rate = random.nextDouble(0.7, 4);
    chargePerS = chases ? 0 : rate;
    onPad = !chases && random.nextBoolean();
    for (int node = 0; node < NODES; node++) {
      places[node] = new Vec2(random.nextDouble(25), random.nextDouble(25));
      velocities[node] =
          chases && node >= FIRST_TASK
              ? new Vec2(random.nextDouble(-0.2, 0.2), random.nextDouble(-0.2, 0.2))
              : Vec2.ZERO;
      open[node] = random.nextInt(3) == 0 ? 0 : random.nextDouble(chases ? 60 : 160);
      close[node] = open[node] + random.nextDouble(open[node] == 0 ? 200 : 50);
    }
    boolean fills = extensions.contains(Extension.MEMORY);
    memory = fills ? 10 : Double.POSITIVE_INFINITY;
    stored = fills ? random.nextDouble(6) : 0;
    for (int node = 0; fills && node < NODES; node++) {
      records[node] = random.nextDouble(1, 6);
    }
    for (int node = 0; fills && node < FIRST_TASK; node++) {
      offloadPerS[node] = random.nextInt(4) == 0 ? 0 : random.nextDouble(0.15, 1);
    }
    swapS = random.nextDouble(5, 30);
    busyS = random.nextDouble(100);
    freeS = busyS + random.nextDouble(30);
    startsRiding = onPad && random.nextBoolean();
    radiusM = random.nextDouble(3, 18);
    climb = chases || extensions.isEmpty() ? 0 : random.nextDouble(3);
  }

  boolean moves(int node) {
    return extensions.contains(Extension.MOVING_STATION)
        && (node == 1 || node == 0 && startsRiding);
  }

  boolean swaps(int node) {
    return extensions.contains(Extension.SWAPS) && node == 2;
  }

  double swapBeginsS(double landedS) {
    return landedS >= busyS && landedS < freeS ? freeS : landedS;
  }

  StationNode station(int node) {
    if (node == 0 && !onPad) {
      return StationNode.of(Replenishment.NONE);
    }
    return new StationNode(
        swaps(node)
            ? new Replenishment.Swap(swapS, capacity / swapS)
            : new Replenishment.Charger(chargePerS),
        landedS -> swaps(node) ? swapBeginsS(landedS) : landedS,
        offloadPerS[node],
        moves(node) ? Optional.of(this) : Optional.empty());
  }

  /** A moving station drives round a circle, on the larger ones faster than the vehicle flies. */
  Vec2 at(int node, double timeS) {
    if (moves(node)) {
      double angle = 2 * Math.PI * timeS / lapS();
      return places[1].plus(new Vec2(Math.cos(angle), Math.sin(angle)).times(radiusM));
    }
    return places[node].plus(velocities[node].times(timeS));
  }

  /** The intercept, from the quadratic. */
  @Override
  public double arrivalS(int from, int to, double departS) {
    Vec2 gap = at(to, departS).minus(at(from, departS));
    double a = 1 - velocities[to].dot(velocities[to]);
    double b = gap.dot(velocities[to]);
    return departS + (b + Math.sqrt(b * b + a * gap.dot(gap))) / a;
  }

  @Override
  public double leastS(int from, int to) {
    return extensions.contains(Extension.MOVING_TARGETS) || moves(1)
        ? 0
        : places[from].distanceTo(places[to]);
  }

  @Override
  public double finishS(int from, int task, double startS) {
    return startS + LOOK_S;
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
    return moves(1) ? 0 : Math.min(arrivalS(task, 1, timeS), arrivalS(task, 2, timeS)) - timeS;
  }

  @Override
  public double climbEnergy() {
    return climb;
  }

  @Override
  public double recorded(int from, int task, double leftS, double startS, double finishS) {
    return records[task];
  }

  @Override
  public double flightS(int from, double fromS, int station, double callS) {
    return at(from, fromS).distanceTo(at(station, callS));
  }

  /** Station 2 is the fixed pad. */
  @Override
  public double keptEnergy(int station, double callS) {
    return at(station, callS).distanceTo(places[2]);
  }

  @Override
  public double landingFromS(double timeS) {
    return Math.ceil(timeS / CALL_STEP_S) * CALL_STEP_S;
  }

  @Override
  public double takeoffFromS(double timeS) {
    return landingFromS(timeS);
  }

  @Override
  public double lapS() {
    return CALLS_PER_LAP * CALL_STEP_S;
  }
}
