package org.lomoro.mission;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;

/**
 * Positions over time, joined by straight lines. It rests before its first time and after its last.
 */
public final class Trajectory {
  private final double[] timesS;
  private final List<Vec2> points;

  /** The points again, side by side in memory: a replan asks for millions of positions. */
  private final double[] xs;

  private final double[] ys;

  /** Takes one point for each time; times never decrease. */
  public Trajectory(double[] timesS, List<Vec2> points) {
    if (timesS.length == 0 || timesS.length != points.size()) {
      throw new IllegalArgumentException(
          "a trajectory needs one point for each time, and at least one");
    }
    for (int i = 0; i < timesS.length; i++) {
      if (!Double.isFinite(timesS[i])
          || !points.get(i).isFinite()
          || i > 0 && timesS[i] < timesS[i - 1]) {
        throw new IllegalArgumentException(
            "trajectory point " + i + " is not finite or goes back in time");
      }
    }
    this.timesS = timesS.clone();
    this.points = List.copyOf(points);
    xs = new double[timesS.length];
    ys = new double[timesS.length];
    for (int i = 0; i < xs.length; i++) {
      xs[i] = this.points.get(i).x();
      ys[i] = this.points.get(i).y();
    }
  }

  public static Trajectory resting(double timeS, Vec2 point) {
    return new Trajectory(new double[] {timeS}, List.of(point));
  }

  public List<Vec2> points() {
    return points;
  }

  public double timeS(int index) {
    return timesS[index];
  }

  /** The time of each point. */
  @Internal
  public DoubleStream timesS() {
    return Arrays.stream(timesS);
  }

  public double startS() {
    return timesS[0];
  }

  public double endS() {
    return timesS[timesS.length - 1];
  }

  public Vec2 at(double timeS) {
    boolean ended = timeS >= endS();
    boolean resting = ended || timeS <= startS();
    int i = ended ? xs.length - 1 : resting ? 0 : spanAt(timesS, timeS);
    int next = resting ? i : i + 1;
    double share = resting ? 0 : (timeS - timesS[i]) / (timesS[next] - timesS[i]);
    // With one way out, the compiler need not allocate the result.
    return new Vec2(xs[i] + (xs[next] - xs[i]) * share, ys[i] + (ys[next] - ys[i]) * share);
  }

  public Vec2 velocityAt(double timeS) {
    if (timeS < startS() || timeS >= endS()) {
      return Vec2.ZERO;
    }
    int i = spanAt(timesS, timeS);
    return points.get(i + 1).minus(points.get(i)).times(1 / (timesS[i + 1] - timesS[i]));
  }

  /** The part from one time to another, with a point at each. */
  public Trajectory between(double fromS, double toS) {
    DoubleStream.Builder kept = DoubleStream.builder().add(fromS);
    timesS().filter(t -> t > fromS && t < toS).forEach(kept);
    double[] times = kept.add(toS).build().toArray();
    return new Trajectory(times, Arrays.stream(times).mapToObj(this::at).toList());
  }

  /** The last index of a sorted array, but for its end, whose value is at most this one. */
  static int spanAt(double[] sorted, double value) {
    int low = 0;
    int high = sorted.length - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] <= value) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Trajectory that
        && Arrays.equals(timesS, that.timesS)
        && points.equals(that.points);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(timesS) + points.hashCode();
  }

  @Override
  public String toString() {
    return Arrays.toString(timesS) + points;
  }
}
