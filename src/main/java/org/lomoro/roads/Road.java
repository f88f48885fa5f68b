package org.lomoro.roads;

import java.util.List;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;

/** A road between two named nodes. A one-way road runs from {@code from} to {@code to}. */
public record Road(String from, String to, Polyline shape, boolean oneWay) {
  static Road straight(String from, Vec2 start, String to, Vec2 end, boolean oneWay) {
    return new Road(from, to, new Polyline(List.of(start, end)), oneWay);
  }

  static double lengthM(List<Road> roads) {
    return roads.stream().mapToDouble(road -> road.shape.lengthM()).sum();
  }

  Road reversed() {
    return new Road(to, from, shape.reversed(), oneWay);
  }

  Road twoWay() {
    return new Road(from, to, shape, false);
  }
}
