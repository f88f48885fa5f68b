package org.lomoro.tracking;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Covariance;
import org.lomoro.mission.TargetEntry;
import org.lomoro.roads.Lane;
import org.lomoro.roads.LanePosition;
import org.lomoro.roads.LanesAhead;
import org.lomoro.tracking.Hypothesis.Passage;

/** A multi-hypothesis Kalman filter along lanes, for one target. It holds no estimate itself. */
record RoadFilter(LanesAhead lanesAhead, MotionModel motionModel, DetectionModel sensing) {
  /** The deviation of a start that is stated on a road, with its direction. */
  private static final double EXACT_START_M = 1e-5;

  /** How strongly a start favours the lane that runs its way: outright if exact, else less. */
  private static final double EXACT_HEADING_WEIGHT = 200;

  private static final double HEADING_WEIGHT = 12;

  /** A detection at the gate of a hypothesis this unlikely is still explained by it. */
  private static final double LEAST_PRIOR = 1e-4;

  /** A target that turns up somewhere unexpected is more often moving than standing. */
  private static final double STOPPED_ODDS = 0.25;

  /** Two roads run together if they do so at this many steps. */
  private static final int COMPARED_STEPS = 16;

  /** A detection further than this many deviations from every hypothesis fits none. */
  private static final double GATE = 6;

  /** The weight of one detection in the running scatter. */
  private static final double LEARNING = 0.05;

  private static final double UNREACHABLE = 1e-8;
  private static final int ALL = Integer.MAX_VALUE;
  private static final double LEAST_PATIENCE_S = 5;

  /** How long a target may have been past a junction unseen for its branches to be followed. */
  private static final double BRANCHING_S = 3;

  /** How long to wait for detections to tell hypotheses apart, where they may never do so. */
  static double patienceS(MotionModel motionModel, DetectionModel sensing) {
    double tellingS = sensing.tellingS(2 * motionModel.minMps());
    return Math.max(LEAST_PATIENCE_S, TrackerTuning.PATIENCE_FACTOR * tellingS) + sensing.delayS();
  }

  /** The estimate at a stated start; empty if no road lies within {@code toleranceM}. */
  Optional<Estimate> start(TargetEntry entry, double toleranceM) {
    List<LanePosition> places = lanesAhead.roads().near(entry.position(), toleranceM);
    double offM = leastDistanceM(places, entry.position());
    boolean directed = entry.direction().norm() > 0;
    double deviationM =
        directed && offM < EXACT_START_M / 10 ? EXACT_START_M : Math.max(sensing.noiseM(), offM);
    double headingWeight = deviationM < 10 * EXACT_START_M ? EXACT_HEADING_WEIGHT : HEADING_WEIGHT;
    List<Hypothesis> all = new ArrayList<>();
    for (LanePosition place : places) {
      double score = place.position().distanceTo(entry.position()) / deviationM;
      double against = directed ? 1 - place.direction().dot(entry.direction().unit()) : 0;
      double weight = Math.exp(-score * score / 2 - against * headingWeight);
      LaneGaussian motion = motionModel.motionAt(place.offsetM(), deviationM);
      all.add(new Hypothesis(place.lane(), motion, weight, Hypothesis.MOVING, List.of()));
    }
    return seed(entry.timeS(), all, 0);
  }

  /** The estimate at a start, on the nearest roads however far they are. */
  Estimate startNear(TargetEntry entry) {
    double offM = lanesAhead.roads().distanceM(entry.position());
    return start(entry, offM + sensing.toleranceM(sensing.noiseM())).orElseThrow();
  }

  /** The estimate after a detection that is no older than {@code prior} and lies near a road. */
  Estimate update(Estimate prior, double timeS, Vec2 seen) {
    return update(prior, timeS, seen, Covariance.UNSTATED);
  }

  /** The same for one that may state its own noise. */
  Estimate update(Estimate prior, double timeS, Vec2 seen, Covariance stated) {
    Covariance noise = sensing.noise(stated, prior.scatterVar());
    if (!mayHaveBranchedFar(prior, timeS)) {
      List<Hypothesis> all = new ArrayList<>();
      double evidence = 0;
      for (Hypothesis hypothesis : transitions().predict(prior, timeS)) {
        Hypothesis corrected = correct(hypothesis, seen, noise);
        evidence += corrected.probability();
        all.add(corrected);
      }
      if (evidence > Math.exp(-GATE * GATE / 2) * LEAST_PRIOR) {
        List<Hypothesis> reduced = MixtureReduction.reduce(all);
        Hypothesis best = reduced.get(0);
        Vec2 off = seen.minus(best.position());
        Vec2 along = best.lane().shape().directionAt(best.motion().offsetM());
        double asideM = off.minus(along.times(off.dot(along))).norm();
        return settle(
            new Estimate(timeS, reduced, prior.seededS(), scatterVar(prior, asideM, stated)));
      }
    }
    return reseed(prior, timeS, seen, stated);
  }

  private Transitions transitions() {
    return new Transitions(lanesAhead.roads(), motionModel);
  }

