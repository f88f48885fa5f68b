package org.lomoro.geo;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.lomoro.input.Internal;

/** Places on the map, as the JTS geometry library takes them. */
@Internal
public final class Jts {
  private Jts() {}

  public static Coordinate point(Vec2 place) {
    return new Coordinate(place.x(), place.y());
  }

  public static Coordinate[] points(List<Vec2> places) {
    return places.stream().map(Jts::point).toArray(Coordinate[]::new);
  }

  /** A polygon's corners, with the first again at the end. */
  public static Coordinate[] ring(List<Vec2> corners) {
    return points(Stream.concat(corners.stream(), corners.stream().limit(1)).toList());
  }
}
