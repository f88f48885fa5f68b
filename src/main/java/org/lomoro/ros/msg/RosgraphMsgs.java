package org.lomoro.ros.msg;

/** The message of {@code rosgraph_msgs}. */
@RosPackage("rosgraph_msgs")
public final class RosgraphMsgs {
  private RosgraphMsgs() {}

  public record Clock(BuiltinInterfaces.Time clock) {}
}
