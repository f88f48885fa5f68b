package org.lomoro.mission;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.lomoro.geo.Vec2;

/**
 * Shortest routes within a region, on its reduced visibility graph: routes bend only at corners
 * that jut into the region, and touch them as tangents. Safe to share between threads.
 */
final class RouteGraph {
  private static final double TOUCH_M = 0.02;

  private final Region passable;
  private final Corner[] corners;
  private final int[][] neighbours;
  private final AtomicReferenceArray<Tree> trees;

  /** Takes the legal region, and the same grown by a hair so that routes may run along its edge. */
  RouteGraph(Region legal, Region passable) {
    this.passable = passable;
    List<Corner> found = new ArrayList<>();
    for (List<Vec2> ring : legal.boundaries()) {
      for (int i = 0; i + 1 < ring.size(); i++) {
        Vec2 before = ring.get(i == 0 ? ring.size() - 2 : i - 1);
        Vec2 at = ring.get(i);
        if (Region.side(before, at, ring.get(i + 1)) > 0) {
          found.add(new Corner(at, at.minus(before).unit(), ring.get(i + 1).minus(at).unit()));
        }
      }
    }
    corners = found.toArray(Corner[]::new);
    neighbours = new int[corners.length][];
    Arrays.setAll(
        neighbours, i -> IntStream.range(0, corners.length).filter(j -> joined(i, j)).toArray());
    trees = new AtomicReferenceArray<>(corners.length);
  }

  /** The points of the shortest route between two legal points that cannot see each other. */
  List<Vec2> around(Vec2 from, Vec2 to) {
    Touches exits = new Touches(from, to);
    Touches entries = new Touches(to, from);
    double bestM = Double.POSITIVE_INFINITY;
    int first = -1;
    int last = -1;
    for (int i = 0; exits.boundM(i) < bestM; i++) {
      if (!exits.visible(i)) {
        continue;
      }
      double[] betweenM = tree(exits.corner(i)).distancesM;
      for (int j = 0; entries.boundM(j) < bestM; j++) {
        double lengthM = exits.distanceM(i) + betweenM[entries.corner(j)] + entries.distanceM(j);
        if (lengthM < bestM && entries.visible(j)) {
          bestM = lengthM;
          first = exits.corner(i);
          last = entries.corner(j);
        }
      }
    }
    if (first < 0) {
      throw new IllegalStateException("no legal route from " + from + " to " + to);
    }
    return points(from, tree(first), last, to);
  }

  private List<Vec2> points(Vec2 from, Tree tree, int last, Vec2 to) {
    List<Vec2> points = new ArrayList<>(6);
    points.add(to);
    for (int i = last; i >= 0; i = tree.parents[i]) {
      Vec2 at = corners[i].at;
      if (at.distanceTo(points.get(points.size() - 1)) > TOUCH_M && at.distanceTo(from) > TOUCH_M) {
        points.add(at);
      }
    }
    points.add(from);
    Collections.reverse(points);
    return points;
  }

  private boolean joined(int i, int j) {
    return i != j
        && corners[i].isTangentFrom(corners[j].at)
        && corners[j].isTangentFrom(corners[i].at)
        && !passable.cuts(corners[i].at, corners[j].at);
  }

  private Tree tree(int root) {
    Tree known = trees.get(root);
    if (known == null) {
      known = dijkstra(root);
      trees.set(root, known);
    }
    return known;
  }

  private Tree dijkstra(int root) {
    record Reached(int corner, double distanceM) {}
    Tree tree = new Tree(new double[corners.length], new int[corners.length]);
    Arrays.fill(tree.distancesM, Double.POSITIVE_INFINITY);
    tree.distancesM[root] = 0;
    tree.parents[root] = -1;
    Queue<Reached> open = new PriorityQueue<>(Comparator.comparingDouble(Reached::distanceM));
    for (Reached next = new Reached(root, 0); next != null; next = open.poll()) {
      if (next.distanceM > tree.distancesM[next.corner]) {
        continue;
      }
      for (int other : neighbours[next.corner]) {
        double distanceM = next.distanceM + corners[next.corner].at.distanceTo(corners[other].at);
        if (distanceM < tree.distancesM[other]) {
          tree.distancesM[other] = distanceM;
          tree.parents[other] = next.corner;
          open.add(new Reached(other, distanceM));
        }
      }
    }
    return tree;
  }

  private record Tree(double[] distancesM, int[] parents) {}

  private record Corner(Vec2 at, Vec2 in, Vec2 out) {
    /** Whether a line from the point grazes this corner, and does not run into it. */
    boolean isTangentFrom(Vec2 point) {
      double dx = point.x() - at.x();
      double dy = point.y() - at.y();
      double leftOfInM = in.x() * dy - in.y() * dx;
      double leftOfOutM = out.x() * dy - out.y() * dx;
      return !(leftOfInM > TOUCH_M && leftOfOutM > TOUCH_M
          || leftOfInM < -TOUCH_M && leftOfOutM < -TOUCH_M);
    }
  }

  /**
   * The corners tangent from one end of a route, ranked by the least length of a route through
   * them. Ranks and sight lines are worked out only when asked for, since few ever are.
   */
  private final class Touches {
    private final Vec2 end;
    private final int[] indices = new int[corners.length];
    private final double[] boundsM = new double[corners.length];
    private final byte[] sight = new byte[corners.length];
    private int count;
    private int ranked;

    Touches(Vec2 end, Vec2 otherEnd) {
      this.end = end;
      for (int i = 0; i < corners.length; i++) {
        if (corners[i].isTangentFrom(end)) {
          indices[count] = i;
          boundsM[count++] = corners[i].at.distanceTo(end) + corners[i].at.distanceTo(otherEnd);
        }
      }
    }

    /** Infinite past the last rank. Ask for this first, and in order. */
    double boundM(int rank) {
      if (rank >= count) {
        return Double.POSITIVE_INFINITY;
      }
      if (rank == ranked) {
        rankNext();
      }
      return boundsM[rank];
    }

    int corner(int rank) {
      return indices[rank];
    }

    double distanceM(int rank) {
      return corners[indices[rank]].at.distanceTo(end);
    }

    boolean visible(int rank) {
      if (sight[rank] == 0) {
        sight[rank] = (byte) (passable.cuts(end, corners[indices[rank]].at) ? -1 : 1);
      }
      return sight[rank] > 0;
    }

    private void rankNext() {
      int least = ranked;
      for (int i = ranked + 1; i < count; i++) {
        least = boundsM[i] < boundsM[least] ? i : least;
      }
      double boundM = boundsM[least];
      int index = indices[least];
      boundsM[least] = boundsM[ranked];
      indices[least] = indices[ranked];
      boundsM[ranked] = boundM;
      indices[ranked++] = index;
    }
  }
}
