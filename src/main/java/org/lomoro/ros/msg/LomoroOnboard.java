package org.lomoro.ros.msg;

import java.util.List;
import org.lomoro.input.Internal;

/** LOMORO's messages about swaps and memory. The files in {@code msg} say what each field means. */
@Internal
@RosPackage("lomoro")
public final class LomoroOnboard {
  private LomoroOnboard() {}

  public record VehicleReport(Lomoro.Telemetry telemetry, long heldStop, double memoryUsed) {
    public static final long NOT_HELD = 0;
  }

  public record StopRelease(String vehicle, long heldStop) {}

  public record StopReleases(Lomoro.Heartbeat heartbeat, List<StopRelease> releases) {}
}
