package org.lomoro.ros.msg;

/** A ROS message type, known by the record that mirrors it. See {@link RosPackage}. */
public record MessageType<T extends Record>(Class<T> javaType) {
  /** Such as {@code std_msgs}. */
  public String rosPackage() {
    return javaType.getEnclosingClass().getAnnotation(RosPackage.class).value();
  }

  /** Such as {@code Header}. */
  public String name() {
    return javaType.getSimpleName();
  }

  /** The message as the middleware carries it. */
  public byte[] serialize(T message) {
    CdrWriter out = new CdrWriter();
    Codec.of(javaType).writer().accept(out, message);
    return out.bytes();
  }

  /**
   * The message that these bytes hold.
   *
   * @throws MalformedMessageException if they hold none
   */
  public T deserialize(byte[] bytes) {
    return javaType.cast(Codec.of(javaType).reader().apply(new CdrReader(bytes)));
  }
}
