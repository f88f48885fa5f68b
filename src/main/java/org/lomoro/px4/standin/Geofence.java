package org.lomoro.px4.standin;

import io.dronefleet.mavlink.common.MavCmd;
import io.dronefleet.mavlink.common.MavMissionResult;
import io.dronefleet.mavlink.common.MavMissionType;
import io.dronefleet.mavlink.common.MissionAck;
import io.dronefleet.mavlink.common.MissionCount;
import io.dronefleet.mavlink.common.MissionItemInt;
import io.dronefleet.mavlink.common.MissionRequestInt;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.locationtech.jts.algorithm.PointLocation;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.Jts;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.px4.MavlinkPort;

/** The stand-in's fence, and its end of the mission protocol that uploads one. */
final class Geofence {
  private static final MavMissionType FENCE = MavMissionType.MAV_MISSION_TYPE_FENCE;

  /** PX4 reads a stored fence back in these times, and has none meanwhile. */
  private static final double LOAD_S = 0.2;

  private static final double LOAD_PER_ITEM_S = 0.1;

  private static final String INVALID = "Geofence invalid, doesn't contain ";
  private static final double GIVE_UP_S = 1;

  private final LocalFrame map;
  private final List<MissionItemInt> arriving = new ArrayList<>();
  private int expected;
  private int capacity = 64;
  private int uploads;
  private double silentS;
  private List<Zone> stored = List.of();
  private OptionalDouble loadingS = OptionalDouble.empty();
  private List<Zone> zones = List.of();

  private record Zone(boolean keepsIn, List<Vec2> corners) {
    boolean allows(Vec2 place) {
      return PointLocation.isInRing(Jts.point(place), Jts.ring(corners)) == keepsIn;
    }
  }

  Geofence(LocalFrame map) {
    this.map = map;
  }

  boolean allows(Vec2 place) {
    return zones.stream().allMatch(zone -> zone.allows(place));
  }

  void setCapacity(int items) {
    capacity = items;
  }

  /** How many uploads it has acknowledged. */
  int uploads() {
    return uploads;
  }

  /** Whether an upload is under way. One whose sender has died is given up. */
  boolean isReceiving() {
    return arriving.size() < expected && silentS < GIVE_UP_S;
  }

  void clear() {
    store(List.of());
  }

  /** Loses what it has loaded, as it does at a verdict that comes late. */
  void drop(Consumer<String> warn) {
    zones = List.of();
    warn.accept(INVALID + "Home position");
  }

  /** Goes on loading, and at the end drops each polygon that Home or the vehicle violates. */
  void load(double dtS, Vec2 home, Vec2 vehicle, Consumer<String> warn) {
    silentS += dtS;
    if (loadingS.isEmpty()) {
      return;
    }
    loadingS = OptionalDouble.of(loadingS.getAsDouble() - dtS);
    if (loadingS.getAsDouble() <= 0) {
      loadingS = OptionalDouble.empty();
      zones = stored.stream().filter(zone -> zone.allows(home) && zone.allows(vehicle)).toList();
      if (zones.size() < stored.size()) {
        boolean allowsHome = stored.stream().allMatch(zone -> zone.allows(home));
        warn.accept(INVALID + (allowsHome ? "current vehicle position" : "Home position"));
      }
    }
  }

  /** Like PX4, it does not load again the very fence that it has stored. */
  private void store(List<Zone> next) {
    if (!next.equals(stored)) {
      stored = next;
      zones = List.of();
      int items = next.stream().mapToInt(zone -> zone.corners().size()).sum();
      loadingS = OptionalDouble.of(LOAD_S + LOAD_PER_ITEM_S * items);
    }
  }

  /** Begins an upload, and returns the answer. */
  Object begin(MissionCount count, MavlinkPort.Message from) {
    if (count.missionType().entry() != FENCE) {
      return acknowledge(MavMissionResult.MAV_MISSION_UNSUPPORTED, from);
    }
    if (count.count() > capacity) {
      return acknowledge(MavMissionResult.MAV_MISSION_NO_SPACE, from);
    }
    arriving.clear();
    expected = count.count();
    return next(from);
  }

  Object add(MissionItemInt item, MavlinkPort.Message from) {
    if (item.seq() == arriving.size() && item.seq() < expected) {
      arriving.add(item);
    }
    return next(from);
  }

  private Object next(MavlinkPort.Message to) {
    silentS = 0;
    if (arriving.size() < expected) {
      return MissionRequestInt.builder()
          .targetSystem(to.systemId())
          .targetComponent(to.componentId())
          .seq(arriving.size())
          .missionType(FENCE)
          .build();
    }
    List<Zone> read = new ArrayList<>();
    for (int start = 0; start < expected; ) {
      MissionItemInt first = arriving.get(start);
      int corners = (int) first.param1();
      if (corners < 3 || corners > expected - start) {
        return acknowledge(MavMissionResult.MAV_MISSION_INVALID_PARAM1, to);
      }
      read.add(
          new Zone(
              first.command().entry() == MavCmd.MAV_CMD_NAV_FENCE_POLYGON_VERTEX_INCLUSION,
              arriving.subList(start, start + corners).stream()
                  .map(item -> map.toLocal(new GeoPoint(item.x() * 1e-7, item.y() * 1e-7)))
                  .toList()));
      start += corners;
    }
    store(read);
    uploads++;
    return acknowledge(MavMissionResult.MAV_MISSION_ACCEPTED, to);
  }

  private static MissionAck acknowledge(MavMissionResult result, MavlinkPort.Message to) {
    return MissionAck.builder()
        .targetSystem(to.systemId())
        .targetComponent(to.componentId())
        .type(result)
        .missionType(FENCE)
        .build();
  }
}
