package org.lomoro.ros.msg;

import java.util.List;
import org.lomoro.input.Internal;

/** The messages in which LOMORO's sensors report. The files in {@code msg} describe them. */
@Internal
@RosPackage("lomoro")
public final class LomoroSensing {
  private LomoroSensing() {}

  public record Measurement(
      GeometryMsgs.Point position,
      @FixedLength(4) List<Double> covariance,
      String id,
      byte idKind) {
    public static final byte ID_LOCAL = 0;
    public static final byte ID_STABLE = 1;
    public static final byte ID_NONE = 2;
  }

  public record Measurements(
      StdMsgs.Header header, String source, byte sourceKind, List<Measurement> measurements) {
    public static final byte SOURCE_VEHICLE = 0;
    public static final byte SOURCE_FIXED = 1;
    public static final byte SOURCE_TAG = 2;
  }
}
