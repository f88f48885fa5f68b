package org.lomoro.ros;

import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import org.lomoro.input.Internal;

/** Turns a scenario's ids, which may be any text, into parts of ROS names. */
public final class RosNames {
  private static final int LONGEST = 48;

  private RosNames() {}

  /**
   * The id itself if ROS allows it; otherwise its letters and digits, and a checksum of the whole.
   */
  public static String of(String id) {
    if (id.length() <= LONGEST && id.matches("[A-Za-z][A-Za-z0-9]*(_[A-Za-z0-9]+)*")) {
      return id;
    }
    CRC32 checksum = new CRC32();
    checksum.update(id.getBytes(StandardCharsets.UTF_8));
    String kept = id.replaceAll("[^A-Za-z0-9]", "");
    return String.format(
        "v%s_%08x", kept.substring(0, Math.min(LONGEST, kept.length())), checksum.getValue());
  }

  /** The name of a vehicle's node. */
  public static String executorOf(String vehicle) {
    return "executor_" + of(vehicle);
  }

  /** The name of the node for a vehicle's camera, or for a fixed one. */
  @Internal
  public static String cameraOf(String source) {
    return "camera_" + of(source);
  }
}
