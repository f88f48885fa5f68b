package org.lomoro.tracking;

import java.util.List;
import org.lomoro.geo.Vec2;

/**
 * What is believed of a target at one time.
 *
 * @param hypotheses likeliest first; their probabilities add up to 1
 * @param seededS when it was last started afresh from one position, with road and direction open
 * @param scatterVar the running mean square by which detections have missed the road
 */
record Estimate(double timeS, List<Hypothesis> hypotheses, double seededS, double scatterVar) {
  /** A hypothesis less likely than this is kept, but neither bounds nor holds up a forecast. */
  private static final double CREDIBLE = 3e-6;

  /** A hypothesis that a forecast has ruled out must become this likely to overturn it. */
  private static final double FIRM = 1e-3;

  Estimate with(double laterS, List<Hypothesis> changed) {
    return new Estimate(laterS, changed, seededS, scatterVar);
  }

  Hypothesis best() {
    return hypotheses.get(0);
  }

  List<Hypothesis> credible() {
    return likelierThan(CREDIBLE);
  }

  List<Hypothesis> firm() {
    return likelierThan(FIRM);
  }

  private List<Hypothesis> likelierThan(double probability) {
    int count = 1;
    while (count < hypotheses.size() && hypotheses.get(count).probability() > probability) {
      count++;
    }
    return hypotheses.subList(0, count);
  }

  /** The unit direction of travel; zero unless all the firm hypotheses roughly share it. */
  Vec2 heading() {
    Vec2 likeliest = best().direction();
    return firm().stream().allMatch(other -> other.direction().dot(likeliest) > 0)
        ? likeliest
        : Vec2.ZERO;
  }

  double stoppedProbability() {
    double sum = 0;
    for (Hypothesis hypothesis : hypotheses) {
      sum += hypothesis.stopped() ? hypothesis.probability() : 0;
    }
    return sum;
  }
}
