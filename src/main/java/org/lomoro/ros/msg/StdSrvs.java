package org.lomoro.ros.msg;

/** The services of {@code std_srvs} that the nodes use. */
@RosPackage("std_srvs")
public final class StdSrvs {
  private StdSrvs() {}

  public record TriggerRequest() {}

  public record TriggerResponse(boolean success, String message) {}
}
