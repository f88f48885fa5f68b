package org.lomoro.tracking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Detection;
import org.lomoro.mission.Event;
import org.lomoro.mission.TargetEntry;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.tracking.Forecast.Crossing;

/**
 * One true target and one vehicle that does only what the forecasts ask: it is there from the
 * earliest crossing until the road is known and at each revisit, and flies the sweeps of a search.
 */
final class Chase {
  static final double STEP_S = 0.1;
  static final String ID = "target";

  record Setup(
      double minMps,
      double maxMps,
      double stopForS,
      double noiseM,
      double missRate,
      double delayS,
      double rangeM,
      double flightMps) {
    static final Setup PAPER = new Setup(0.2, 0.2, 0, 0, 0, 0, 3, 1.5);
    static final Setup EXACT = new Setup(1, 2, 0, 0, 0, 0, 40, 12);
    static final Setup FIELD = new Setup(1.125, 1.875, 0, 2, 0.145, 0.3, 40, 12);
    static final Setup STOPPING = new Setup(1.125, 1.875, 30, 2, 0.145, 0.3, 40, 12);

    DetectionModel sensing() {
      boolean perfect = noiseM == 0 && missRate == 0 && delayS == 0;
      return new DetectionModel(0.2, Math.max(5e-4, noiseM), missRate, delayS, rangeM, perfect);
    }
  }

  /** What happened; every count is of something wrong, but for the first four. */
  static final class Tally {
    int steps;
    int crossings;
    int forecasts;
    double watchedS;
    int unwatched;
    int outsideWindow;
    int outsideError;
    int lapsed;
    int losses;
    final List<Double> lostForS = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
  }

  private record Delivery(double atS, Detection detection) {}

  final Tracks tracks;
  final Walker walker;
  final Tally tally;
  boolean blind;

  private final Setup setup;
  private final long seed;
  private final SplittableRandom random;
  private final PriorityQueue<Delivery> radio =
      new PriorityQueue<>(Comparator.comparingDouble(Delivery::atS));
  private Forecast forecast;
  private Vec2 vehicle;
  private Polyline sweep;
  private double sweptM;
  private int step;
  private double lookedS;
  private double lastStopS = -1e9;

  Chase(RoadNetwork roads, Setup setup, long seed, Tally tally) {
    this.setup = setup;
    this.seed = seed;
    this.tally = tally;
    random = new SplittableRandom(seed);
    walker = new Walker(roads, setup, random.split());
    tracks = new Tracks(roads, setup.sensing(), 0);
    Vec2 direction = walker.lane.shape().directionAt(walker.offsetM);
    tracks.add(
        new TargetEntry(
            ID,
            0,
            walker.position(),
            direction,
            0,
            setup.minMps,
            setup.maxMps,
            setup.stopForS,
            80));
    forecast = tracks.forecast(ID);
  }

  double nowS() {
    return step * STEP_S;
  }

  Chase run(double forS) {
    for (long i = Math.round(forS / STEP_S); i > 0; i--) {
      step();
    }
    return this;
  }

  void step() {
    step++;
    tally.steps++;
    int crossedBefore = walker.crossed.size();
    walker.advance(nowS());
    lastStopS = Math.max(lastStopS, Math.min(nowS(), walker.stoppedUntilS - 1e-9));
    fly();
    boolean inRange = vehicle != null && vehicle.distanceTo(walker.position()) <= setup.rangeM;
    if (walker.crossed.size() > crossedBefore) {
      judgeCrossing(crossedBefore, inRange);
    }
    sense(inRange);
    for (Event event : tracks.advance(nowS())) {
      if (event.kind() == Event.Kind.TARGET_LOST) {
        tally.losses++;
        note(event.message());
      } else {
        tally.lostForS.add(event.figures().get("lost_s"));
      }
    }
    tally.forecasts += tracks.forecast(ID) == forecast ? 0 : 1;
    forecast = tracks.forecast(ID);
    judgeForecast();
  }

