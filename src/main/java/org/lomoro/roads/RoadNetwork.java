package org.lomoro.roads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;

/** The roads as targets use them: every lane leads on to at least one other. Immutable. */
public final class RoadNetwork {
  /** A lane and its reverse differ in length by far less than this. */
  private static final double ROUNDING_M = 1e-6;

  private final List<Road> roads;
  private final List<Lane> lanes;
  private final List<String> notes;
  private final List<Stretch> stretches;
  private final Map<Integer, List<Stretch>> stretchesByRoad;
  private final List<List<Lane>> onward = new ArrayList<>();
  private final STRtree index = new STRtree();
  private final Box bounds;

  /** Takes roads whose bends are already merged, and on which no target can get stuck. */
  public RoadNetwork(List<Road> roads) {
    this(roads, List.of());
  }

  RoadNetwork(List<Road> roads, List<String> notes) {
    this(roads, notes, List.of());
  }

  RoadNetwork(List<Road> roads, List<String> notes, List<Stretch> stretches) {
    this.stretches = List.copyOf(stretches);
    stretchesByRoad = stretches.stream().collect(Collectors.groupingBy(Stretch::road));
    this.roads = List.copyOf(roads);
    this.notes = List.copyOf(notes);
    List<Lane> all = new ArrayList<>();
    for (int i = 0; i < roads.size(); i++) {
      Road road = roads.get(i);
      all.add(new Lane(all.size(), i, road.from(), road.to(), road.shape()));
      if (!road.oneWay()) {
        all.add(new Lane(all.size(), i, road.to(), road.from(), road.shape().reversed()));
      }
    }
    lanes = List.copyOf(all);
    Map<String, List<Lane>> leaving = lanes.stream().collect(Collectors.groupingBy(Lane::from));
    for (Lane lane : lanes) {
      List<Lane> exits = leaving.getOrDefault(lane.to(), List.of());
      if (exits.isEmpty()) {
        throw new IllegalArgumentException("no road leaves node " + lane.to());
      }
      List<Lane> ahead =
          exits.stream().filter(exit -> exit.road() != lane.road() || exit == lane).toList();
      onward.add(ahead.isEmpty() ? List.copyOf(exits) : ahead);
      index.insert(envelope(Box.round(lane.shape().points())), lane);
    }
    index.build();
    bounds = Box.round(roads.stream().flatMap(road -> road.shape().points().stream()).toList());
  }

  public List<Road> roads() {
    return roads;
  }

  public List<Lane> lanes() {
    return lanes;
  }

  /** What was left out of the map, and why, in sentences for its user. */
  public List<String> notes() {
    return notes;
  }

  /** The tunnels, covered ways and bridges, whether or not the scenario heeds them. */
  @Internal
  public List<Stretch> stretches() {
    return stretches;
  }

  /** The stretch that holds a place, ends included; empty on open ground. */
  @Internal
  public Optional<Stretch> stretchAt(LanePosition place) {
    Lane lane = place.lane();
    boolean backwards = lane.index() > 0 && lanes.get(lane.index() - 1).road() == lane.road();
    double alongM = backwards ? lane.lengthM() - place.offsetM() : place.offsetM();
    for (Stretch stretch : stretchesByRoad.getOrDefault(lane.road(), List.of())) {
      if (alongM >= stretch.fromM() - ROUNDING_M && alongM <= stretch.toM() + ROUNDING_M) {
        return Optional.of(stretch);
      }
    }
    return Optional.empty();
  }

  /** The same roads and lanes, with these stretches in place of their own. */
  @Internal
  public RoadNetwork withStretches(List<Stretch> others) {
    return new RoadNetwork(roads, notes, others);
  }

  public Box bounds() {
    return bounds;
  }

  /** The length of all roads, counting a two-way road once. */
  public double lengthM() {
    return Road.lengthM(roads);
  }

  /** The number of nodes at which some target has a choice. */
  public int junctions() {
    return (int) lanes.stream().filter(this::endsAtJunction).map(Lane::to).distinct().count();
  }

  /** The lanes that a target may take at the end of this one. A U-turn only at a dead end. */
  public List<Lane> onward(Lane lane) {
    return onward.get(lane.index());
  }

  /** Whether a target has a choice at the end of this lane, which makes passing it a crossing. */
  public boolean endsAtJunction(Lane lane) {
    return onward(lane).size() > 1;
  }

  /** The closest place on every lane that passes within {@code radiusM}, in the lanes' order. */
  public List<LanePosition> near(Vec2 point, double radiusM) {
    List<LanePosition> places = new ArrayList<>();
    for (Lane lane : lanesAbout(new Box(point, point).grownBy(radiusM))) {
      LanePosition place = new LanePosition(lane, lane.shape().project(point));
      if (place.position().distanceTo(point) <= radiusM) {
        places.add(place);
      }
    }
    return places;
  }

  /** How far the nearest road is from a finite point. */
  public double distanceM(Vec2 point) {
    for (double radiusM = 16; Double.isFinite(radiusM); radiusM *= 4) {
      OptionalDouble least =
          near(point, radiusM).stream()
              .mapToDouble(place -> place.position().distanceTo(point))
              .min();
      if (least.isPresent()) {
        return least.getAsDouble();
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Whether any road runs through this box. */
  public boolean crosses(Box box) {
    for (Lane lane : lanesAbout(box)) {
      List<Vec2> points = lane.shape().points();
      for (int i = 1; i < points.size(); i++) {
        if (box.clip(points.get(i - 1), points.get(i)).isPresent()) {
          return true;
        }
      }
    }
    return false;
  }

  private List<Lane> lanesAbout(Box box) {
    List<Lane> found = new ArrayList<>();
    index.query(envelope(box), item -> found.add((Lane) item));
    found.sort(Comparator.comparingInt(Lane::index));
    return found;
  }

  static Envelope envelope(Box box) {
    return new Envelope(box.low().x(), box.high().x(), box.low().y(), box.high().y());
  }
}
