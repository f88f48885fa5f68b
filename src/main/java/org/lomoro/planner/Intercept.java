package org.lomoro.planner;

import java.util.function.DoubleUnaryOperator;

/**
 * Finds when a vehicle meets a moving target. Near its end a flight's time grows as the root of its
 * length, so aiming for where the target is at the last arrival can swing for ever. Once there is a
 * guess on either side, it closes in between them.
 */
final class Intercept {
  private static final int ROUNDS = 40;

  /** Each round takes at least this share off the span that holds the answer. */
  private static final double LEAST_SHARE = 0.1;

  private Intercept() {}

  /**
   * The arrival. The last call of {@code arrivalFor} is for the place at which it is made.
   *
   * @param openS the target is not met before this
   * @param arrivalFor the arrival at the place where the target is at a time
   */
  static double arrivalS(
      double firstGuessS, double openS, double toleranceS, DoubleUnaryOperator arrivalFor) {
    double guessS = firstGuessS;
    double earlyS = Double.NaN;
    double earlyByS = 0;
    double lateS = Double.NaN;
    double lateByS = 0;
    for (int round = 0; ; round++) {
      double arriveS = arrivalFor.applyAsDouble(guessS);
      double offS = Math.max(arriveS, openS) - guessS;
      if (Math.abs(offS) <= toleranceS || !Double.isFinite(offS)) {
        return arriveS;
      }
      boolean spent = round >= ROUNDS || Math.abs(lateS - earlyS) <= toleranceS;
      if (spent && (offS < 0 || Double.isNaN(lateS) || round > ROUNDS)) {
        return Math.max(arriveS, guessS);
      }
      if (offS > 0) {
        earlyS = guessS;
        earlyByS = offS;
      } else {
        lateS = guessS;
        lateByS = -offS;
      }
      double share =
          Math.max(LEAST_SHARE, Math.min(1 - LEAST_SHARE, earlyByS / (earlyByS + lateByS)));
      double betweenS = spent ? lateS : earlyS + (lateS - earlyS) * share;
      guessS = Double.isNaN(betweenS) ? guessS + offS : betweenS;
    }
  }
}
