package org.lomoro.gazebo;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import org.lomoro.geo.Vec3;

/** The last minute of Gazebo's clock and of some models' positions. For any thread. */
final class PoseLog {
  static final double KEPT_S = 60;

  /** What a line of {@code gz topic}'s output turned out to be. */
  enum Line {
    POSES,
    /** Poses from before the newest: somebody has reset the world. */
    EARLIER,
    OTHER
  }

  private final ObjectMapper json = new ObjectMapper();
  private final Set<String> models;
  private final NavigableMap<Double, Map<String, Vec3>> byTime = new TreeMap<>();

  PoseLog(Set<String> models) {
    this.models = Set.copyOf(models);
  }

  /** Takes a {@code gz.msgs.Pose_V} in Protobuf's JSON, which omits zeros and quotes seconds. */
  Line add(String line) {
    JsonNode message;
    try {
      message = json.readTree(line);
    } catch (JsonProcessingException e) {
      return Line.OTHER;
    }
    JsonNode stamp = message.path("header").path("stamp");
    if (!stamp.isObject()) {
      return Line.OTHER;
    }
    Map<String, Vec3> positions = new HashMap<>();
    for (JsonNode pose : message.path("pose")) {
      JsonNode at = pose.path("position");
      Vec3 position =
          new Vec3(at.path("x").asDouble(), at.path("y").asDouble(), at.path("z").asDouble());
      String name = pose.path("name").asText();
      if (models.contains(name) && position.isFinite()) {
        positions.put(name, position);
      }
    }
    return put(stamp.path("sec").asLong() + stamp.path("nsec").asLong() / 1e9, positions);
  }

  synchronized OptionalDouble timeS() {
    return byTime.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(byTime.lastKey());
  }

  /** Interpolated; at a time outside the log, the nearest. Empty if the model was not there. */
  synchronized Optional<Vec3> position(String model, double timeS) {
    if (byTime.isEmpty()) {
      return Optional.empty();
    }
    double atS = Math.max(byTime.firstKey(), Math.min(byTime.lastKey(), timeS));
    var before = byTime.floorEntry(atS);
    var after = byTime.ceilingEntry(atS);
    Vec3 from = before.getValue().get(model);
    Vec3 to = after.getValue().get(model);
    if (from == null || to == null) {
      return Optional.empty();
    }
    double spanS = after.getKey() - before.getKey();
    return Optional.of(
        spanS == 0 ? from : from.plus(to.minus(from).times((atS - before.getKey()) / spanS)));
  }

  private synchronized Line put(double timeS, Map<String, Vec3> positions) {
    if (!byTime.isEmpty() && timeS < byTime.lastKey()) {
      return Line.EARLIER;
    }
    byTime.put(timeS, positions);
    byTime.headMap(timeS - KEPT_S).clear();
    return Line.POSES;
  }
}
