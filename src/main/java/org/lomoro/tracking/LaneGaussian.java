package org.lomoro.tracking;

/** A Gaussian over the offset along a lane and the speed. A stopped target keeps its speed. */
record LaneGaussian(
    double offsetM, double speedMps, double offsetVar, double covariance, double speedVar) {
  private static final double LEAST_VAR = 1e-10;

  double deviationM() {
    return Math.sqrt(Math.max(LEAST_VAR, offsetVar));
  }

  /** After moving for an uncertain time, with this mean and variance. */
  LaneGaussian moved(double meanS, double timeVar) {
    double addedVar = meanS * (2 * covariance + meanS * speedVar);
    double laterVar = offsetVar + addedVar + timeVar * (speedMps * speedMps + speedVar);
    return new LaneGaussian(
        offsetM + speedMps * meanS, speedMps, laterVar, covariance + meanS * speedVar, speedVar);
  }

  /** With a new belief about the offset, which the speed follows as far as they are correlated. */
  LaneGaussian given(double meanM, double variance) {
    double gain = covariance / Math.max(LEAST_VAR, offsetVar);
    double leftVar = Math.max(0, speedVar - gain * covariance) + gain * gain * variance;
    double meanMps = speedMps + gain * (meanM - offsetM);
    return new LaneGaussian(meanM, meanMps, variance, gain * variance, leftVar);
  }

  /** The Gaussian with the moments of a mixture in which {@code other} has this share. */
  LaneGaussian mixedWith(LaneGaussian other, double share) {
    double own = 1 - share;
    double apartM = other.offsetM - offsetM;
    double apartMps = other.speedMps - speedMps;
    return new LaneGaussian(
        offsetM + share * apartM,
        speedMps + share * apartMps,
        own * offsetVar + share * (other.offsetVar + own * apartM * apartM),
        own * covariance + share * (other.covariance + own * apartM * apartMps),
        own * speedVar + share * (other.speedVar + own * apartMps * apartMps));
  }

  /** How unlike the two are: 0 if equal, about 1 if a deviation apart or thrice as wide. */
  double unlikeness(LaneGaussian other) {
    return unlikeness(offsetM - other.offsetM, offsetVar, other.offsetVar)
        + unlikeness(speedMps - other.speedMps, speedVar, other.speedVar);
  }

  private static double unlikeness(double apart, double oneVar, double otherVar) {
    double one = oneVar + LEAST_VAR;
    double other = otherVar + LEAST_VAR;
    return 2 * apart * apart / (one + other) + (one / other + other / one - 2) / 8;
  }
}
