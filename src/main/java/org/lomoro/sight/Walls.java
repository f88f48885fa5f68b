package org.lomoro.sight;

import java.util.List;
import org.lomoro.geo.Vec2;
import org.lomoro.terrain.Structure;

/** Where a line on the map meets a building's walls, those of its courtyards too. */
final class Walls {
  private Walls() {}

  /** The least multiple of {@code way} that leads from a place to a wall; infinite if none does. */
  static double firstMet(Structure building, Vec2 from, Vec2 way) {
    double least = firstMet(building.outline(), from, way);
    for (List<Vec2> hole : building.holes()) {
      least = Math.min(least, firstMet(hole, from, way));
    }
    return least;
  }

  private static double firstMet(List<Vec2> ring, Vec2 from, Vec2 way) {
    double least = Double.POSITIVE_INFINITY;
    Vec2 before = ring.get(ring.size() - 1);
    double beforeLeft = leftOf(from, way, before);
    for (int i = 0; i < ring.size(); i++) {
      Vec2 corner = ring.get(i);
      double left = leftOf(from, way, corner);
      if (left > 0 != beforeLeft > 0) {
        Vec2 met = before.lerp(corner, beforeLeft / (beforeLeft - left));
        double multiple = met.minus(from).dot(way) / way.dot(way);
        least = multiple >= 0 ? Math.min(least, multiple) : least;
      }
      before = corner;
      beforeLeft = left;
    }
    return least;
  }

  private static double leftOf(Vec2 from, Vec2 way, Vec2 corner) {
    return way.x() * (corner.y() - from.y()) - way.y() * (corner.x() - from.x());
  }
}
