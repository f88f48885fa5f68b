package org.lomoro.ros.msg;

import java.util.List;
import org.lomoro.input.Internal;

/** The messages that tell of the coordinator's tracks. The files in {@code msg} describe them. */
@Internal
@RosPackage("lomoro")
public final class LomoroTracks {
  private LomoroTracks() {}

  public record Track(
      String id,
      GeometryMsgs.Point position,
      double spreadM,
      double lastSeenS,
      boolean confirmed,
      boolean lost,
      boolean offRoad) {}

  public record Tracks(
      StdMsgs.Header header, List<Track> tracks, List<Lomoro.Detection> attributed) {}
}