  private void fly() {
    if (forecast.lost()) {
      if (sweep == null || step % 30 == 0) {
        sweep =
            tracks.searchPaths(ID, nowS(), nowS(), setup.rangeM, 10 * setup.flightMps, 1).get(0);
        sweptM = 0;
      }
      vehicle = vehicle == null ? sweep.start() : vehicle;
      Vec2 gap = sweep.at(sweptM).minus(vehicle);
      sweptM += gap.norm() < setup.rangeM / 10 ? setup.flightMps * STEP_S : 0;
      vehicle = vehicle.plus(sweep.at(sweptM).minus(vehicle).limitedTo(setup.flightMps * STEP_S));
      return;
    }
    sweep = null;
    boolean crossing =
        forecast
            .crossing()
            .filter(c -> nowS() > c.earliestS() - 1 && nowS() <= c.knownS())
            .isPresent();
    boolean due = nowS() > lookedS + 80 || forecast.errorAt(nowS()) > 0.8 * setup.rangeM;
    if (crossing || due && vehicle == null) {
      lookedS = nowS() + (crossing ? 0 : 2);
    }
    vehicle = nowS() <= lookedS || due ? forecast.aim().at(nowS()) : null;
    tally.watchedS += vehicle == null ? 0 : STEP_S;
  }

  private void sense(boolean inRange) {
    if (vehicle != null && step % 2 == 0) {
      tracks.observe("uav", nowS(), vehicle, setup.rangeM);
      if (inRange && !blind && random.nextDouble() >= setup.missRate) {
        Vec2 noise = new Vec2(random.nextGaussian(), random.nextGaussian()).times(setup.noiseM);
        Detection detection = new Detection(ID, "uav", nowS(), walker.position().plus(noise));
        radio.add(new Delivery(nowS() + random.nextDouble() * setup.delayS, detection));
      }
    }
    while (!radio.isEmpty() && radio.peek().atS <= nowS()) {
      tracks.accept(radio.poll().detection);
    }
  }

  private boolean stoppedLately() {
    return lastStopS > forecast.timeS() - 15 && walker.stoppedUntilS > 0;
  }

  private void judgeCrossing(int index, boolean inRange) {
    tally.crossings++;
    if (!inRange) {
      tally.unwatched++;
      note("crossing unwatched " + forecast.crossing().map(Chase::times));
    }
    double atS = walker.crossedS.get(index);
    Optional<Crossing> told = forecast.crossing();
    boolean later = told.isPresent() && told.get().earliestS() <= atS && atS <= told.get().knownS();
    boolean first =
        index == 0 || told.isPresent() && walker.crossedS.get(index - 1) < told.get().earliestS();
    if (!forecast.lost() && (!later || first && !stoppedLately() && atS > told.get().latestS())) {
      tally.outsideWindow++;
      note("crossing at " + atS + " outside " + told.map(Chase::times));
    }
  }

  private void judgeForecast() {
    double noticeS = setup.sensing().perfect() ? STEP_S : 1;
    if (forecast.crossing().filter(c -> c.knownS() < nowS() + noticeS - 1e-6).isPresent()) {
      tally.lapsed++;
    }
    int count = walker.crossedS.size();
    boolean crossedUnseen =
        count > 0 && walker.crossedS.get(count - 1) > tracks.lastSeenS(ID) - STEP_S;
    double offM = forecast.expected().at(nowS()).distanceTo(walker.position());
    if (!crossedUnseen && !stoppedLately() && offM > forecast.errorAt(nowS())) {
      tally.outsideError++;
      note("off by " + offM + " of " + forecast.errorAt(nowS()));
    }
  }

  private static String times(Crossing crossing) {
    return List.of(crossing.earliestS(), crossing.latestS(), crossing.knownS()).toString();
  }

  private void note(String what) {
    tally.notes.add(String.format(Locale.ROOT, "seed %d at %.1f s: %s", seed, nowS(), what));
  }
}
