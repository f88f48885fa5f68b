package org.lomoro.fences;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.lomoro.fences.ZoneJson.Axes;
import org.lomoro.input.Words;

/** Reads the geofence of a QGroundControl plan, in both its versions. */
final class QgcPlan {
  private QgcPlan() {}

  static boolean holds(JsonNode root) {
    return root.has("geoFence") || root.path("fileType").asText().equals("Plan");
  }

  static void read(JsonNode root, ZoneFile into) {
    JsonNode fence = root.path("geoFence");
    if (fence.path("version").asInt() > PlanExport.FENCE_VERSION) {
      throw into.error(
          "its geoFence is of a later version than 2, which may hold more than is read here. Export the fence as KML or GeoJSON.");
    }
    if (!fence.path("polygon").isEmpty()) {
      into.add("polygon", () -> List.of(new Zone("polygon", ZoneSense.KEEP_IN, polygon(fence))));
    }
    read(fence, "polygon", QgcPlan::polygon, into);
    read(fence, "circle", QgcPlan::circle, into);
    List<String> unused = new ArrayList<>();
    count(root.at("/mission/items").size(), "mission item", unused);
    count(root.at("/rallyPoints/points").size(), "rally point", unused);
    count(fence.has("breachReturn") ? 1 : 0, "return point", unused);
    if (!unused.isEmpty()) {
      into.notes()
          .add(false, "only the geofence is read, and not its " + String.join(" or ", unused));
    }
  }

  private static void read(
      JsonNode fence, String kind, Function<JsonNode, Zone.Outline> outline, ZoneFile into) {
    JsonNode list = fence.path(kind + "s");
    if (ZoneJson.isGiven(list) && !list.isArray()) {
      throw into.error("geoFence." + kind + "s is not a list. Save the plan again.");
    }
    for (int i = 0; i < list.size(); i++) {
      JsonNode item = list.get(i);
      String name = kind + " " + (i + 1);
      into.add(name, () -> List.of(new Zone(name, sense(item), outline.apply(item))));
    }
  }

  private static ZoneSense sense(JsonNode item) {
    if (!item.path("inclusion").isBoolean()) {
      throw new BadZone("its inclusion is neither true nor false");
    }
    return item.get("inclusion").asBoolean() ? ZoneSense.KEEP_IN : ZoneSense.NO_FLY;
  }

  private static Zone.Outline polygon(JsonNode item) {
    return new Zone.Rings(List.of(ZoneJson.ring(item.path("polygon"), Axes.LAT_LON)));
  }

  private static Zone.Outline circle(JsonNode item) {
    return new Zone.Circle(
        ZoneJson.place(item.at("/circle/center"), Axes.LAT_LON),
        ZoneJson.number(item.at("/circle/radius")));
  }

  private static void count(int count, String noun, List<String> into) {
    if (count > 0) {
      into.add(Words.count(count, noun));
    }
  }
}
