package org.lomoro.roads;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;

/** Joins roads that meet at a mere bend, so that nodes remain only where something changes. */
final class Bends {
  private final List<Road> roads;
  private final Map<String, List<Integer>> meeting = new HashMap<>();
  private final BitSet used = new BitSet();

  private Bends(List<Road> roads) {
    this.roads = roads;
    for (int i = 0; i < roads.size(); i++) {
      meeting.computeIfAbsent(roads.get(i).from(), node -> new ArrayList<>(2)).add(i);
      meeting.computeIfAbsent(roads.get(i).to(), node -> new ArrayList<>(2)).add(i);
    }
  }

  static List<Road> merge(List<Road> roads) {
    return new Bends(roads).merged();
  }

  private List<Road> merged() {
    List<Road> merged = new ArrayList<>();
    for (int i = 0; i < roads.size(); i++) {
      Road road = roads.get(i);
      if (!used.get(i) && !isBend(road.from())) {
        merged.add(follow(i, road));
      } else if (!used.get(i) && !road.oneWay() && !isBend(road.to())) {
        merged.add(follow(i, road.reversed()));
      }
    }
    // What is left are rings made of bends alone.
    for (int i = used.nextClearBit(0); i < roads.size(); i = used.nextClearBit(i)) {
      merged.add(follow(i, roads.get(i)));
    }
    return merged;
  }

  private Road follow(int index, Road first) {
    used.set(index);
    List<Vec2> points = new ArrayList<>(first.shape().points());
    String end = first.to();
    while (isBend(end)) {
      List<Integer> pair = meeting.get(end);
      int next = used.get(pair.get(0)) ? pair.get(1) : pair.get(0);
      if (used.get(next)) {
        break;
      }
      used.set(next);
      Road road = roads.get(next).from().equals(end) ? roads.get(next) : roads.get(next).reversed();
      points.addAll(road.shape().points().subList(1, road.shape().points().size()));
      end = road.to();
    }
    return new Road(first.from(), end, new Polyline(points), first.oneWay());
  }

  private boolean isBend(String node) {
    List<Integer> pair = meeting.get(node);
    if (pair.size() != 2) {
      return false;
    }
    Road a = roads.get(pair.get(0));
    Road b = roads.get(pair.get(1));
    return a.oneWay() == b.oneWay() && (!a.oneWay() || a.to().equals(node) != b.to().equals(node));
  }
}
