package org.lomoro.ros.convert;

import org.lomoro.input.Internal;
import org.lomoro.ros.RosNames;
import org.lomoro.ros.msg.GeometryMsgs;
import org.lomoro.ros.msg.LomoroSensing;
import org.lomoro.ros.msg.SensorMsgs;
import org.lomoro.ros.msg.Tf2Msgs;
import org.lomoro.ros.msg.VisionMsgs;
import org.lomoro.ros.rcl.Qos;

/** The topics of cameras, tags and detectors. A source is a vehicle or a fixed camera. */
@Internal
public final class SensingTopics {
  public static final Topic<LomoroSensing.Measurements> MEASUREMENTS =
      stream("measurements", LomoroSensing.Measurements.class, 2000);
  public static final Topic<SensorMsgs.NavSatFix> TAGS =
      stream("tags", SensorMsgs.NavSatFix.class, 500);

  /** Relative, as Nav2 has it for several robots, so that two fleets' frames stay apart. */
  public static final Topic<Tf2Msgs.TFMessage> TF = stream("tf", Tf2Msgs.TFMessage.class, 100);

  public static final Topic<Tf2Msgs.TFMessage> TF_STATIC =
      new Topic<>("tf_static", Tf2Msgs.TFMessage.class, Qos.latched(1), Qos.latched(1));

  private SensingTopics() {}

  public static Topic<GeometryMsgs.PoseStamped> pose(String vehicle) {
    return stream(RosNames.of(vehicle) + "/pose", GeometryMsgs.PoseStamped.class, 5);
  }

  public static Topic<GeometryMsgs.PoseStamped> cameraPose(String source) {
    return camera(source, "pose", GeometryMsgs.PoseStamped.class, 200);
  }

  public static Topic<GeometryMsgs.PointStamped> look(String source) {
    return camera(source, "look", GeometryMsgs.PointStamped.class, 5);
  }

  public static Topic<SensorMsgs.CameraInfo> cameraInfo(String source) {
    return camera(source, "camera_info", SensorMsgs.CameraInfo.class, 5);
  }

  public static Topic<VisionMsgs.Detection2DArray> boxes(String source) {
    return camera(source, "detections", VisionMsgs.Detection2DArray.class, 100);
  }

  public static Topic<SensorMsgs.NavSatFix> tag(String target) {
    return stream("tags/" + RosNames.of(target), SensorMsgs.NavSatFix.class, 20);
  }

  private static <T extends Record> Topic<T> camera(
      String source, String name, Class<T> type, int depth) {
    return stream(RosNames.of(source) + "/camera/" + name, type, depth);
  }

  private static <T extends Record> Topic<T> stream(String name, Class<T> type, int depth) {
    return new Topic<>(name, type, Qos.reliable(depth), Qos.bestEffort(depth));
  }
}
