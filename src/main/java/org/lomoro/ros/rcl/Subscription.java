package org.lomoro.ros.rcl;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.LongByReference;
import java.util.function.Consumer;
import org.lomoro.ros.msg.MalformedMessageException;
import org.lomoro.ros.msg.MessageType;

/** Hands one topic's messages to a callback, on the thread that spins the node. */
public final class Subscription<T extends Record> {
  private final Node node;
  private final Rcl rcl;
  private final MessageType<T> type;
  private final String topic;
  private final int depth;
  private final Consumer<T> callback;
  private final Memory handle = Context.zeroed(Abi.HANDLE_SIZE);
  private final LongByReference count = new LongByReference();

  Subscription(Node node, MessageType<T> type, String topic, Qos qos, Consumer<T> callback) {
    this.node = node;
    this.type = type;
    this.topic = topic;
    this.callback = callback;
    depth = qos.depth();
    rcl = node.context().rcl();
    Pointer support = node.typeSupport(type);
    Pointer options = qos.writtenTo(rcl.rclSubscriptionGetDefaultOptions().getPointer());
    int result = rcl.rclSubscriptionInit(handle, node.handle(), support, topic, options);
    rcl.accept(result, "subscribe to " + topic, Node.CHECK_NAMES);
  }

  public boolean hasPublishers() {
    rcl.check(rcl.rclSubscriptionGetPublisherCount(handle, count), "count publishers");
    return count.getValue() > 0;
  }

  Pointer handle() {
    return handle;
  }

  /** Takes one queue's worth at most, so that a flood on one topic cannot hold up the node. */
  void drain() {
    for (int taken = 0; taken < depth; taken++) {
      int result = rcl.rclTakeSerializedMessage(handle, node.buffer().handle(), node.info(), null);
      if (result == Abi.SUBSCRIPTION_TAKE_FAILED) {
        return;
      }
      try {
        if (result != Abi.OK) {
          throw new MalformedMessageException(rcl.takeError());
        }
        callback.accept(type.deserialize(node.buffer().bytes()));
      } catch (MalformedMessageException malformed) {
        node.drop("malformed " + type.name() + ": " + malformed.getMessage());
      }
    }
  }

  void close() {
    rcl.check(rcl.rclSubscriptionFini(handle, node.handle()), "close " + topic);
  }
}
