package org.lomoro.roads;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lomoro.geo.Vec2;

/** The roads as targets use them: every lane leads on to at least one other. Immutable. */
public final class RoadNetwork {
  private final List<Road> roads;
  private final List<Lane> lanes;
  private final List<List<Lane>> onward = new ArrayList<>();

  /** Takes roads whose bends are already merged, and on which no target can get stuck. */
  public RoadNetwork(List<Road> roads) {
    this.roads = List.copyOf(roads);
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
    }
  }

  public List<Road> roads() {
    return roads;
  }

  public List<Lane> lanes() {
    return lanes;
  }

  /** The lanes that a target may take at the end of this one. A U-turn only at a dead end. */
  public List<Lane> onward(Lane lane) {
    return onward.get(lane.index());
  }

  /** Whether a target has a choice at the end of this lane, which makes passing it a crossing. */
  public boolean endsAtJunction(Lane lane) {
    return onward(lane).size() > 1;
  }

  /** The closest place on every lane that passes within {@code radiusM} of the point. */
  public List<LanePosition> near(Vec2 point, double radiusM) {
    return lanes.stream()
        .map(lane -> new LanePosition(lane, lane.shape().project(point)))
        .filter(place -> place.position().distanceTo(point) <= radiusM)
        .toList();
  }
}
