package org.lomoro.px4.vehicle;

import io.mavsdk.geofence.GeofenceProto.Point;
import io.mavsdk.geofence.GeofenceProto.Polygon;
import io.mavsdk.geofence.GeofenceProto.Polygon.FenceType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import org.lomoro.fences.FenceZone;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.scenario.AirspaceSpec;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;

/**
 * The scenario's fences, as the autopilot takes them: one item for each corner. If there are too
 * many, they are simplified so that they allow nothing that the scenario forbids.
 */
@Internal
public final class AutopilotFence {
  public static final int MOST_ITEMS = 64;

  /**
   * How far a fence may move in where vehicles fly. It is what the fence margin has left after the
   * tracking allowance and the slack for turns, so PX4 stops no vehicle that keeps to its course.
   */
  public static final double MOST_SHIFT_M = 1;

  /** The shifts that are tried, the least first. The larger are for fences far from the work. */
  private static final double[] SHIFTS_M = {0.1, 0.25, 0.5, 0.75, 1, 2, 4, 8, 16, 32, 64};

  /** Room round the roads and pads for gates and turns, beyond a sensor's range. */
  private static final double MANOEUVRE_M = 30;

  private final List<FenceZone> zones;
  private final double shiftM;

  private AutopilotFence(List<FenceZone> zones, double shiftM) {
    this.zones = zones;
    this.shiftM = shiftM;
  }

  /** The corners that the scenario states. */
  public static int corners(AirspaceSpec airspace) {
    return airspace.keepIn().size() + airspace.noFly().stream().mapToInt(List::size).sum();
  }

  /** The closest fence of so many items at most; empty if it would close airspace that is flown. */
  public static Optional<AutopilotFence> of(Scenario scenario, int mostItems) {
    List<FenceZone> stated = scenario.airspace().zones();
    if (items(stated) <= mostItems) {
      return Optional.of(new AutopilotFence(stated, 0));
    }
    // A no-fly zone outside the keep-in polygon, or within another zone, adds nothing.
    List<FenceZone> zones = new ArrayList<>(stated);
    for (FenceZone zone : stated) {
      if (zones.stream().anyMatch(other -> other != zone && other.makesNeedless(zone))) {
        zones.remove(zone);
      }
    }
    List<FenceZone> needed = List.copyOf(zones);
    Geometry flown = flown(scenario, needed);
    double shiftM = 0;
    for (int step = 0; step < SHIFTS_M.length && items(zones) > mostItems; step++) {
      shiftM = SHIFTS_M[step];
      for (int i = 0; i < zones.size(); i++) {
        for (FenceZone simpler : needed.get(i).stricter(shiftM)) {
          if (simpler.size() < zones.get(i).size()
              && (shiftM <= MOST_SHIFT_M || simpler.allows(flown))) {
            zones.set(i, simpler);
          }
        }
      }
    }
    return items(zones) <= mostItems
        ? Optional.of(new AutopilotFence(zones, shiftM))
        : Optional.empty();
  }

  /** Why {@link #of} finds no fence, and the fix. */
  public static String tooLarge(AirspaceSpec airspace, int mostItems) {
    return "the fences have %s corners, and PX4 holds %s. They cannot be simplified that far without closing airspace that vehicles use. Merge no_fly polygons that lie close together, or give keep_in and no_fly fewer corners"
        .formatted(corners(airspace), mostItems);
  }

  public int items() {
    return items(zones);
  }

  /** The most that any edge has moved into the scenario's airspace. */
  public double shiftM() {
    return shiftM;
  }

  boolean allows(Vec2 place) {
    Geometry point = FenceZone.hull(List.of(place));
    return zones.stream().allMatch(zone -> zone.allows(point));
  }

  /** The same fence for any {@code turn}, with each polygon begun so many corners on. */
  List<Polygon> polygons(LocalFrame map, int turn) {
    List<Polygon> polygons = new ArrayList<>();
    for (FenceZone zone : zones) {
      FenceType type =
          zone.keepsIn() ? FenceType.FENCE_TYPE_INCLUSION : FenceType.FENCE_TYPE_EXCLUSION;
      Polygon.Builder polygon = Polygon.newBuilder().setFenceType(type);
      List<Vec2> corners = new ArrayList<>(zone.corners());
      Collections.rotate(corners, turn);
      for (Vec2 corner : corners) {
        GeoPoint point = map.toGeo(corner);
        polygon.addPoints(
            Point.newBuilder().setLatitudeDeg(point.latDeg()).setLongitudeDeg(point.lonDeg()));
      }
      polygons.add(polygon.build());
    }
    return polygons;
  }

  private static int items(List<FenceZone> zones) {
    return zones.stream().mapToInt(FenceZone::size).sum();
  }

  /**
   * A convex area that holds every route: the roads, the pads, and each zone that is in the way.
   */
  private static Geometry flown(Scenario scenario, List<FenceZone> zones) {
    List<Vec2> places = new ArrayList<>();
    scenario.roads().roads().forEach(road -> places.addAll(road.shape().points()));
    scenario.sites().forEach(site -> site.pads().forEach(pad -> places.add(pad.position())));
    double roomM =
        MANOEUVRE_M
            + scenario.airspace().horizontalAllowanceM()
            + scenario.vehicles().stream().mapToDouble(VehicleSpec::sensorRangeM).max().orElse(0);
    List<FenceZone> clear = new ArrayList<>(zones);
    while (true) {
      Geometry area = FenceZone.hull(places).buffer(roomM);
      List<FenceZone> met = clear.stream().filter(zone -> !zone.allows(area)).toList();
      if (met.isEmpty()) {
        return area;
      }
      clear.removeAll(met);
      met.forEach(zone -> places.addAll(zone.corners()));
    }
  }
}
