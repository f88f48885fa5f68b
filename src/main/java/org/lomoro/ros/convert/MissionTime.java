package org.lomoro.ros.convert;

import org.lomoro.input.Internal;
import org.lomoro.ros.msg.BuiltinInterfaces;
import org.lomoro.ros.msg.MalformedMessageException;
import org.lomoro.ros.msg.StdMsgs;

/**
 * Converts between ROS time, which every message carries, and one node's mission seconds. In
 * simulation they are the same. On the system clock each node counts from an origin of its own.
 */
@Internal
public final class MissionTime {
  public static final String FRAME = "map";
  private static final double NANOS_PER_S = 1e9;

  private long originNanos;

  public MissionTime(long originNanos) {
    this.originNanos = originNanos;
  }

  public long originNanos() {
    return originNanos;
  }

  public void shiftOrigin(long nanos) {
    originNanos += nanos;
  }

  public double fromNanos(long rosNanos) {
    return (rosNanos - originNanos) / NANOS_PER_S;
  }

  public double fromRos(double rosS) {
    return rosS - originNanos / NANOS_PER_S;
  }

  double toRos(double missionS) {
    return missionS + originNanos / NANOS_PER_S;
  }

  /** The time of a header whose frame is the map's, or is left out. */
  public double of(StdMsgs.Header header) {
    if (!header.frameId().equals(FRAME) && !header.frameId().isEmpty()) {
      throw new MalformedMessageException("its frame is not 'map'");
    }
    return fromNanos(header.stamp().nanos());
  }

  /** A time that no stamp can hold becomes the nearest that one can, and NaN the latest. */
  public StdMsgs.Header header(double missionS) {
    double limitS = Integer.MAX_VALUE - 1 - originNanos / NANOS_PER_S;
    double heldS = missionS <= limitS ? Math.max(missionS, fromRos(Integer.MIN_VALUE + 1)) : limitS;
    return new StdMsgs.Header(
        BuiltinInterfaces.Time.ofNanos(originNanos + Math.round(heldS * NANOS_PER_S)), FRAME);
  }
}
