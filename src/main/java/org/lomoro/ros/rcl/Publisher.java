package org.lomoro.ros.rcl;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.LongByReference;
import org.lomoro.ros.msg.MessageType;

/** Sends messages of one type on one topic. */
public final class Publisher<T extends Record> {
  private final Node node;
  private final Rcl rcl;
  private final MessageType<T> type;
  private final String topic;
  private final Memory handle = Context.zeroed(Abi.HANDLE_SIZE);
  private final LongByReference count = new LongByReference();

  Publisher(Node node, MessageType<T> type, String topic, Qos qos) {
    this.node = node;
    this.type = type;
    this.topic = topic;
    rcl = node.context().rcl();
    Pointer support = node.typeSupport(type);
    Pointer options = qos.writtenTo(rcl.rclPublisherGetDefaultOptions().getPointer());
    int result = rcl.rclPublisherInit(handle, node.handle(), support, topic, options);
    rcl.accept(result, "publish on " + topic, Node.CHECK_NAMES);
  }

  /** A message that the middleware refuses is dropped and counted, like one lost on the way. */
  public void publish(T message) {
    Pointer serialized = node.buffer().filledWith(type.serialize(message));
    if (rcl.rclPublishSerializedMessage(handle, serialized, null) != Abi.OK) {
      node.drop("unsent on " + topic + ": " + rcl.takeError());
    }
  }

  public boolean hasSubscribers() {
    rcl.check(rcl.rclPublisherGetSubscriptionCount(handle, count), "count subscriptions");
    return count.getValue() > 0;
  }

  void close() {
    rcl.check(rcl.rclPublisherFini(handle, node.handle()), "close " + topic);
  }
}
