package org.lomoro.tracking;

import java.util.function.DoubleUnaryOperator;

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
    double onLaneM = highOnLaneM(afterS);
    return onLaneM <= endM ? onLaneM : endM + motionModel.maxMps() * (afterS - earliestS(endM));
  }

  double lowM(double afterS) {
    double onLaneM = lowOnLaneM(Math.max(0, afterS - waitS));
    return onLaneM <= endM ? onLaneM : endM + motionModel.minMps() * (afterS - latestS(endM));
  }

  /** The least time that it takes to reach an offset. */
  double earliestS(double offsetM) {
    double goalM = Math.min(endM, offsetM);
    return solve(this::highOnLaneM, goalM, false) + (offsetM - goalM) / motionModel.maxMps();
  }

  /** The most time that it takes to reach an offset. */
  double latestS(double offsetM) {
    double goalM = Math.min(endM, offsetM);
    return waitS + solve(this::lowOnLaneM, goalM, true) + (offsetM - goalM) / motionModel.minMps();
  }

  private double highOnLaneM(double afterS) {
    LaneGaussian later = motion.moved(afterS, 0);
    return limit(later.offsetM() + deviations * later.deviationM(), afterS);
  }

  private double lowOnLaneM(double afterS) {
    LaneGaussian later = motion.moved(afterS, 0);
    return limit(later.offsetM() - deviations * later.deviationM(), afterS);
  }

  private double limit(double offsetM, double afterS) {
    return Math.max(
        lowM + motionModel.minMps() * afterS,
        Math.min(highM + motionModel.maxMps() * afterS, offsetM));
  }

  private double solve(DoubleUnaryOperator offsetAfter, double goalM, boolean roundUp) {
    double soonS = Math.max(0, (goalM - highM) / motionModel.maxMps());
    double lateS = Math.max(0, (goalM - lowM) / motionModel.minMps());
    for (int i = 0; i < HALVINGS && lateS - soonS > 1e-3; i++) {
      double middleS = (soonS + lateS) / 2;
      if (offsetAfter.applyAsDouble(middleS) < goalM) {
        soonS = middleS;
      } else {
        lateS = middleS;
      }
    }
    return roundUp ? lateS : soonS;
  }
}
