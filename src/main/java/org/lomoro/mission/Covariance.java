package org.lomoro.mission;

import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;

/** The covariance of a place on the map, in square metres: x is east and y is north. */
@Internal
public record Covariance(double xx, double xy, double yy) {
  /** Of a source that states none. The scenario's noise stands in for it. */
  public static final Covariance UNSTATED = new Covariance(0, 0, 0);

  /** How far rounding may take the correlation past 1. */
  private static final double ROUNDING = 1e-6;

  /** With this deviation on each axis. */
  public static Covariance round(double deviationM) {
    return new Covariance(deviationM * deviationM, 0, deviationM * deviationM);
  }

  public boolean isStated() {
    return xx > 0 || yy > 0;
  }

  /** Whether it is finite and positive semidefinite. */
  public boolean isValid() {
    return Double.isFinite(xx + xy + yy)
        && xx >= 0
        && yy >= 0
        && xy * xy <= xx * yy * (1 + ROUNDING);
  }

  public Covariance plus(Covariance other) {
    return new Covariance(xx + other.xx, xy + other.xy, yy + other.yy);
  }

  public Covariance times(double factor) {
    return new Covariance(xx * factor, xy * factor, yy * factor);
  }

  public double determinant() {
    return xx * yy - xy * xy;
  }

  /** The deviation along its longest axis. */
  public double widestM() {
    return Math.sqrt((xx + yy) / 2 + Math.hypot((xx - yy) / 2, xy));
  }

  public boolean isRound() {
    return xx == yy && xy == 0;
  }

  /** The variance at a right angle to a unit direction. */
  public double across(Vec2 unit) {
    Vec2 normal = new Vec2(-unit.y(), unit.x());
    return isRound() ? xx : product(normal, normal);
  }

  /** The covariance of the components along two vectors that are at a right angle. */
  public double between(Vec2 one, Vec2 other) {
    return isRound() ? 0 : product(one, other);
  }

  private double product(Vec2 one, Vec2 other) {
    return one.x() * (xx * other.x() + xy * other.y())
        + one.y() * (xy * other.x() + yy * other.y());
  }

  /** The inverse times a vector. The determinant must be above 0. */
  public Vec2 solve(Vec2 offset) {
    return new Vec2(yy * offset.x() - xy * offset.y(), xx * offset.y() - xy * offset.x())
        .times(1 / determinant());
  }

  /** The square of an offset's Mahalanobis length. The determinant must be above 0. */
  public double squaredSigmas(Vec2 offset) {
    return offset.dot(solve(offset));
  }
}
