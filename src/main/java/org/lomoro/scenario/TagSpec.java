package org.lomoro.scenario;

/**
 * A collar or a tracker, by which a target reports its own position.
 *
 * @param noiseM the standard deviation of a fix, on each axis
 */
public record TagSpec(double everyS, double noiseM) {
  /** A satellite receiver's, in the open. */
  public static final double DEFAULT_NOISE_M = 3;
}
