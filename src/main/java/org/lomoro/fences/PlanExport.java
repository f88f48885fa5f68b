package org.lomoro.fences;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;

/** Writes fences and pads as a QGroundControl plan with no mission. */
@Internal
public final class PlanExport {
  static final int FENCE_VERSION = 2;

  /** MAVLink's MAV_AUTOPILOT_PX4 and MAV_TYPE_QUADROTOR. */
  private static final int PX4 = 12;

  private static final int QUADROTOR = 2;

  private PlanExport() {}

  /**
   * The plan as JSON.
   *
   * @param home with its height above sea level
   * @param rallyPoints each with its height above home
   */
  public static String of(
      LocalFrame frame, List<FenceZone> zones, Vec3 home, List<Vec3> rallyPoints) {
    ObjectNode plan = JsonNodeFactory.instance.objectNode();
    plan.put("fileType", "Plan").put("version", 1).put("groundStation", "LOMORO");
    ObjectNode mission =
        plan.putObject("mission")
            .put("version", 2)
            .put("firmwareType", PX4)
            .put("vehicleType", QUADROTOR);
    mission.putArray("items");
    add(mission.putArray("plannedHomePosition"), frame, home.xy()).add(home.z());
    ObjectNode fence = plan.putObject("geoFence").put("version", FENCE_VERSION);
    fence.putArray("circles");
    ArrayNode polygons = fence.putArray("polygons");
    for (FenceZone zone : zones) {
      ArrayNode corners =
          polygons
              .addObject()
              .put("version", 1)
              .put("inclusion", zone.keepsIn())
              .putArray("polygon");
      zone.corners().forEach(corner -> add(corners.addArray(), frame, corner));
    }
    ArrayNode points = plan.putObject("rallyPoints").put("version", 2).putArray("points");
    rallyPoints.forEach(point -> add(points.addArray(), frame, point.xy()).add(point.z()));
    return plan.toPrettyString() + "\n";
  }

  private static ArrayNode add(ArrayNode into, LocalFrame frame, Vec2 point) {
    GeoPoint place = frame.toGeo(point);
    return into.add(place.latDeg()).add(place.lonDeg());
  }
}
