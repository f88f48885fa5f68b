package org.lomoro.tracking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.lomoro.geo.Vec2;

/** Finds the items near a point, in a fixed order. */
final class PointGrid<T> {
  private final double sideM;
  private final Map<Long, List<T>> squares = new HashMap<>();

  PointGrid(double sideM) {
    this.sideM = sideM;
  }

  /** The square of this side in which a point lies. */
  static long key(Vec2 point, double sideM) {
    return key((long) Math.floor(point.x() / sideM), (long) Math.floor(point.y() / sideM));
  }

  private static long key(long column, long row) {
    return column * 1_000_000_007L + row;
  }

  void add(Vec2 point, T item) {
    squares.computeIfAbsent(key(point, sideM), key -> new ArrayList<>()).add(item);
  }

  /** Visits every item within the radius, and some beyond it. */
  void near(Vec2 point, double radiusM, Consumer<T> visitor) {
    long east = (long) Math.floor((point.x() + radiusM) / sideM);
    long north = (long) Math.floor((point.y() + radiusM) / sideM);
    for (long x = (long) Math.floor((point.x() - radiusM) / sideM); x <= east; x++) {
      for (long y = (long) Math.floor((point.y() - radiusM) / sideM); y <= north; y++) {
        squares.getOrDefault(key(x, y), List.of()).forEach(visitor);
      }
    }
  }
}
