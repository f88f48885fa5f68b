package org.lomoro.tracking.motion;

import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.mission.Covariance;

/**
 * A measured place, as a filter takes it.
 *
 * @param error positive definite
 */
@Internal
public record Observation(double timeS, Vec2 position, Covariance error) {
  /** Maps and lanes are no more exact than this share of the range, whatever the sensor is. */
  public static final double LEAST_ERROR_SHARE = 0.02;

  /** With a sensor's noise, and the least error that there is for sensors of this range. */
  public static Observation of(double timeS, Vec2 position, Covariance noise, double sightM) {
    return new Observation(
        timeS, position, noise.plus(Covariance.round(LEAST_ERROR_SHARE * sightM)));
  }

  /**
   * The likelihood of an offset, which is 1 for none. It is Student's t with 8 degrees of freedom,
   * whose tails forgive noise that is understated.
   */
  public static double likelihood(double squaredSigmas) {
    double base = 1 / (1 + squaredSigmas / 8);
    return base * base * base * base * base;
  }

  /** The same as a density, for each square metre. */
  public static double density(Vec2 offset, Covariance spread) {
    return likelihood(spread.squaredSigmas(offset))
        / (2 * Math.PI * Math.sqrt(spread.determinant()));
  }
}