  /** What a measurement's own noise explains is left out, and a coarse one teaches nothing. */
  private double scatterVar(Estimate prior, double offM, Covariance stated) {
    if (!stated.isStated()) {
      return prior.scatterVar() + LEARNING * (offM * offM - prior.scatterVar());
    }
    double statedM = stated.widestM();
    if (statedM > sensing.rangeM() / TrackerTuning.PLACES_PER_RANGE) {
      return prior.scatterVar();
    }
    double sample = offM * offM - statedM * statedM + sensing.noiseM() * sensing.noiseM();
    return Math.max(0, prior.scatterVar() + LEARNING * (sample - prior.scatterVar()));
  }

  private boolean mayHaveBranchedFar(Estimate prior, double timeS) {
    double unseenS = timeS - Math.max(prior.timeS(), motionModel.movesAtS()) - BRANCHING_S;
    if (unseenS <= 0) {
      return false;
    }
    for (Hypothesis hypothesis : prior.credible()) {
      double furthestM = new ProgressBounds(hypothesis, motionModel, 0).highM(unseenS);
      if (furthestM > lanesAhead.lengthM(hypothesis.lane())) {
        return true;
      }
    }
    return false;
  }

  /**
   * Conditions on a detection. Each segment of the lane gives a Kalman update that is cut to that
   * segment; the result has the moments of their sum, so bends need no linearisation.
   */
  private Hypothesis correct(Hypothesis hypothesis, Vec2 seen, Covariance noise) {
    LaneGaussian motion = hypothesis.motion();
    Polyline shape = hypothesis.lane().shape();
    double priorVar = motion.deviationM() * motion.deviationM();
    double reachM = (GATE + 1) * motion.deviationM();
    double sum = 0;
    double first = 0;
    double second = 0;
    int last = shape.points().size() - 2;
    for (int i = 0; i <= last; i++) {
      double fromM = i == 0 ? Double.NEGATIVE_INFINITY : shape.offsetM(i);
      double toM = i == last ? Double.POSITIVE_INFINITY : shape.offsetM(i + 1);
      if (toM < motion.offsetM() - reachM || fromM > motion.offsetM() + reachM) {
        continue;
      }
      Vec2 along = shape.points().get(i + 1).minus(shape.points().get(i)).unit();
      Vec2 relative = seen.minus(shape.points().get(i));
      Vec2 aside = relative.minus(along.times(relative.dot(along)));
      double asideM = aside.norm();
      // The error across the lane is known, and says something of that along it.
      double asideVar = noise.across(along);
      double noiseVar = noise.isRound() ? asideVar : noise.determinant() / asideVar;
      double aheadM =
          shape.offsetM(i)
              + relative.dot(along)
              - motion.offsetM()
              - noise.between(along, aside) / asideVar;
      double gain = priorVar / (priorVar + noiseVar);
      double atM = motion.offsetM();
      Normal.Slice slice =
          Normal.slice(gain * aheadM, Math.sqrt(gain * noiseVar), fromM - atM, toM - atM);
      double misfit = aheadM * aheadM / (priorVar + noiseVar) + asideM * asideM / asideVar;
      double likelihood = slice.share() * Math.sqrt(1 - gain) * Math.exp(-misfit / 2);
      sum += likelihood;
      first += likelihood * slice.mean();
      second += likelihood * (slice.variance() + slice.mean() * slice.mean());
    }
    if (sum < 1e-200) {
      return hypothesis.with(motion, 0);
    }
    double shiftM = first / sum;
    // The lane's line runs on behind its start, often along the road that the target really took.
    if (motion.offsetM() + shiftM < -GATE * noise.widestM()) {
      return hypothesis.with(motion, 0);
    }
    double variance = Math.max(0, second / sum - shiftM * shiftM);
    return hypothesis.with(motion.given(motion.offsetM() + shiftM, variance), sum);
  }

  /** Starts afresh on every lane near the detection, preferring those that it can have reached. */
  private Estimate reseed(Estimate prior, double timeS, Vec2 seen, Covariance stated) {
    List<LanePosition> places = List.of();
    for (double radiusM = GATE * sensing.noiseM(); places.isEmpty(); radiusM = 2 * radiusM + 1) {
      places = lanesAhead.roads().near(seen, radiusM);
    }
    double offM = leastDistanceM(places, seen);
    double scatterVar = scatterVar(prior, offM, stated);
    double deviationM = Math.max(sensing.noise(stated, scatterVar).widestM(), offM / 2);
    List<Hypothesis> known = prior.credible();
    double slackM = GATE * (deviationM + prior.best().motion().deviationM());
    double limitM = motionModel.maxMps() * (timeS - prior.timeS()) + slackM;
    Map<Integer, Double> reach = transitions().reach(known, limitM);
    boolean watched = timeS - prior.timeS() <= sensing.silenceS();
    List<Hypothesis> all = new ArrayList<>();
    for (LanePosition place : lanesAhead.roads().near(seen, (GATE + 1) * deviationM)) {
      boolean reachable =
          reach.getOrDefault(place.lane().index(), Double.POSITIVE_INFINITY) + place.offsetM()
              <= limitM;
      for (Hypothesis was : known) {
        double movedM = place.offsetM() - was.motion().offsetM();
        reachable |= was.lane().index() == place.lane().index() && movedM >= -slackM;
        reachable |= watched && hasTurnedRound(was, place);
      }
      double score = place.position().distanceTo(seen) / deviationM;
      double weight = Math.exp(-score * score / 2) * (reachable ? 1 : UNREACHABLE);
      LaneGaussian motion = motionModel.motionAt(place.offsetM(), deviationM);
      all.add(new Hypothesis(place.lane(), motion, weight, Hypothesis.MOVING, List.of()));
      all.add(new Hypothesis(place.lane(), motion, STOPPED_ODDS * weight, timeS, List.of()));
    }
    return seed(timeS, all, scatterVar).orElse(prior);
  }

