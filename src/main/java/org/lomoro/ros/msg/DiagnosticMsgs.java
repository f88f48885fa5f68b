package org.lomoro.ros.msg;

import java.util.List;

/** The messages of {@code diagnostic_msgs}. */
@RosPackage("diagnostic_msgs")
public final class DiagnosticMsgs {
  private DiagnosticMsgs() {}

  public record KeyValue(String key, String value) {}

  public record DiagnosticStatus(
      byte level, String name, String message, String hardwareId, List<KeyValue> values) {
    public static final byte OK = 0;
    public static final byte WARN = 1;
    public static final byte ERROR = 2;
  }

  public record DiagnosticArray(StdMsgs.Header header, List<DiagnosticStatus> status) {}
}
