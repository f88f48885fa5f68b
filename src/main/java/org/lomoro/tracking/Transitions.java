package org.lomoro.tracking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.lomoro.roads.Lane;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.tracking.Hypothesis.Passage;

/** The filter's prediction step: targets move, stop, go on, and turn into new lanes. */
record Transitions(RoadNetwork roads, MotionModel motionModel) {
  private static final int MOST_STEPS = 16;
  private static final int MOST_LANES_PER_STEP = 12;
  private static final int MOST_PASSAGES = 16;
  private static final double STEP_S = 1;
  private static final double NEGLIGIBLE = 1e-13;

  /** Too rare to widen any bound, but it lets clear evidence of a new speed win quickly. */
  private static final double SPEED_CHANGES_PER_S = 1e-8;

  /** The hypotheses at a later time, not yet reduced. */
  List<Hypothesis> predict(Estimate estimate, double toS) {
    double fromS = Math.max(estimate.timeS(), motionModel.movesAtS());
    List<Hypothesis> all = estimate.hypotheses();
    if (toS <= fromS) {
      return all;
    }
    int steps = (int) Math.min(MOST_STEPS, Math.ceil((toS - fromS) / STEP_S));
    double stepS = (toS - fromS) / steps;
    for (int i = 1; i <= steps; i++) {
      List<Hypothesis> next = new ArrayList<>();
      for (Hypothesis hypothesis : all) {
        step(hypothesis, fromS + i * stepS, stepS, next);
      }
      all = i < steps ? MixtureReduction.reduce(next) : next;
    }
    return all;
  }

  /**
   * The least distance to the start of every lane that lies within {@code limitM} of the
   * hypotheses, by lane index.
   */
  Map<Integer, Double> reach(List<Hypothesis> from, double limitM) {
    record Arrival(Lane lane, double distanceM) {}

    PriorityQueue<Arrival> open =
        new PriorityQueue<>(Comparator.comparingDouble(Arrival::distanceM));
    for (Hypothesis hypothesis : from) {
      double leftM = hypothesis.lane().lengthM() - hypothesis.motion().offsetM();
      roads.onward(hypothesis.lane()).forEach(lane -> open.add(new Arrival(lane, leftM)));
    }
    Map<Integer, Double> distancesM = new HashMap<>();
    while (!open.isEmpty() && open.peek().distanceM <= limitM) {
      Arrival arrival = open.poll();
      if (distancesM.putIfAbsent(arrival.lane.index(), arrival.distanceM) == null) {
        double endM = arrival.distanceM + arrival.lane.lengthM();
        roads.onward(arrival.lane).forEach(lane -> open.add(new Arrival(lane, endM)));
      }
    }
    return distancesM;
  }

  private void step(Hypothesis before, double endS, double stepS, List<Hypothesis> into) {
    LaneGaussian motion = before.motion();
    LaneGaussian partWay = motion.moved(stepS / 2, stepS * stepS / 12);
    double resumes = -Math.expm1(-stepS / motionModel.meanStopS());
    double score = before.endScore();
    if (before.stopped()) {
      into.add(before.with(motion, 1 - resumes));
      spill(
          score, before.with(partWay, resumes).stoppedAt(Hypothesis.MOVING), endS, stepS, 0, into);
      return;
    }
    double stops = -Math.expm1(-stepS * motionModel.stopsPerS());
    spill(score, before.with(motion.moved(stepS, 0), 1 - stops), endS, stepS, 0, into);
    Hypothesis halted = before.with(partWay, stops * (1 - resumes / 2));
    spill(score, halted.stoppedAt(endS - stepS / 2), endS, stepS, 0, into);
    if (motionModel.minMps() < motionModel.maxMps()) {
      LaneGaussian anew =
          motionModel.motionAt(motion.offsetM(), motion.deviationM()).moved(stepS, 0);
      into.add(before.with(anew, stepS * SPEED_CHANGES_PER_S));
    }
    if (stepS > STEP_S / 2) {
      spill(score, before.with(partWay, stops * resumes / 2), endS, stepS, 0, into);
    }
  }

  /** Adds a moved hypothesis, and the part of it that passed its lane's end during the step. */
  private void spill(
      double scoreBefore,
      Hypothesis moved,
      double endS,
      double stepS,
      int depth,
      List<Hypothesis> into) {
    into.add(moved);
    double weight = moved.weight() * Normal.between(moved.endScore(), scoreBefore);
    if (weight < NEGLIGIBLE || depth == MOST_LANES_PER_STEP) {
      return;
    }
    Lane lane = moved.lane();
    LaneGaussian motion = moved.motion();
    double speedMps =
        motionModel.clamp(motion.given(Math.max(lane.lengthM(), motion.offsetM()), 0).speedMps());
    Normal.Slice past =
        Normal.slice(motion.offsetM() - lane.lengthM(), motion.deviationM(), 0, speedMps * stepS);
    double sinceS = past.mean() / speedMps;
    double sinceVar = past.variance() / (speedMps * speedMps);
    List<Passage> passages = moved.passages();
    if (roads.endsAtJunction(lane) && passages.size() < MOST_PASSAGES) {
      double doubtS = TrackerTuning.PASSAGE_DEVIATIONS * Math.sqrt(sinceVar);
      passages = new ArrayList<>(passages);
      passages.add(
          new Passage(
              lane, endS - Math.min(stepS, sinceS + doubtS), endS - Math.max(0, sinceS - doubtS)));
    }
    LaneGaussian entered = motionModel.motionAt(0, 0).moved(sinceS, sinceVar);
    List<Lane> onward = roads.onward(lane);
    for (Lane next : onward) {
      Hypothesis child =
          new Hypothesis(next, entered, weight / onward.size(), moved.stoppedS(), passages);
      spill(Double.POSITIVE_INFINITY, child, endS, stepS, depth + 1, into);
    }
  }
}
