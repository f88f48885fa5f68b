package org.lomoro.tracking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Trajectory;
import org.lomoro.roads.Lane;
import org.lomoro.roads.LanesAhead;
import org.lomoro.tracking.Forecast.Crossing;
import org.lomoro.tracking.Hypothesis.Passage;

/** The future of one estimate, bounded over all its credible hypotheses. */
final class ForecastEnvelope {
  /** Time steps grow with the time, so that a long wait takes few of them. */
  private static final double STEPS_PER_ELAPSED = 8;

  /** A span on another road is sampled in so many steps, as it may bend. */
  private static final int SPAN_STEPS = 4;

  /** Where no junction lies ahead, the forecast runs for this many revisit intervals. */
  static final double REVISITS_AHEAD = 5;

  private static final double[] SAMPLES = {0.02, 0.05, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 1};
  private static final double LONGEST_TELLING_S = 20;

  private final Estimate estimate;
  private final LanesAhead lanesAhead;
  private final MotionModel motionModel;
  private final List<Hypothesis> credible;
  private final List<ProgressBounds> bounds = new ArrayList<>();
  private final Hypothesis best;
  private final boolean standing;
  private final double fromS;
  private final double offsetM;
  private final double speedMps;
  private final double departureS;
  private double earliestS = Double.POSITIVE_INFINITY;
  private double latestS = Double.NEGATIVE_INFINITY;
  private Lane junctionLane;
  private boolean crossing;
  private boolean roadOpen;

  ForecastEnvelope(Estimate estimate, LanesAhead lanesAhead, MotionModel motionModel) {
    this(estimate, estimate.credible(), lanesAhead, motionModel);
  }

  /** Bounded over only these of its hypotheses. */
  ForecastEnvelope(
      Estimate estimate,
      List<Hypothesis> credible,
      LanesAhead lanesAhead,
      MotionModel motionModel) {
    this.estimate = estimate;
    this.lanesAhead = lanesAhead;
    this.motionModel = motionModel;
    this.credible = credible;
    best = estimate.best();
    standing = estimate.stoppedProbability() > 0.5;
    fromS = Math.max(estimate.timeS(), motionModel.movesAtS());
    offsetM = Math.max(0, Math.min(best.lane().lengthM(), best.motion().offsetM()));
    speedMps = motionModel.clamp(best.motion().speedMps());
    departureS = fromS + waitS(best) / 2;
    credible.forEach(this::include);
  }

  private double waitS(Hypothesis hypothesis) {
    return standing && hypothesis.stopped() ? motionModel.waitS(fromS - hypothesis.stoppedS()) : 0;
  }

  private void include(Hypothesis hypothesis) {
    ProgressBounds own = new ProgressBounds(hypothesis, motionModel, waitS(hypothesis));
    bounds.add(own);
    Lane lane = hypothesis.lane();
    roadOpen |= lanesAhead.junctionIndex(lane) != lanesAhead.junctionIndex(best.lane());
    Lane last = lanesAhead.junctionLane(lane).orElse(null);
    if (!hypothesis.passages().isEmpty()) {
      Passage passage = hypothesis.passages().get(0);
      crossing = true;
      last = passage.lane();
      earliestS = Math.min(earliestS, passage.earliestS());
      latestS = Math.max(latestS, passage.latestS());
    } else if (last != null) {
      earliestS = Math.min(earliestS, fromS + own.earliestS(lanesAhead.lengthM(lane)));
      latestS = Math.max(latestS, fromS + own.latestS(lanesAhead.lengthM(lane)));
    }
    junctionLane = junctionLane == null ? last : junctionLane;
  }

  Estimate estimate() {
    return estimate;
  }

  /** Whether it may already be past the junction, on a road that is not yet known. */
  boolean crossing() {
    return crossing;
  }

  /** Whether the credible hypotheses lead to different junctions. */
  boolean roadOpen() {
    return roadOpen;
  }

  /** Whether the credible hypotheses are all on one way to one junction, and this near along it. */
  boolean isWithin(double lengthM) {
    return !crossing
        && !roadOpen
        && credible.stream().allMatch(other -> Math.abs(leftM(other) - leftM(best)) <= lengthM);
  }

  private double leftM(Hypothesis hypothesis) {
    return lanesAhead.lengthM(hypothesis.lane()) - hypothesis.motion().offsetM();
  }

  boolean standing() {
    return standing;
  }

  /** The first crossing whose outcome is unknown, as if it were known as soon as it is made. */
  Optional<Crossing> window() {
    if (junctionLane == null) {
      return Optional.empty();
    }
    double expectedS =
        best.passages().isEmpty()
            ? timeAtS(lanesAhead.lengthM(best.lane()))
            : (best.passages().get(0).earliestS() + best.passages().get(0).latestS()) / 2;
    expectedS = Math.max(earliestS, Math.min(latestS, expectedS));
    return Optional.of(new Crossing(junctionLane, earliestS, expectedS, latestS, latestS));
  }

