package org.lomoro.camera;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * How far from an image's centre a lens puts a ray, against the ray's angle to its axis. A fitted
 * polynomial folds back beyond the angles that it was fitted to, so only its rising part is used.
 */
final class RadialCurve {
  private static final int SAMPLES = 300;
  private static final int HALVINGS = 48;

  private final DoubleUnaryOperator radius;
  private final double widestRad;

  RadialCurve(DoubleUnaryOperator radius, double limitRad) {
    this.radius = radius;
    double stepRad = limitRad / SAMPLES;
    int rising = 0;
    while (rising < SAMPLES
        && radius.applyAsDouble((rising + 1) * stepRad) > radius.applyAsDouble(rising * stepRad)) {
      rising++;
    }
    // The fold may lie within the last step that rose.
    widestRad = (rising == SAMPLES ? rising : Math.max(0, rising - 1)) * stepRad;
  }

  OptionalDouble radiusAt(double angleRad) {
    return angleRad <= widestRad
        ? OptionalDouble.of(radius.applyAsDouble(angleRad))
        : OptionalDouble.empty();
  }

  OptionalDouble angleAt(double wanted) {
    if (!(wanted <= radius.applyAsDouble(widestRad))) {
      return OptionalDouble.empty();
    }
    double lowRad = 0;
    double highRad = widestRad;
    for (int i = 0; i < HALVINGS; i++) {
      double middleRad = (lowRad + highRad) / 2;
      if (radius.applyAsDouble(middleRad) < wanted) {
        lowRad = middleRad;
      } else {
        highRad = middleRad;
      }
    }
    return OptionalDouble.of(lowRad);
  }
}
