package org.lomoro.tracking;

/**
 * How far along its course one hypothesis can be, some time after its estimate: the tighter of what
 * the filter and the stated speeds allow. The less likely the hypothesis, the fewer deviations it
 * needs for the same risk. Past the lane's end the speed is drawn anew, so only the stated speeds
 * hold.
 */
final class ProgressBounds {
  private static final double RISK = 2e-5;
  private static final int HALVINGS = 22;

  private final LaneGaussian motion;
  private final MotionModel motionModel;
  private final double waitS;
  private final double deviations;
  private final double lowM;
  private final double highM;
  private final double endM;

  /** Takes the longest that the target may stand before it goes on. */
  ProgressBounds(Hypothesis hypothesis, MotionModel motionModel, double waitS) {
    this.motionModel = motionModel;
    this.waitS = waitS;
    motion = hypothesis.motion();
    deviations = Math.sqrt(Math.max(2, 2 * Math.log(hypothesis.weight() / RISK)));
    endM = hypothesis.lane().lengthM();
    lowM = Math.max(0, Math.min(endM, motion.offsetM() - deviations * motion.deviationM()));
    highM = Math.max(0, Math.min(endM, motion.offsetM() + deviations * motion.deviationM()));
  }

  double highM(double afterS) {
    double onLaneM = onLaneM(afterS, deviations);
    return onLaneM <= endM ? onLaneM : endM + motionModel.maxMps() * (afterS - earliestS(endM));
  }

  double lowM(double afterS) {
    double onLaneM = onLaneM(Math.max(0, afterS - waitS), -deviations);
    return onLaneM <= endM ? onLaneM : endM + motionModel.minMps() * (afterS - latestS(endM));
  }

  /** The least time that it takes to reach an offset. */
  double earliestS(double offsetM) {
    double goalM = Math.min(endM, offsetM);
    return solve(goalM, false) + (offsetM - goalM) / motionModel.maxMps();
  }

  /** The most time that it takes to reach an offset. */
  double latestS(double offsetM) {
    double goalM = Math.min(endM, offsetM);
    return waitS + solve(goalM, true) + (offsetM - goalM) / motionModel.minMps();
  }

  /** The offset that is so many deviations ahead of the mean, held to the stated speeds. */
  private double onLaneM(double afterS, double score) {
    LaneGaussian later = motion.moved(afterS, 0);
    double offsetM = later.offsetM() + score * later.deviationM();
    return Math.max(
        lowM + motionModel.minMps() * afterS,
        Math.min(highM + motionModel.maxMps() * afterS, offsetM));
  }

  private double solve(double goalM, boolean latest) {
    double soonS = Math.max(0, (goalM - highM) / motionModel.maxMps());
    double lateS = Math.max(0, (goalM - lowM) / motionModel.minMps());
    for (int i = 0; i < HALVINGS && lateS - soonS > 1e-3; i++) {
      double middleS = (soonS + lateS) / 2;
      if (onLaneM(middleS, latest ? -deviations : deviations) < goalM) {
        soonS = middleS;
      } else {
        lateS = middleS;
      }
    }
    return latest ? lateS : soonS;
  }
}
