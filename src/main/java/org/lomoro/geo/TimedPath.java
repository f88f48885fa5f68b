package org.lomoro.geo;

import java.util.Arrays;
import java.util.List;

/** Places at rising times, joined by straight lines at steady speeds. Immutable. */
public final class TimedPath {
  private final double[] timesS;
  private final List<Vec2> points;

  public TimedPath(double[] timesS, List<Vec2> points) {
    if (points.isEmpty() || timesS.length != points.size()) {
      throw new IllegalArgumentException("a timed path needs points, and one time for each");
    }
    for (int i = 1; i < timesS.length; i++) {
      if (!(timesS[i] > timesS[i - 1])) {
        throw new IllegalArgumentException("the times of a path must rise, unlike time " + i);
      }
    }
    this.timesS = timesS.clone();
    this.points = List.copyOf(points);
  }

  public List<Vec2> points() {
    return points;
  }

  /** The time of the point with this index. */
  public double timeS(int index) {
    return timesS[index];
  }

  public double endS() {
    return timesS[timesS.length - 1];
  }

  /** The place at a time; past either end, that end. */
  public Vec2 at(double timeS) {
    int found = Arrays.binarySearch(timesS, timeS);
    if (found >= 0) {
      return points.get(found);
    }
    int next = -found - 1;
    if (next == 0 || next == timesS.length) {
      return points.get(Math.max(0, next - 1));
    }
    double share = (timeS - timesS[next - 1]) / (timesS[next] - timesS[next - 1]);
    return points.get(next - 1).lerp(points.get(next), share);
  }

  /** The speed from the point with this index to the next. */
  public double speedMps(int index) {
    return points.get(index).distanceTo(points.get(index + 1))
        / (timesS[index + 1] - timesS[index]);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof TimedPath path
        && Arrays.equals(timesS, path.timesS)
        && points.equals(path.points);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(timesS) + points.hashCode();
  }

  @Override
  public String toString() {
    return points.size() + " points over " + (endS() - timesS[0]) + " s";
  }
}
