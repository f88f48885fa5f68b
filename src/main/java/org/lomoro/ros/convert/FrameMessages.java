package org.lomoro.ros.convert;

import java.util.ArrayList;
import java.util.List;
import org.lomoro.camera.CameraRig;
import org.lomoro.camera.Orientation;
import org.lomoro.camera.Placement;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;
import org.lomoro.ros.RosNames;
import org.lomoro.ros.msg.GeometryMsgs;
import org.lomoro.ros.msg.GeometryMsgs.Point;
import org.lomoro.ros.msg.GeometryMsgs.PoseStamped;
import org.lomoro.ros.msg.GeometryMsgs.Quaternion;
import org.lomoro.ros.msg.GeometryMsgs.TransformStamped;
import org.lomoro.ros.msg.MalformedMessageException;
import org.lomoro.ros.msg.StdMsgs;
import org.lomoro.ros.msg.Tf2Msgs.TFMessage;

/**
 * Poses and transforms, with the axes of REP 103 and the names of REP 105.
 *
 * @param source the id of the vehicle or the fixed camera, which begins each frame's name
 */
@Internal
public record FrameMessages(MissionTime time, String source) {
  /** A quaternion that is further than this from unit length was never meant as one. */
  private static final double UNIT_TOLERANCE = 0.01;

  public PoseStamped pose(Placement onMap, double timeS) {
    return new PoseStamped(
        time.header(timeS),
        new GeometryMsgs.Pose(Point.of(onMap.position()), quaternion(onMap.rotation())));
  }

  /**
   * A pose on the map.
   *
   * @throws MalformedMessageException if it is none
   */
  public static Placement placement(GeometryMsgs.Pose pose) {
    Quaternion q = pose.orientation();
    Orientation rotation = new Orientation(q.w(), q.x(), q.y(), q.z());
    if (!pose.position().vec3().isFinite() || !(Math.abs(rotation.norm() - 1) < UNIT_TOLERANCE)) {
      throw new MalformedMessageException("it needs a finite position and a unit quaternion");
    }
    return new Placement(pose.position().vec3(), rotation.unit());
  }

  /** A vehicle's frames. {@code base_enu}, the child frame of its odometry, has the map's axes. */
  public TFMessage transforms(CameraRig.Frames frames, double timeS) {
    Vec3 position = frames.body().position();
    List<TransformStamped> all = new ArrayList<>();
    all.add(transform(MissionTime.FRAME, "base_link", frames.body(), timeS));
    all.add(
        transform(MissionTime.FRAME, "base_enu", new Placement(position, Orientation.NONE), timeS));
    frames.camera().ifPresent(link -> all.addAll(camera(frame("base_link"), link, timeS)));
    return new TFMessage(all);
  }

  /** The frames of a camera that stands on the map. */
  public TFMessage transforms(Placement link, double timeS) {
    return new TFMessage(camera(MissionTime.FRAME, link, timeS));
  }

  private List<TransformStamped> camera(String parent, Placement link, double timeS) {
    return List.of(
        transform(parent, "camera_link", link, timeS),
        transform(frame("camera_link"), "camera_optical_frame", Placement.OPTICAL, timeS));
  }

  private TransformStamped transform(String parent, String child, Placement where, double timeS) {
    return new TransformStamped(
        new StdMsgs.Header(time.header(timeS).stamp(), parent),
        frame(child),
        new GeometryMsgs.Transform(
            GeometryMsgs.Vector3.of(where.position()), quaternion(where.rotation())));
  }

  private String frame(String name) {
    return RosNames.of(source) + "/" + name;
  }

  private static Quaternion quaternion(Orientation rotation) {
    return new Quaternion(rotation.x(), rotation.y(), rotation.z(), rotation.w());
  }
}
