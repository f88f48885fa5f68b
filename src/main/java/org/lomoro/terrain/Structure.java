package org.lomoro.terrain;

import java.util.List;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;

/**
 * A building as it stands on the ground: a prism with upright walls and a flat roof.
 *
 * @param name what to call it in a message, such as "building 42"
 * @param outline the corners of its footprint, without the first again at the end
 * @param holes its courtyards
 * @param stated whether the map gives its height or its storeys, and no default was needed
 * @param baseZ the lowest ground under it
 * @param topZ its roof: its height above the highest ground under it, which is the safe side
 */
@Internal
public record Structure(
    String name,
    List<Vec2> outline,
    List<List<Vec2>> holes,
    double heightM,
    boolean stated,
    double baseZ,
    double topZ) {
  public Structure {
    outline = List.copyOf(outline);
    holes = holes.stream().map(List::copyOf).toList();
  }

  public Box bounds() {
    return Box.round(outline);
  }

  /** Whether a place is under its roof. */
  public boolean covers(Vec2 place) {
    return encloses(outline, place) && holes.stream().noneMatch(hole -> encloses(hole, place));
  }

  /** How far a place is from its footprint; 0 under its roof. */
  public double distanceM(Vec2 place) {
    if (covers(place)) {
      return 0;
    }
    double leastM = distanceM(outline, place);
    for (List<Vec2> hole : holes) {
      leastM = Math.min(leastM, distanceM(hole, place));
    }
    return leastM;
  }

  /** How far a point is from its walls and its roof; 0 inside. */
  public double distanceM(Vec3 point) {
    return Math.hypot(distanceM(point.xy()), Math.max(0, point.z() - topZ));
  }

  static boolean encloses(List<Vec2> ring, Vec2 place) {
    boolean inside = false;
    Vec2 from = ring.get(ring.size() - 1);
    for (Vec2 to : ring) {
      if (from.y() > place.y() != to.y() > place.y()
          && place.x() < from.lerp(to, (place.y() - from.y()) / (to.y() - from.y())).x()) {
        inside = !inside;
      }
      from = to;
    }
    return inside;
  }

  private static double distanceM(List<Vec2> ring, Vec2 place) {
    double leastM = Double.POSITIVE_INFINITY;
    Vec2 from = ring.get(ring.size() - 1);
    for (Vec2 to : ring) {
      Vec2 wall = to.minus(from);
      double along = from.equals(to) ? 0 : place.minus(from).dot(wall) / wall.dot(wall);
      leastM = Math.min(leastM, place.distanceTo(from.lerp(to, Math.max(0, Math.min(1, along)))));
      from = to;
    }
    return leastM;
  }
}