  /** Whether a place is on the other lane of a hypothesis's road, and behind it. */
  private static boolean hasTurnedRound(Hypothesis was, LanePosition place) {
    Lane lane = was.lane();
    return place.lane().road() == lane.road()
        && place.lane().index() != lane.index()
        && lane.lengthM() - place.offsetM() < was.motion().offsetM();
  }

  /** Forgets the crossings whose outcome is now known, or can never be. */
  private Estimate settle(Estimate estimate) {
    Hypothesis best = estimate.best();
    boolean someCrossed = false;
    boolean allCrossed = true;
    boolean sameRoad = true;
    boolean sameTurn = true;
    for (Hypothesis other : estimate.credible()) {
      someCrossed |= !other.passages().isEmpty();
      allCrossed &= !other.passages().isEmpty();
      sameRoad &= isOnSameRoad(other, best);
      sameTurn &= secondJunction(other) == secondJunction(best);
    }
    if (!allCrossed) {
      // One that came here by way of more junctions keeps crossings that the others have
      // forgotten. No detection can rule it out, as it is in the same place.
      return someCrossed && sameRoad
          ? forget(estimate, other -> isOnSameRoad(other, best) ? ALL : 0)
          : estimate;
    }
    int forgotten = sameTurn ? 1 : sameRoad || inseparable(estimate) ? ALL : 0;
    return forgotten == 0 ? estimate : settle(forget(estimate, other -> forgotten));
  }

  /** Drops so many of each hypothesis's passages, the oldest first. */
  private static Estimate forget(Estimate estimate, ToIntFunction<Hypothesis> count) {
    List<Hypothesis> settled = new ArrayList<>();
    for (Hypothesis hypothesis : estimate.hypotheses()) {
      List<Passage> passages = hypothesis.passages();
      int from = Math.min(count.applyAsInt(hypothesis), passages.size());
      settled.add(hypothesis.withPassages(List.copyOf(passages.subList(from, passages.size()))));
    }
    return estimate.with(estimate.timeS(), settled);
  }

  private boolean isOnSameRoad(Hypothesis one, Hypothesis other) {
    return lanesAhead.junctionIndex(one.lane()) == lanesAhead.junctionIndex(other.lane());
  }

  private int secondJunction(Hypothesis hypothesis) {
    return hypothesis.passages().size() > 1
        ? hypothesis.passages().get(1).lane().index()
        : lanesAhead.junctionIndex(hypothesis.lane());
  }

  /** Whether the roads in doubt have long run together, and do so up to the next junction. */
  private boolean inseparable(Estimate estimate) {
    Hypothesis best = estimate.best();
    double closeM = Math.max(sensing.noiseM(), sensing.rangeM() / TrackerTuning.PLACES_PER_RANGE);
    for (Hypothesis other : estimate.credible()) {
      Passage last = other.passages().get(other.passages().size() - 1);
      if (estimate.timeS() - last.latestS() < patienceS(motionModel, sensing)) {
        return false;
      }
      double fromM = other.lane().shape().project(best.position());
      double sharedM =
          Math.min(
              lanesAhead.lengthM(other.lane()) - fromM,
              lanesAhead.lengthM(best.lane()) - best.motion().offsetM());
      double leftM = Math.min(motionModel.maxMps() * motionModel.revisitS(), sharedM);
      for (int i = 0; i <= COMPARED_STEPS; i++) {
        Vec2 own = lanesAhead.at(best.lane(), best.motion().offsetM() + leftM * i / COMPARED_STEPS);
        if (own.distanceTo(lanesAhead.at(other.lane(), fromM + leftM * i / COMPARED_STEPS))
            > closeM) {
          return false;
        }
      }
    }
    return true;
  }

  private static Optional<Estimate> seed(double timeS, List<Hypothesis> all, double scatterVar) {
    List<Hypothesis> reduced = MixtureReduction.reduce(all);
    return reduced.isEmpty()
        ? Optional.empty()
        : Optional.of(new Estimate(timeS, reduced, timeS, scatterVar));
  }

  private static double leastDistanceM(List<LanePosition> places, Vec2 point) {
    return places.stream().mapToDouble(p -> p.position().distanceTo(point)).min().orElse(0);
  }
}
