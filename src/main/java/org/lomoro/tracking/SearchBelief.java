package org.lomoro.tracking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lomoro.geo.Vec2;
import org.lomoro.roads.Lane;

/**
 * Where a lost target may be: probability that flows along the lanes, splits at junctions, stops
 * and goes on, and drains where a sensor looks. The sensors may have been blind, so a copy that
 * none drains seeps into the first, ever more slowly but without end: a road is swept again when
 * the rest is no likelier, and the belief never runs dry.
 */
final class SearchBelief implements Search {
  /** The Courant number: in one step, probability flows at most this share of a cell. */
  private static final double COURANT = 0.8;

  private static final double LONGEST_STEP_S = 2;

  /** The share that survives one report of a sensor overhead. */
  private static final double UNSEEN = 0.5;

  /** The share of a sensor's range that is trusted, as positions and times are a little off. */
  static final double TRUSTED_RANGE = 0.9;

  /** The chance that the sensors are at fault, and the median time for which they then are. */
  private static final double BLIND_CHANCE = 0.04;

  private static final double BLIND_S = 60;

  /** Roads that have been swept in vain for so many such times do not hold the target. */
  private static final double BLIND_SPELLS = 4;

  /** A loss that nothing else explains is a sign of a stop, whatever the target's habits. */
  private static final double LEAST_STOPS_PER_S = 1 / 500.0;

  /** A wait at an exit finds only what comes out meanwhile, so open roads are swept first. */
  private static final double AWAITED_SHARE = 0.3;

  private static final int MOST_STEPS = 2000;

  /** A range of speeds is cut into so many bands, and each flows at its own speed. */
  private static final int SPEED_BANDS = 4;

  private final RoadCells cells;
  private final MotionModel motionModel;
  private final List<Layer> searched = new ArrayList<>();
  private final List<Layer> unsearched = new ArrayList<>();
  private final BitSet reached = new BitSet();
  private final double stopsPerS;
  private final double stepS;
  private final double startS;
  private double timeS;

  /** When sensors had first swept nearly all of it, and when that was last asked. */
  private double sweptS = Double.POSITIVE_INFINITY;

  private double judgedS = Double.NEGATIVE_INFINITY;

  /** For one speed, the probability in each cell of a target that moves and of one that stands. */
  private record Layer(double speedMps, double[] moving, double[] standing) {
    Layer copy() {
      return new Layer(speedMps, moving.clone(), standing.clone());
    }
  }

  /**
   * Starts from the last estimate. A loss is no surprise if the error was wider than the sensor.
   */
  SearchBelief(RoadCells cells, MotionModel motionModel, Estimate last, boolean surprising) {
    stopsPerS = Math.max(surprising ? LEAST_STOPS_PER_S : 0, motionModel.stopsPerS());
    this.cells = cells;
    this.motionModel = motionModel;
    timeS = Math.max(last.timeS(), motionModel.movesAtS());
    startS = timeS;
    stepS = Math.min(LONGEST_STEP_S, COURANT * cells.sizeM() / motionModel.maxMps());
    int bands = motionModel.minMps() < motionModel.maxMps() ? SPEED_BANDS : 1;
    double bandMps = (motionModel.maxMps() - motionModel.minMps()) / bands;
    for (int band = 0; band < bands; band++) {
      double speedMps = motionModel.minMps() + (band + 0.5) * bandMps;
      unsearched.add(new Layer(speedMps, new double[cells.count()], new double[cells.count()]));
    }
    last.hypotheses().forEach(hypothesis -> seed(hypothesis, bandMps));
    unsearched.forEach(layer -> searched.add(layer.copy()));
  }

  private SearchBelief(SearchBelief original) {
    cells = original.cells;
    motionModel = original.motionModel;
    stopsPerS = original.stopsPerS;
    stepS = original.stepS;
    startS = original.startS;
    timeS = original.timeS;
    reached.or(original.reached);
    original.searched.forEach(layer -> searched.add(layer.copy()));
    original.unsearched.forEach(layer -> unsearched.add(layer.copy()));
  }

  /** What it will be at a later time, if no sensor looks meanwhile. */
  SearchBelief at(double laterS) {
    SearchBelief later = new SearchBelief(this);
    later.advance(laterS);
    return later;
  }

  /** Shares a hypothesis among the bands, by how near each is to its speed. */
  private void seed(Hypothesis hypothesis, double bandMps) {
    LaneGaussian motion = hypothesis.motion();
    double variance = motion.speedVar() + bandMps * bandMps + 1e-9;
    double[] weights =
        unsearched.stream()
            .mapToDouble(layer -> layer.speedMps - motionModel.clamp(motion.speedMps()))
            .map(offMps -> Math.exp(-offMps * offMps / (2 * variance)))
            .toArray();
    double total = Arrays.stream(weights).sum();
    int cell = cells.at(hypothesis.lane(), motion.offsetM());
    for (int band = 0; band < weights.length; band++) {
      Layer layer = unsearched.get(band);
      (hypothesis.stopped() ? layer.standing : layer.moving)[cell] +=
          hypothesis.probability() * weights[band] / total;
    }
    reached.set(hypothesis.lane().index());
  }

  @Override
  public void advance(double nowS) {
    timeS = Math.max(timeS, nowS - MOST_STEPS * stepS);
    for (; timeS + stepS / 2 <= nowS; timeS += stepS) {
      List<Lane> lanes = reachedLanes();
      flow(searched, lanes);
      flow(unsearched, lanes);
      seep(reachedLanes());
    }
  }

