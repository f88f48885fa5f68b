package org.lomoro.tracking;

import java.util.ArrayList;
import java.util.List;
import org.lomoro.geo.Vec2;
import org.lomoro.roads.Lane;

/**
 * One account of where a target is. Its Gaussian is not cut at the lane's end, because cutting it
 * anew at every detection would wear it away: the part past the end simply does not count.
 *
 * @param weight of the whole Gaussian; see {@link #probability()}
 * @param stoppedS when it stopped; infinite if it is moving
 * @param passages the junctions that it has crossed and on which other hypotheses disagree
 */
record Hypothesis(
    Lane lane, LaneGaussian motion, double weight, double stoppedS, List<Passage> passages) {
  static final double MOVING = Double.POSITIVE_INFINITY;

  /** A crossing in the past, at the end of {@code lane}. */
  record Passage(Lane lane, double earliestS, double latestS) {
    Passage spanning(Passage other) {
      return new Passage(
          lane, Math.min(earliestS, other.earliestS), Math.max(latestS, other.latestS));
    }
  }

  boolean stopped() {
    return stoppedS != MOVING;
  }

  /** How many deviations the lane's end lies ahead. */
  double endScore() {
    return (lane.lengthM() - motion.offsetM()) / motion.deviationM();
  }

  double probability() {
    return weight * Normal.above(-endScore());
  }

  Vec2 position() {
    return lane.shape().at(motion.offsetM());
  }

  Vec2 direction() {
    return lane.shape().directionAt(motion.offsetM());
  }

  Hypothesis with(LaneGaussian changed, double factor) {
    return new Hypothesis(lane, changed, weight * factor, stoppedS, passages);
  }

  Hypothesis stoppedAt(double timeS) {
    return new Hypothesis(lane, motion, weight, timeS, passages);
  }

  Hypothesis withPassages(List<Passage> changed) {
    return new Hypothesis(lane, motion, weight, stoppedS, changed);
  }

  boolean canMergeWith(Hypothesis other) {
    return lane.index() == other.lane.index()
        && stopped() == other.stopped()
        && passages.isEmpty() == other.passages.isEmpty();
  }

  Hypothesis mergedWith(Hypothesis other) {
    if (other.weight > weight) {
      return other.mergedWith(this);
    }
    double share = other.weight / (weight + other.weight);
    List<Passage> both = new ArrayList<>(passages);
    for (int i = 0; i < Math.min(both.size(), other.passages.size()); i++) {
      both.set(i, both.get(i).spanning(other.passages.get(i)));
    }
    LaneGaussian mixed = motion.mixedWith(other.motion, share);
    double sinceS = stopped() ? stoppedS + share * (other.stoppedS - stoppedS) : MOVING;
    return new Hypothesis(lane, mixed, weight + other.weight, sinceS, both);
  }
}
