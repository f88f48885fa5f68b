package org.lomoro.ros.node;

import java.util.Optional;
import org.lomoro.input.InputException;
import org.lomoro.input.Internal;
import org.lomoro.ros.convert.Topic;
import org.lomoro.ros.msg.Tf2Msgs.TFMessage;
import org.lomoro.ros.rcl.Node;
import org.lomoro.ros.rcl.Publisher;

/** Opens a topic of transforms. No node needs them, so a ROS 2 without them stops no flight. */
@Internal
public final class TransformOutput {
  private TransformOutput() {}

  /** Empty, with a warning, if this ROS 2 lacks {@code tf2_msgs} or may not publish them. */
  public static Optional<Publisher<TFMessage>> open(Node node, Topic<TFMessage> topic) {
    try {
      return Optional.of(topic.publisher(node));
    } catch (InputException missing) {
      node.logger().warn("No transforms are published. " + missing.getMessage());
      return Optional.empty();
    }
  }
}
