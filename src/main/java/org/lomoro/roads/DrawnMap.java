package org.lomoro.roads;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Fields;
import org.lomoro.input.InputException;
import org.lomoro.input.Value;
import org.lomoro.input.Words;
import org.lomoro.input.Yaml;

/** A map in this project's YAML: named nodes in metres, and roads that run through them. */
public final class DrawnMap extends RoadMap {
  public static final List<String> KEYS = List.of("version", "nodes", "roads");
  public static final List<String> ROAD_KEYS = List.of("nodes", "one_way");

  /** The farthest that a place may be from the origin, on either axis. */
  public static final double MOST_OFFSET_M = 100_000;

  private final Map<String, Vec2> nodes = new LinkedHashMap<>();
  private final List<Road> pieces = new ArrayList<>();

  /** Reads the {@code nodes} and {@code roads} of a map file, or of a scenario's own map. */
  public DrawnMap(Fields map, String source) {
    super(source);
    map.get("nodes").entries().forEach((id, value) -> nodes.put(id, node(id, value)));
    for (Value road : map.get("roads").list(1, Cleaning.MOST_PIECES)) {
      if (road.isMapping()) {
        Fields fields = road.fields(ROAD_KEYS);
        add(fields.get("nodes"), fields.flag("one_way", false));
      } else {
        add(road, false);
      }
    }
  }

  static DrawnMap parse(String text, String source) {
    Value root = Yaml.parse(text, source);
    if (!root.isMapping()) {
      throw new InputException(source + " is in no known format. " + MapFile.FORMATS);
    }
    if (root.entries().containsKey("fleet")) {
      throw new InputException(
          source + " is a scenario, not a map. Name a file of nodes and roads.");
    }
    Fields map = root.fields(KEYS);
    map.optional("version").ifPresent(version -> version.integer(1, 1));
    return new DrawnMap(map, source);
  }

  private static Vec2 node(String id, Value value) {
    if (id.isEmpty() || id.length() > 200 || id.chars().anyMatch(Character::isISOControl)) {
      throw value.error("needs a name of 1 to 200 characters, with no control codes.");
    }
    if (!value.isList()) {
      throw value.mustBe("[x, y], in metres east and north");
    }
    List<Value> pair = value.list(2, 2);
    return new Vec2(
        pair.get(0).number(-MOST_OFFSET_M, MOST_OFFSET_M),
        pair.get(1).number(-MOST_OFFSET_M, MOST_OFFSET_M));
  }

  private void add(Value road, boolean oneWay) {
    String last = null;
    for (Value stop : road.list(2, Cleaning.MOST_PIECES)) {
      String id = stop.text();
      if (!nodes.containsKey(id)) {
        throw stop.error(
            "is %s, which is not under nodes. %s"
                .formatted(Words.quote(id), Words.suggest(id, nodes.keySet())));
      }
      if (id.equals(last)) {
        throw stop.error("repeats " + Words.quote(id) + ". A road runs between different nodes.");
      }
      if (last != null) {
        pieces.add(Road.straight(last, nodes.get(last), id, nodes.get(id), oneWay));
      }
      last = id;
    }
    if (pieces.size() > Cleaning.MOST_PIECES) {
      throw road.error(
          "passes the limit of " + Cleaning.MOST_PIECES + " straight pieces. Use fewer.");
    }
  }

  @Override
  public Optional<GeoPoint> centre() {
    return Optional.empty();
  }

  @Override
  public boolean reaches(GeoPoint point) {
    return true;
  }

  @Override
  Stream<Line> lines(LocalFrame frame, MapOptions options) {
    if (!options.highways().isEmpty()) {
      throw new InputException(
          source() + " has no highway tags, so leave the list of highways out.");
    }
    return pieces.stream()
        .map(p -> new Line(p.shape().points(), i -> i == 0 ? p.from() : p.to(), p.oneWay()));
  }

  @Override
  RoadNetwork clean(List<Road> inside, MapOptions options) {
    Cleaning cleaning = new Cleaning(source(), 0);
    return cleaning.network(
        cleaning.joined(cleaning.tidied(inside), false, options.joinCrossings()), false);
  }
}
