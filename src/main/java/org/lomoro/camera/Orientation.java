package org.lomoro.camera;

import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;

/** A turn in space, as a unit quaternion. It takes a child frame's vectors to its parent's. */
@Internal
public record Orientation(double w, double x, double y, double z) {
  public static final Orientation NONE = new Orientation(1, 0, 0, 0);

  /** By the yaw about z, then by the pitch about the new y, then by the roll about the new x. */
  public static Orientation of(double rollRad, double pitchRad, double yawRad) {
    return about(new Vec3(0, 0, yawRad))
        .times(about(new Vec3(0, pitchRad, 0)))
        .times(about(new Vec3(rollRad, 0, 0)));
  }

  /** About an axis, by its length in radians. */
  public static Orientation about(Vec3 axisRad) {
    double angleRad = axisRad.norm();
    if (angleRad == 0) {
      return NONE;
    }
    Vec3 part = axisRad.times(Math.sin(angleRad / 2) / angleRad);
    return new Orientation(Math.cos(angleRad / 2), part.x(), part.y(), part.z());
  }

  public double norm() {
    return Math.sqrt(w * w + x * x + y * y + z * z);
  }

  public Orientation unit() {
    double norm = norm();
    return new Orientation(w / norm, x / norm, y / norm, z / norm);
  }

  /** This turn, and then another about the turned axes. */
  public Orientation times(Orientation other) {
    return new Orientation(
        w * other.w - x * other.x - y * other.y - z * other.z,
        w * other.x + x * other.w + y * other.z - z * other.y,
        w * other.y - x * other.z + y * other.w + z * other.x,
        w * other.z + x * other.y - y * other.x + z * other.w);
  }

  public Orientation inverse() {
    return new Orientation(w, -x, -y, -z);
  }

  public Vec3 apply(Vec3 vector) {
    Orientation turned =
        times(new Orientation(0, vector.x(), vector.y(), vector.z())).times(inverse());
    return new Vec3(turned.x, turned.y, turned.z);
  }

  /** The shortest turn from this to another, as an axis in the parent's frame. */
  public Vec3 axisTo(Orientation other) {
    Orientation turn = other.times(inverse());
    Vec3 part = new Vec3(turn.x, turn.y, turn.z).times(turn.w < 0 ? -1 : 1);
    double sine = part.norm();
    return sine == 0 ? Vec3.ZERO : part.times(2 * Math.atan2(sine, Math.abs(turn.w)) / sine);
  }

  /** Where its x axis heads, anticlockwise from the parent's. */
  public double yawRad() {
    return apply(new Vec3(1, 0, 0)).xy().heading();
  }

  /** How far its x axis dips below the parent's level. */
  public double pitchRad() {
    Vec3 forward = apply(new Vec3(1, 0, 0));
    return Math.atan2(-forward.z(), forward.xy().norm());
  }
}
