package org.lomoro.px4;

import io.mavsdk.geofence.GeofenceProto.Point;
import io.mavsdk.geofence.GeofenceProto.Polygon;
import java.util.ArrayList;
import java.util.List;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.scenario.AirspaceSpec;

/** The scenario's fences, as the autopilot takes them. */
final class Fence {
  private Fence() {}

  static boolean isEmpty(AirspaceSpec airspace) {
    return airspace.keepIn().isEmpty() && airspace.noFly().isEmpty();
  }

  static List<Polygon> polygons(AirspaceSpec airspace, LocalFrame map) {
    List<Polygon> polygons = new ArrayList<>();
    if (!airspace.keepIn().isEmpty()) {
      polygons.add(polygon(airspace.keepIn(), Polygon.FenceType.FENCE_TYPE_INCLUSION, map));
    }
    for (List<Vec2> zone : airspace.noFly()) {
      polygons.add(polygon(zone, Polygon.FenceType.FENCE_TYPE_EXCLUSION, map));
    }
    return polygons;
  }

  private static Polygon polygon(List<Vec2> corners, Polygon.FenceType type, LocalFrame map) {
    Polygon.Builder polygon = Polygon.newBuilder().setFenceType(type);
    for (Vec2 corner : corners) {
      GeoPoint point = map.toGeo(corner);
      polygon.addPoints(
          Point.newBuilder().setLatitudeDeg(point.latDeg()).setLongitudeDeg(point.lonDeg()));
    }
    return polygon.build();
  }
}
