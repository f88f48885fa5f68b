package org.lomoro.geo;

import java.util.Optional;

/**
 * A rectangle with sides that run east and north, given by its south-west and north-east corners.
 */
public record Box(Vec2 low, Vec2 high) {
  public static Box about(Vec2 centre, Vec2 halfSize) {
    return new Box(centre.minus(halfSize), centre.plus(halfSize));
  }

  /** The least box that holds these points, of which there must be one or more. */
  public static Box round(Iterable<Vec2> points) {
    double west = Double.POSITIVE_INFINITY;
    double south = Double.POSITIVE_INFINITY;
    double east = Double.NEGATIVE_INFINITY;
    double north = Double.NEGATIVE_INFINITY;
    for (Vec2 point : points) {
      west = Math.min(west, point.x());
      south = Math.min(south, point.y());
      east = Math.max(east, point.x());
      north = Math.max(north, point.y());
    }
    return new Box(new Vec2(west, south), new Vec2(east, north));
  }

  public Vec2 centre() {
    return low.lerp(high, 0.5);
  }

  /** The width (x) and the height (y). */
  public Vec2 size() {
    return high.minus(low);
  }

  /** The distance from a point to the corner that is farthest from it. */
  public double farthestM(Vec2 point) {
    return new Vec2(
            Math.max(Math.abs(point.x() - low.x()), Math.abs(point.x() - high.x())),
            Math.max(Math.abs(point.y() - low.y()), Math.abs(point.y() - high.y())))
        .norm();
  }

  public Box grownBy(double marginM) {
    Vec2 margin = new Vec2(marginM, marginM);
    return new Box(low.minus(margin), high.plus(margin));
  }

  /** Whether all of another box lies in this one. */
  public boolean holds(Box other) {
    return low.x() <= other.low.x()
        && low.y() <= other.low.y()
        && other.high.x() <= high.x()
        && other.high.y() <= high.y();
  }

  public boolean overlaps(Box other) {
    return low.x() < other.high.x()
        && other.low.x() < high.x()
        && low.y() < other.high.y()
        && other.low.y() < high.y();
  }

  /** The fractions of the way along a segment at which it enters and leaves this box. */
  public record Span(double enter, double leave) {}

  /** The part of a segment that lies inside, by Liang and Barsky's clipping; empty if none does. */
  public Optional<Span> clip(Vec2 from, Vec2 to) {
    Vec2 step = to.minus(from);
    double[] outwards = {-step.x(), step.x(), -step.y(), step.y()};
    double[] room = {
      from.x() - low.x(), high.x() - from.x(), from.y() - low.y(), high.y() - from.y()
    };
    double enter = 0;
    double leave = 1;
    for (int side = 0; side < room.length; side++) {
      if (outwards[side] < 0) {
        enter = Math.max(enter, room[side] / outwards[side]);
      } else if (outwards[side] > 0) {
        leave = Math.min(leave, room[side] / outwards[side]);
      } else if (room[side] < 0) {
        return Optional.empty();
      }
    }
    return enter < leave ? Optional.of(new Span(enter, leave)) : Optional.empty();
  }
}
