package org.lomoro.ros.convert;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.ros.msg.GeometryMsgs.Point;
import org.lomoro.terrain.Landscape;
import org.lomoro.terrain.Structure;

/** The points of markers' lines, laid over a landscape. On level ground a line gains no point. */
record GroundLines(Landscape landscape) {
  /** A straight line over terrain bends this often, up to a limit for a very long one. */
  private static final double PIECE_M = 20;

  private static final int MOST_PIECES = 60;
  private static final int GRID_LINES = 30;

  /** With the tallest buildings first, their lines stop at about 2 MB of a message. */
  private static final int MOST_BUILDING_POINTS = 80_000;

  Vec3 at(Vec2 place) {
    return place.atHeight(landscape.groundZ(place));
  }

  /** Carries a line strip on to a place, at a height above the ground. */
  void extend(List<Point> strip, Vec2 to, double heightM) {
    Vec2 from = strip.isEmpty() ? to : strip.get(strip.size() - 1).vec3().xy();
    double pieces = landscape.hasTerrain() ? Math.ceil(from.distanceTo(to) / PIECE_M) : 1;
    int count = (int) Math.max(1, Math.min(MOST_PIECES, pieces));
    for (int i = 1; i <= count; i++) {
      Vec2 place = i == count ? to : from.lerp(to, (double) i / count);
      strip.add(Point.of(place.atHeight(landscape.groundZ(place) + heightM)));
    }
  }

  /** A path on the ground, for a line strip. */
  List<Point> strip(List<Vec2> path) {
    List<Point> strip = new ArrayList<>();
    path.forEach(place -> extend(strip, place, 0));
    return strip;
  }

  /** A path on the ground, for a line list. */
  List<Point> pieces(List<Vec2> path) {
    List<Point> strip = strip(path);
    List<Point> ends = new ArrayList<>();
    for (int i = 1; i < strip.size(); i++) {
      ends.addAll(strip.subList(i - 1, i + 1));
    }
    return ends;
  }

  /** The same for straight pieces, given by their two ends each. */
  List<Point> pairs(List<Vec2> ends) {
    List<Point> laid = new ArrayList<>();
    for (int i = 1; i < ends.size(); i += 2) {
      laid.addAll(pieces(ends.subList(i - 1, i + 1)));
    }
    return laid;
  }

  /** A net over the terrain, for a line list; empty if there is none. */
  List<Point> grid() {
    List<Vec2> ends = new ArrayList<>();
    for (Box area : landscape.extent().stream().toList()) {
      for (int i = 0; i <= GRID_LINES; i++) {
        Vec2 cross = area.low().lerp(area.high(), (double) i / GRID_LINES);
        ends.add(new Vec2(cross.x(), area.low().y()));
        ends.add(new Vec2(cross.x(), area.high().y()));
        ends.add(new Vec2(area.low().x(), cross.y()));
        ends.add(new Vec2(area.high().x(), cross.y()));
      }
    }
    return pairs(ends);
  }

  /** The edges of the buildings' roofs, and their upright corners, for a line list. */
  List<Point> buildings() {
    List<Point> ends = new ArrayList<>();
    for (Structure building :
        landscape.structures().stream()
            .sorted(Comparator.comparingDouble(Structure::heightM).reversed())
            .toList()) {
      List<Vec2> corners = building.outline();
      for (int i = 0; i < corners.size() && ends.size() < MOST_BUILDING_POINTS; i++) {
        Point eave = Point.of(corners.get(i).atHeight(building.topZ()));
        Point next = Point.of(corners.get((i + 1) % corners.size()).atHeight(building.topZ()));
        ends.addAll(List.of(Point.of(at(corners.get(i))), eave, eave, next));
      }
    }
    return ends;
  }
}
