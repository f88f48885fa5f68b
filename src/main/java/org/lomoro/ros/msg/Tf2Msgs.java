package org.lomoro.ros.msg;

import java.util.List;
import org.lomoro.input.Internal;

/** The message of {@code tf2_msgs} that the nodes use. */
@Internal
@RosPackage("tf2_msgs")
public final class Tf2Msgs {
  private Tf2Msgs() {}

  public record TFMessage(List<GeometryMsgs.TransformStamped> transforms) {}
}
