package org.lomoro.ros.msg;

import java.util.List;
import org.lomoro.input.Internal;
import org.lomoro.ros.msg.GeometryMsgs.Point;
import org.lomoro.ros.msg.StdMsgs.Header;

/** LOMORO's interfaces for a ground crew. The files in {@code msg} and {@code srv} explain them. */
@Internal
@RosPackage("lomoro")
public final class LomoroCrew {
  private LomoroCrew() {}

  public record SwapView(
      String vehicle,
      String station,
      String pad,
      byte stage,
      String words,
      double landsS,
      double startsS,
      double readyS,
      boolean overdue,
      boolean releasable,
      long stop) {}

  public record StationView(
      String id,
      Point position,
      byte state,
      double lateS,
      String activity,
      double swapS,
      String packWords,
      int packsCharged,
      int packsCharging,
      double nextChargedS) {}

  public record MemoryView(String vehicle, double used, double capacity) {}

  public record ResourceStatus(
      Header header, List<SwapView> swaps, List<StationView> stations, List<MemoryView> memories) {}

  public record SendReleaseRequest(String vehicle, long stop, String id, double givenS) {}

  public record SendReleaseResponse(byte outcome, String message) {
    public static final byte UNKNOWN = Lomoro.SendOrderResponse.UNKNOWN;
    public static final byte DONE = Lomoro.SendOrderResponse.DONE;
    public static final byte NOT_DONE = Lomoro.SendOrderResponse.NOT_DONE;
  }
}