  @Override
  public void drain(Footprint footprint) {
    cells.within(
        footprint.position(),
        TRUSTED_RANGE * footprint.rangeM(),
        cell -> {
          double inView = footprint.chance(cells.centre(cell));
          double kept = 1 - inView + inView * UNSEEN;
          for (Layer layer : searched) {
            layer.moving[cell] *= kept;
            layer.standing[cell] *= kept;
          }
        });
  }

  @Override
  public List<MassPoint> spotsAt(double laterS, double sideM) {
    return at(laterS).spots(sideM);
  }

  /** Only what has seeped back is left, and a blind spell would most likely be over. */
  @Override
  public boolean isExhausted() {
    if (sweptS == Double.POSITIVE_INFINITY && timeS > judgedS) {
      judgedS = timeS;
      sweptS = total(searched) < BLIND_CHANCE * total(unsearched) ? timeS : sweptS;
    }
    return timeS > sweptS + BLIND_SPELLS * BLIND_S;
  }

  private double total(List<Layer> layers) {
    double sum = 0;
    for (Lane lane : reachedLanes()) {
      for (int cell = cells.first(lane); cell < cells.first(lane) + cells.count(lane); cell++) {
        sum += mass(layers, cell);
      }
    }
    return sum;
  }

  /** A place and the probability, to some common scale, that the target is there. */
  record MassPoint(Vec2 position, double mass) {}

  /**
   * The belief gathered into squares, each at its likeliest cell; likeliest first. What is under
   * cover counts, in part, at the places where it will come out.
   */
  List<MassPoint> spots(double sideM) {
    Map<Long, MassPoint> sums = new LinkedHashMap<>();
    Map<Long, Double> peaks = new HashMap<>();
    for (Lane lane : reachedLanes()) {
      for (int cell = cells.first(lane); cell < cells.first(lane) + cells.count(lane); cell++) {
        double mass = mass(searched, cell);
        if (mass(unsearched, cell) > 0) {
          for (MassPoint one : whereToLook(lane, cell, mass)) {
            long key = PointGrid.key(one.position, sideM);
            MassPoint sum = sums.getOrDefault(key, new MassPoint(one.position, 0));
            boolean peak = one.mass >= peaks.merge(key, one.mass, Math::max);
            sums.put(key, new MassPoint(peak ? one.position : sum.position, sum.mass + one.mass));
          }
        }
      }
    }
    return sums.values().stream().sorted(Comparator.comparingDouble(spot -> -spot.mass)).toList();
  }

  private List<MassPoint> whereToLook(Lane lane, int cell, double mass) {
    List<Vec2> exits = cells.isCovered(cell) ? cells.exits(lane, cell) : List.of();
    return exits.isEmpty()
        ? List.of(new MassPoint(cells.centre(cell), mass))
        : exits.stream()
            .map(exit -> new MassPoint(exit, AWAITED_SHARE * mass / exits.size()))
            .toList();
  }

  private List<Lane> reachedLanes() {
    return reached.stream().mapToObj(cells.roads().lanes()::get).toList();
  }

  private static double mass(List<Layer> layers, int cell) {
    double mass = 0;
    for (Layer layer : layers) {
      mass += layer.moving[cell] + layer.standing[cell];
    }
    return mass;
  }

  /** What leaves a lane takes each onward one, at each speed. */
  private void flow(List<Layer> layers, List<Lane> lanes) {
    double[] leaving = new double[lanes.size()];
    layers.forEach(layer -> flowAlong(layer, lanes, leaving));
    for (int i = 0; i < leaving.length; i++) {
      if (leaving[i] > 1e-12) {
        List<Lane> onward = cells.roads().onward(lanes.get(i));
        for (Lane next : onward) {
          for (Layer layer : layers) {
            layer.moving[cells.first(next)] += leaving[i] / onward.size() / layers.size();
          }
          reached.set(next.index());
        }
      }
    }
  }

  /** Moves one band along the lanes, and adds what passes the end of each to {@code leaving}. */
  private void flowAlong(Layer layer, List<Lane> lanes, double[] leaving) {
    double stops = -Math.expm1(-stepS * stopsPerS);
    double resumes = -Math.expm1(-stepS / motionModel.meanStopS());
    for (int i = 0; i < leaving.length; i++) {
      Lane lane = lanes.get(i);
      double share = Math.min(1, layer.speedMps * stepS * cells.count(lane) / lane.lengthM());
      double coming = 0;
      for (int cell = cells.first(lane); cell < cells.first(lane) + cells.count(lane); cell++) {
        double halting = stops * layer.moving[cell] - resumes * layer.standing[cell];
        double going = share * (layer.moving[cell] - halting);
        layer.standing[cell] += halting;
        layer.moving[cell] += coming - halting - going;
        coming = going;
      }
      leaving[i] += coming;
    }
  }

  /** Gives back the share for which the sensors have been blind until just now. */
  private void seep(List<Lane> lanes) {
    double spanS = BLIND_S + timeS - startS;
    double share = BLIND_CHANCE * stepS * BLIND_S / (spanS * spanS);
    for (Lane lane : lanes) {
      for (int cell = cells.first(lane); cell < cells.first(lane) + cells.count(lane); cell++) {
        for (int band = 0; band < searched.size(); band++) {
          searched.get(band).moving[cell] += share * unsearched.get(band).moving[cell];
          searched.get(band).standing[cell] += share * unsearched.get(band).standing[cell];
        }
      }
    }
  }
}
