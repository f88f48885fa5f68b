package org.lomoro.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.lomoro.input.Internal;

/** A path of straight segments, addressed by the distance along it. */
public final class Polyline {
  private final List<Vec2> points;
  private final double[] offsetsM;

  public Polyline(List<Vec2> points) {
    if (points.isEmpty()) {
      throw new IllegalArgumentException("a polyline needs at least one point");
    }
    this.points = List.copyOf(points);
    offsetsM = new double[points.size()];
    for (int i = 1; i < offsetsM.length; i++) {
      offsetsM[i] = offsetsM[i - 1] + this.points.get(i - 1).distanceTo(this.points.get(i));
    }
  }

  public List<Vec2> points() {
    return points;
  }

  public Vec2 start() {
    return points.get(0);
  }

  public Vec2 end() {
    return points.get(points.size() - 1);
  }

  public double lengthM() {
    return offsetsM[offsetsM.length - 1];
  }

  /** The distance along the path of the point with this index. */
  public double offsetM(int index) {
    return offsetsM[index];
  }

  /** The position at a distance along the path; past either end, that end. */
  public Vec2 at(double offsetM) {
    if (offsetM >= lengthM()) {
      return end();
    }
    if (offsetM <= 0) {
      return start();
    }
    int i = segmentAt(offsetM);
    return points
        .get(i)
        .lerp(points.get(i + 1), (offsetM - offsetsM[i]) / (offsetsM[i + 1] - offsetsM[i]));
  }

  /** The unit direction of travel at a distance along the path; zero for a single point. */
  public Vec2 directionAt(double offsetM) {
    if (points.size() == 1) {
      return Vec2.ZERO;
    }
    int i = segmentAt(offsetM);
    return points.get(i + 1).minus(points.get(i)).unit();
  }

  /** The distance along the path at which it comes closest to {@code point}. */
  public double project(Vec2 point) {
    double best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i + 1 < points.size(); i++) {
      Vec2 from = points.get(i);
      Vec2 direction = points.get(i + 1).minus(from).unit();
      double along =
          Math.max(0, Math.min(offsetsM[i + 1] - offsetsM[i], point.minus(from).dot(direction)));
      double distance = from.plus(direction.times(along)).distanceTo(point);
      if (distance < least) {
        least = distance;
        best = offsetsM[i] + along;
      }
    }
    return best;
  }

  /** How far a point is from the path. */
  @Internal
  public double distanceM(Vec2 point) {
    return at(project(point)).distanceTo(point);
  }

  public Polyline reversed() {
    List<Vec2> backwards = new ArrayList<>(points);
    Collections.reverse(backwards);
    return new Polyline(backwards);
  }

  private int segmentAt(double offsetM) {
    int found = Arrays.binarySearch(offsetsM, offsetM);
    return Math.max(0, Math.min(points.size() - 2, found >= 0 ? found : -found - 2));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Polyline line && points.equals(line.points);
  }

  @Override
  public int hashCode() {
    return points.hashCode();
  }

  @Override
  public String toString() {
    return points.toString();
  }
}
