package org.lomoro.ros.msg;

import java.util.List;
import org.lomoro.input.Internal;

/** The messages of {@code vision_msgs} that the nodes use. */
@Internal
@RosPackage("vision_msgs")
public final class VisionMsgs {
  private VisionMsgs() {}

  public record Point2D(double x, double y) {}

  public record Pose2D(Point2D position, double theta) {}

  public record BoundingBox2D(Pose2D center, double sizeX, double sizeY) {}

  public record ObjectHypothesis(String classId, double score) {}

  public record ObjectHypothesisWithPose(
      ObjectHypothesis hypothesis, GeometryMsgs.PoseWithCovariance pose) {}

  public record Detection2D(
      StdMsgs.Header header,
      List<ObjectHypothesisWithPose> results,
      BoundingBox2D bbox,
      String id) {}

  public record Detection2DArray(StdMsgs.Header header, List<Detection2D> detections) {}
}
