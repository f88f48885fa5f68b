package org.lomoro.ros.msg;

/** The message of {@code nav_msgs} that the nodes use. */
@RosPackage("nav_msgs")
public final class NavMsgs {
  private NavMsgs() {}

  public record Odometry(
      StdMsgs.Header header,
      String childFrameId,
      GeometryMsgs.PoseWithCovariance pose,
      GeometryMsgs.TwistWithCovariance twist) {}
}
