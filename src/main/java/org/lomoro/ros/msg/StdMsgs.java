package org.lomoro.ros.msg;

/** The messages of {@code std_msgs} that the nodes use. */
@RosPackage("std_msgs")
public final class StdMsgs {
  private StdMsgs() {}

  public record Header(BuiltinInterfaces.Time stamp, String frameId) {}

  public record Float64(double data) {}

  public record ColorRGBA(float r, float g, float b, float a) {}
}
