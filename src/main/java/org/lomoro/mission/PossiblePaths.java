package org.lomoro.mission;

import java.util.List;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;

/**
 * The ways that one target may go, each with its chance, as positions at even steps of time. There
 * are few enough for a set of them to be the bits of a {@code long}. Immutable.
 */
@Internal
public final class PossiblePaths {
  public static final int MOST = Long.SIZE;

  private final double startS;
  private final double stepS;
  private final int steps;
  private final double[] chances;

  /** Step by step, the x and y of every path, side by side: a replan reads millions of them. */
  private final double[] places;

  /** Step by step, the west, south, east and north edges of all the paths. */
  private final double[] edges;

  private final double topMps;
  private final double[] emergesS;

  /** Takes paths of which nothing is known beyond their last step. */
  public PossiblePaths(double startS, double stepS, double[] chances, List<Vec2[]> paths) {
    this(startS, stepS, chances, paths, new double[chances.length]);
  }

  /**
   * Takes the paths.
   *
   * @param paths for each chance, its place at {@code startS} and after each step; at least one
   *     step
   * @param emergesS see {@link #emergesS}
   */
  public PossiblePaths(
      double startS, double stepS, double[] chances, List<Vec2[]> paths, double[] emergesS) {
    if (chances.length != paths.size() || paths.isEmpty() || paths.size() > MOST) {
      throw new IllegalArgumentException(
          "there must be 1 to " + MOST + " paths, each with a chance");
    }
    this.startS = startS;
    this.stepS = stepS;
    this.chances = chances.clone();
    this.emergesS = emergesS.clone();
    steps = paths.get(0).length;
    places = new double[2 * steps * chances.length];
    edges = new double[4 * steps];
    double longestM = 0;
    for (int step = 0; step < steps; step++) {
      for (int path = 0; path < chances.length; path++) {
        Vec2 place = paths.get(path)[step];
        places[2 * (step * chances.length + path)] = place.x();
        places[2 * (step * chances.length + path) + 1] = place.y();
        widen(4 * step, place, path == 0);
        longestM = Math.max(longestM, place.distanceTo(paths.get(path)[Math.max(0, step - 1)]));
      }
    }
    topMps = longestM / stepS;
  }

  private void widen(int at, Vec2 place, boolean first) {
    edges[at] = first ? place.x() : Math.min(edges[at], place.x());
    edges[at + 1] = first ? place.y() : Math.min(edges[at + 1], place.y());
    edges[at + 2] = first ? place.x() : Math.max(edges[at + 2], place.x());
    edges[at + 3] = first ? place.y() : Math.max(edges[at + 3], place.y());
  }

  public double startS() {
    return startS;
  }

  public int count() {
    return chances.length;
  }

  /** The set of all the paths. */
  public long all() {
    return -1L >>> (MOST - chances.length);
  }

  /** The speed that no path exceeds. */
  public double topMps() {
    return topMps;
  }

  public double chance(int path) {
    return chances[path];
  }

  /** The chance that the target takes one of a set of paths. */
  public double chanceOf(long set) {
    double sum = 0;
    for (long rest = set; rest != 0; rest &= rest - 1) {
      sum += chances[Long.numberOfTrailingZeros(rest)];
    }
    return sum;
  }

  /** For a path that is hidden at its last step: when it is next in view, which may be never. */
  public double emergesS(int path) {
    return emergesS[path];
  }

  public int steps() {
    return steps;
  }

  /** The step that is nearest to a time. */
  public int stepAt(double timeS) {
    return Math.max(0, Math.min(steps - 1, (int) ((timeS - startS) / stepS + 0.5)));
  }

  public double timeS(int step) {
    return startS + step * stepS;
  }

  public double x(int step, int path) {
    return places[2 * (step * chances.length + path)];
  }

  public double y(int step, int path) {
    return places[2 * (step * chances.length + path) + 1];
  }

  /** The step that begins the interval in which a time lies, or else the nearest interval. */
  public int stepBefore(double timeS) {
    int step = (int) ((timeS - startS) / stepS);
    return Math.max(0, Math.min(steps - 2, step));
  }

  /** How far a time is through the interval after a step, from 0 to 1. */
  public double shareAfter(int step, double timeS) {
    double share = (timeS - timeS(step)) / stepS;
    return share < 0 ? 0 : share > 1 ? 1 : share;
  }

  public double x(int step, double share, int path) {
    return x(step, path) + share * (x(step + 1, path) - x(step, path));
  }

  public double y(int step, double share, int path) {
    return y(step, path) + share * (y(step + 1, path) - y(step, path));
  }

  /** Where a path is at any time. It rests before its first step and after its last. */
  public Vec2 at(double timeS, int path) {
    int step = stepBefore(timeS);
    double share = shareAfter(step, timeS);
    return new Vec2(x(step, share, path), y(step, share, path));
  }

  /** The mean place of a set of paths, which must not be empty. */
  public Vec2 meanAt(double timeS, long set) {
    int step = stepBefore(timeS);
    double share = shareAfter(step, timeS);
    double x = 0;
    double y = 0;
    for (long rest = set; rest != 0; rest &= rest - 1) {
      int path = Long.numberOfTrailingZeros(rest);
      x += chances[path] * x(step, share, path);
      y += chances[path] * y(step, share, path);
    }
    return new Vec2(x, y).times(1 / chanceOf(set));
  }

  /** How far the farthest of a set of paths is from a place. */
  public double farthestM(double timeS, long set, Vec2 place) {
    int step = stepBefore(timeS);
    double share = shareAfter(step, timeS);
    double mostM2 = 0;
    for (long rest = set; rest != 0; rest &= rest - 1) {
      int path = Long.numberOfTrailingZeros(rest);
      double x = x(step, share, path) - place.x();
      double y = y(step, share, path) - place.y();
      mostM2 = x * x + y * y > mostM2 ? x * x + y * y : mostM2;
    }
    return Math.sqrt(mostM2);
  }

  /** The middle of the box that holds every path at a step. */
  public Vec2 middle(int step) {
    return new Vec2(
        (edges[4 * step] + edges[4 * step + 2]) / 2,
        (edges[4 * step + 1] + edges[4 * step + 3]) / 2);
  }

  /** How far that box reaches from its middle in a unit direction. */
  public double extentM(int step, double towardsX, double towardsY) {
    return (Math.abs(towardsX) * (edges[4 * step + 2] - edges[4 * step])
            + Math.abs(towardsY) * (edges[4 * step + 3] - edges[4 * step + 1]))
        / 2;
  }
}
