package org.lomoro.roads;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;

/** A road between two named nodes. A one-way road runs from {@code from} to {@code to}. */
public record Road(String from, String to, Polyline shape, boolean oneWay) {
  private static final String CUT = "edge:";

  static Road straight(String from, Vec2 start, String to, Vec2 end, boolean oneWay) {
    return new Road(from, to, new Polyline(List.of(start, end)), oneWay);
  }

  /** Names the node at which the piece between two nodes leaves the working area. */
  static String cut(String inside, String outside) {
    return CUT + inside + ":" + outside;
  }

  static boolean isCut(String node) {
    return node.startsWith(CUT);
  }

  static double lengthM(List<Road> roads) {
    return roads.stream().mapToDouble(road -> road.shape.lengthM()).sum();
  }

  /** The nodes that only one road touches. */
  static Set<String> deadEnds(List<Road> roads) {
    Set<String> seen = new HashSet<>();
    Set<String> ends = new HashSet<>();
    for (Road road : roads) {
      for (String node : List.of(road.from, road.to)) {
        if (seen.add(node)) {
          ends.add(node);
        } else {
          ends.remove(node);
        }
      }
    }
    return ends;
  }

  Road reversed() {
    return new Road(to, from, shape.reversed(), oneWay);
  }

  Road twoWay() {
    return new Road(from, to, shape, false);
  }
}