  /** The time from the crossing until the two most alike roads beyond it can be told apart. */
  double tellingS(DetectionModel sensing) {
    List<Lane> onward = lanesAhead.roads().onward(junctionLane);
    double longestS = 0;
    for (int i = 0; i < onward.size(); i++) {
      for (int j = 0; j < i; j++) {
        double afterS = 0;
        for (double decided = 0; decided < 1 && afterS < LONGEST_TELLING_S; ) {
          double stepS = Math.max(sensing.periodS(), afterS / STEPS_PER_ELAPSED);
          afterS += stepS;
          double goneM = motionModel.meanMps() * afterS;
          double apartM =
              lanesAhead.at(onward.get(i), goneM).distanceTo(lanesAhead.at(onward.get(j), goneM));
          decided += stepS * sensing.decisionPerS(apartM);
        }
        longestS = Math.max(longestS, afterS);
      }
    }
    return longestS;
  }

  Vec2 positionAt(double timeS) {
    return lanesAhead.at(best.lane(), offsetAtM(timeS));
  }

  /** The likeliest positions, up to the next junction or some revisits after {@code nowS}. */
  Trajectory expected(double nowS) {
    List<Vec2> points = new ArrayList<>(List.of(positionAt(fromS)));
    List<Double> timesS = new ArrayList<>(List.of(estimate.timeS()));
    if (departureS > estimate.timeS()) {
      points.add(points.get(0));
      timesS.add(departureS);
    }
    double startM = 0;
    for (Lane lane : lanesAhead.lanes(best.lane(), offsetAtM(horizonS(nowS)))) {
      for (int i = 1; i < lane.shape().points().size(); i++) {
        double atM = startM + lane.shape().offsetM(i);
        if (atM > offsetM) {
          points.add(lane.shape().points().get(i));
          timesS.add(Math.max(timesS.get(timesS.size() - 1), timeAtS(atM)));
        }
      }
      startM += lane.lengthM();
    }
    return new Trajectory(timesS.stream().mapToDouble(t -> t).toArray(), points);
  }

  /** The most that the target is off {@link #positionAt}, while it is short of a junction. */
  double errorAtM(double timeS) {
    double afterS = Math.max(0, timeS - fromS);
    double expectedM = offsetAtM(timeS);
    Vec2 expected = lanesAhead.at(best.lane(), expectedM);
    double errorM = 0;
    for (int i = 0; i < credible.size(); i++) {
      Lane lane = credible.get(i).lane();
      double lowM = bounds.get(i).lowM(afterS);
      double highM = bounds.get(i).highM(afterS);
      if (lane.index() == best.lane().index()) {
        errorM = Math.max(errorM, Math.max(highM - expectedM, expectedM - lowM));
        continue;
      }
      for (int k = 0; k <= SPAN_STEPS; k++) {
        Vec2 possible = lanesAhead.at(lane, lowM + (highM - lowM) * k / SPAN_STEPS);
        errorM = Math.max(errorM, possible.distanceTo(expected));
      }
    }
    return errorM;
  }

  /** The least growth of the error, from {@code errorM} at the estimate's time, that covers it. */
  double driftMps(double errorM, double nowS) {
    if (crossing || roadOpen) {
      return motionModel.maxMps() + speedMps;
    }
    double spanS = Math.max(1, horizonS(nowS) - fromS);
    double driftMps = 0;
    for (double share : SAMPLES) {
      driftMps = Math.max(driftMps, driftToMps(errorM, fromS + share * spanS));
    }
    return departureS > fromS ? Math.max(driftMps, driftToMps(errorM, departureS)) : driftMps;
  }

  private double driftToMps(double errorM, double timeS) {
    return (errorAtM(timeS) - errorM) / (timeS - estimate.timeS());
  }

  private double horizonS(double nowS) {
    return junctionLane == null ? nowS + REVISITS_AHEAD * motionModel.revisitS() : latestS;
  }

  /** Past the end of its lane the target has a new speed, which is best guessed as the mean. */
  private double offsetAtM(double timeS) {
    double endS = timeAtS(best.lane().lengthM());
    return timeS <= endS
        ? offsetM + speedMps * Math.max(0, timeS - departureS)
        : best.lane().lengthM() + motionModel.meanMps() * (timeS - endS);
  }

  private double timeAtS(double atM) {
    double onLaneM = Math.min(atM, best.lane().lengthM());
    return departureS + (onLaneM - offsetM) / speedMps + (atM - onLaneM) / motionModel.meanMps();
  }
}
