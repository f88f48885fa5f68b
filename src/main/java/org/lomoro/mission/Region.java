package org.lomoro.mission;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;

/**
 * A JTS area flattened for the planner's inner loop: its queries allocate nothing, and skip each
 * ring and each run of edges whose bounding box they miss.
 */
final class Region {
  private static final int EDGES_PER_RUN = 8;

  private final Ring[] rings;

  Region(Geometry area) {
    List<Ring> found = new ArrayList<>();
    for (Object part : PolygonExtracter.getPolygons(area.norm())) {
      Polygon polygon = (Polygon) part;
      found.add(Ring.of(polygon.getExteriorRing().getCoordinates()));
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        found.add(Ring.of(polygon.getInteriorRingN(i).getCoordinates()));
      }
    }
    rings = found.toArray(Ring[]::new);
  }

  /** Each closed boundary, its first point repeated at the end, with the area on its right. */
  List<List<Vec2>> boundaries() {
    return Arrays.stream(rings).map(ring -> List.of(ring.points)).toList();
  }

  boolean contains(Vec2 point) {
    boolean inside = false;
    for (Ring ring : rings) {
      inside ^= ring.box.meets(point, point) && ring.encloses(point);
    }
    return inside;
  }

  /** Whether the segment crosses a boundary. */
  boolean cuts(Vec2 from, Vec2 to) {
    for (Ring ring : rings) {
      if (ring.box.meets(from, to) && ring.cuts(from, to)) {
        return true;
      }
    }
    return false;
  }

  boolean covers(Vec2 from, Vec2 to) {
    return !cuts(from, to) && contains(from);
  }

  Vec2 nearestOnBoundary(Vec2 point) {
    return nearestWithin(point, Double.POSITIVE_INFINITY).orElse(point);
  }

  /** The nearest point of a boundary, if one is within this distance. */
  Optional<Vec2> nearestWithin(Vec2 point, double mostM) {
    double least = mostM * mostM;
    double bestX = Double.NaN;
    double bestY = Double.NaN;
    for (Ring ring : rings) {
      if (ring.box.squaredDistance(point) >= least) {
        continue;
      }
      for (int run = 0; run < ring.runs.length; run++) {
        if (ring.runs[run].squaredDistance(point) >= least) {
          continue;
        }
        for (int i = run * EDGES_PER_RUN; i < ring.endOfRun(run); i++) {
          Vec2 a = ring.points[i];
          double dx = ring.points[i + 1].x() - a.x();
          double dy = ring.points[i + 1].y() - a.y();
          double along =
              ((point.x() - a.x()) * dx + (point.y() - a.y()) * dy) / (dx * dx + dy * dy);
          double x = a.x() + dx * Math.max(0, Math.min(1, along));
          double y = a.y() + dy * Math.max(0, Math.min(1, along));
          double squared = (x - point.x()) * (x - point.x()) + (y - point.y()) * (y - point.y());
          if (squared < least) {
            least = squared;
            bestX = x;
            bestY = y;
          }
        }
      }
    }
    return Double.isNaN(bestX) ? Optional.empty() : Optional.of(new Vec2(bestX, bestY));
  }

  /** Positive if {@code point} lies left of the line from {@code a} to {@code b}. */
  static double side(Vec2 a, Vec2 b, Vec2 point) {
    return (b.x() - a.x()) * (point.y() - a.y()) - (b.y() - a.y()) * (point.x() - a.x());
  }

  private record Ring(Vec2[] points, Extent box, Extent[] runs) {
    static Ring of(Coordinate[] corners) {
      Vec2[] points = Arrays.stream(corners).map(c -> new Vec2(c.x, c.y)).toArray(Vec2[]::new);
      int edges = points.length - 1;
      Extent[] runs = new Extent[(edges + EDGES_PER_RUN - 1) / EDGES_PER_RUN];
      for (int run = 0; run < runs.length; run++) {
        runs[run] =
            Extent.of(points, run * EDGES_PER_RUN, Math.min(edges, (run + 1) * EDGES_PER_RUN));
      }
      return new Ring(points, Extent.of(points, 0, edges), runs);
    }

    int endOfRun(int run) {
      return Math.min(points.length - 1, (run + 1) * EDGES_PER_RUN);
    }

    boolean encloses(Vec2 point) {
      boolean inside = false;
      for (int run = 0; run < runs.length; run++) {
        if (point.y() < runs[run].south || point.y() > runs[run].north) {
          continue;
        }
        for (int i = run * EDGES_PER_RUN; i < endOfRun(run); i++) {
          boolean endsAbove = points[i + 1].y() > point.y();
          inside ^=
              points[i].y() > point.y() != endsAbove
                  && side(points[i], points[i + 1], point) > 0 == endsAbove;
        }
      }
      return inside;
    }

    boolean cuts(Vec2 from, Vec2 to) {
      for (int run = 0; run < runs.length; run++) {
        if (!runs[run].meets(from, to)) {
          continue;
        }
        for (int i = run * EDGES_PER_RUN; i < endOfRun(run); i++) {
          Vec2 a = points[i];
          Vec2 b = points[i + 1];
          if (side(from, to, a) > 0 != side(from, to, b) > 0
              && side(a, b, from) > 0 != side(a, b, to) > 0) {
            return true;
          }
        }
      }
      return false;
    }
  }

  private record Extent(double west, double south, double east, double north) {
    static Extent of(Vec2[] points, int first, int last) {
      Box box = Box.round(Arrays.asList(points).subList(first, last + 1));
      return new Extent(box.low().x(), box.low().y(), box.high().x(), box.high().y());
    }

    /** Whether it overlaps the bounding box of a segment. */
    boolean meets(Vec2 a, Vec2 b) {
      return (a.x() >= west || b.x() >= west)
          && (a.x() <= east || b.x() <= east)
          && (a.y() >= south || b.y() >= south)
          && (a.y() <= north || b.y() <= north);
    }

    double squaredDistance(Vec2 point) {
      double dx = Math.max(0, Math.max(west - point.x(), point.x() - east));
      double dy = Math.max(0, Math.max(south - point.y(), point.y() - north));
      return dx * dx + dy * dy;
    }
  }
}
