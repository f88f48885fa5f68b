package org.lomoro.ros.msg;

import java.util.List;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;

/** The messages of {@code geometry_msgs} that the nodes use. */
@RosPackage("geometry_msgs")
public final class GeometryMsgs {
  private GeometryMsgs() {}

  public record Point(double x, double y, double z) {
    public static final Point ZERO = new Point(0, 0, 0);

    public static Point of(Vec3 point) {
      return new Point(point.x(), point.y(), point.z());
    }

    public static Point of(Vec2 point) {
      return of(point.atHeight(0));
    }

    public Vec3 vec3() {
      return new Vec3(x, y, z);
    }
  }

  public record Vector3(double x, double y, double z) {
    public static final Vector3 ZERO = new Vector3(0, 0, 0);

    public static Vector3 of(Vec3 vector) {
      return new Vector3(vector.x(), vector.y(), vector.z());
    }

    public Vec3 vec3() {
      return new Vec3(x, y, z);
    }
  }

  public record Quaternion(double x, double y, double z, double w) {
    /** A turn about the vertical, anticlockwise from east. */
    public static Quaternion ofYaw(double yawRad) {
      return new Quaternion(0, 0, Math.sin(yawRad / 2), Math.cos(yawRad / 2));
    }
  }

  public record Pose(Point position, Quaternion orientation) {}

  public record PointStamped(StdMsgs.Header header, Point point) {}

  public record PoseStamped(StdMsgs.Header header, Pose pose) {}

  public record Transform(Vector3 translation, Quaternion rotation) {}

  public record TransformStamped(StdMsgs.Header header, String childFrameId, Transform transform) {}

  public record PoseWithCovariance(Pose pose, @FixedLength(36) List<Double> covariance) {}

  public record Twist(Vector3 linear, Vector3 angular) {}

  public record TwistWithCovariance(Twist twist, @FixedLength(36) List<Double> covariance) {}
}
