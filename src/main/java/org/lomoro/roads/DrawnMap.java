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
import org.lomoro.input.Internal;
import org.lomoro.input.Value;
import org.lomoro.input.Words;
import org.lomoro.input.Yaml;

/** A map in this project's YAML: named nodes in metres, and roads that run through them. */
public final class DrawnMap extends RoadMap {
  public static final List<String> KEYS = List.of("version", "nodes", "roads", "buildings");
  public static final List<String> ROAD_KEYS = List.of("nodes", "one_way", "tunnel", "bridge");
  @Internal public static final List<String> BUILDING_KEYS = List.of("outline", "height_m");

  /** The farthest that a place may be from the origin, on either axis. */
  public static final double MOST_OFFSET_M = 100_000;

  private record Sketch(String id, List<Vec2> ring, BuildingTags tags) {}

  private final Map<String, Vec2> nodes = new LinkedHashMap<>();
  private final List<Line> pieces = new ArrayList<>();
  private final List<Sketch> buildings = new ArrayList<>();

  /** Reads the {@code nodes} and {@code roads} of a map file, or of a scenario's own map. */
  public DrawnMap(Fields map, String source) {
    super(source);
    map.get("nodes").entries().forEach((id, value) -> nodes.put(id, node(id, value)));
    for (Value road : map.get("roads").list(1, Cleaning.MOST_PIECES)) {
      if (road.isMapping()) {
        Fields fields = road.fields(ROAD_KEYS);
        add(fields.get("nodes"), fields.flag("one_way", false), grade(fields));
      } else {
        add(road, false, Grade.GROUND);
      }
    }
    map.optional("buildings")
        .filter(Value::isList)
        .ifPresent(list -> list.list(0, BuildingSurvey.MOST_BUILDINGS).forEach(this::addBuilding));
  }

  static DrawnMap parse(String text, String source) {
    Value root = Yaml.parse(text, source);
    if (!root.isMapping()) {
      throw new InputException(source + " is in no known format. " + MapFormats.USE);
    }
    if (root.entries().containsKey("fleet")) {
      throw new InputException(
          source + " is a scenario, not a map. Name a file of nodes and roads.");
    }
    Fields map = root.fields(KEYS);
    map.optional("version").ifPresent(version -> version.integer(1, 1));
    map.list("buildings", BuildingSurvey.MOST_BUILDINGS);
    return new DrawnMap(map, source);
  }

  private static Vec2 node(String id, Value value) {
    if (id.isEmpty() || id.length() > 200 || id.chars().anyMatch(Character::isISOControl)) {
      throw value.error("needs a name of 1 to 200 characters, with no control codes.");
    }
    return point(value);
  }

  private static Vec2 point(Value value) {
    if (!value.isList()) {
      throw value.mustBe("[x, y], in metres east and north");
    }
    List<Value> pair = value.list(2, 2);
    return new Vec2(
        pair.get(0).number(-MOST_OFFSET_M, MOST_OFFSET_M),
        pair.get(1).number(-MOST_OFFSET_M, MOST_OFFSET_M));
  }

  private static Grade grade(Fields road) {
    boolean tunnel = road.flag("tunnel", false);
    boolean bridge = road.flag("bridge", false);
    if (tunnel && bridge) {
      throw road.whole().error("is both a tunnel and a bridge. Keep one of them.");
    }
    return tunnel
        ? Grade.of(Stretch.Kind.TUNNEL)
        : bridge ? Grade.of(Stretch.Kind.BRIDGE) : Grade.GROUND;
  }

  private void addBuilding(Value building) {
    Fields fields = building.fields(BUILDING_KEYS);
    List<Vec2> ring = new ArrayList<>();
    fields
        .get("outline")
        .list(3, BuildingSurvey.MOST_CORNERS_EACH - 1)
        .forEach(corner -> ring.add(point(corner)));
    ring.add(ring.get(0));
    Tags tags = new Tags();
    fields
        .optional("height_m")
        .ifPresent(
            height ->
                tags.put("height", Words.number(height.number(0.1, Buildings.MOST_HEIGHT_M))));
    buildings.add(new Sketch("line " + building.line(), ring, new BuildingTags(tags)));
  }

  private void add(Value road, boolean oneWay, Grade grade) {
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
        List<String> ends = List.of(last, id);
        pieces.add(new Line(List.of(nodes.get(last), nodes.get(id)), ends::get, oneWay, grade));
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
    return pieces.stream();
  }

  @Override
  List<String> unused(LocalFrame frame, MapOptions options) {
    return outside(pieces.stream(), options);
  }

  @Override
  RoadNetwork clean(List<Road> inside, Grades grades, MapOptions options) {
    Cleaning cleaning = new Cleaning(source(), 0);
    return cleaning.network(
        cleaning.joined(cleaning.tidied(inside), grades, false, options.joinCrossings()), false);
  }

  @Override
  void survey(BuildingSurvey survey) {
    buildings.forEach(
        drawn -> survey.add(drawn.id(), List.of(drawn.ring()), List.of(), drawn.tags()));
  }
}
