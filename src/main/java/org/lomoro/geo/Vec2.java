package org.lomoro.geo;

/** A point or a direction on the map: x east and y north, in metres or metres per second. */
public record Vec2(double x, double y) {
  public static final Vec2 ZERO = new Vec2(0, 0);

  public Vec2 plus(Vec2 other) {
    return new Vec2(x + other.x, y + other.y);
  }

  public Vec2 minus(Vec2 other) {
    return new Vec2(x - other.x, y - other.y);
  }

  public Vec2 times(double factor) {
    return new Vec2(x * factor, y * factor);
  }

  public double dot(Vec2 other) {
    return x * other.x + y * other.y;
  }

  public double norm() {
    return Math.sqrt(x * x + y * y);
  }

  public double distanceTo(Vec2 other) {
    double dx = x - other.x;
    double dy = y - other.y;
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** The same direction with length 1, or zero for the zero vector. */
  public Vec2 unit() {
    double norm = norm();
    return norm == 0 ? ZERO : times(1 / norm);
  }

  /** This vector, shortened if it is longer than {@code limit}. */
  public Vec2 limitedTo(double limit) {
    double norm = norm();
    return norm <= limit ? this : times(limit / norm);
  }

  /** The point {@code fraction} of the way from here to {@code other}. */
  public Vec2 lerp(Vec2 other, double fraction) {
    return new Vec2(x + (other.x - x) * fraction, y + (other.y - y) * fraction);
  }

  /** Radians anticlockwise from east. */
  public double heading() {
    return Math.atan2(y, x);
  }

  public Vec3 atHeight(double z) {
    return new Vec3(x, y, z);
  }

  public boolean isFinite() {
    return Double.isFinite(x) && Double.isFinite(y);
  }
}
