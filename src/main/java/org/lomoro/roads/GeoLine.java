package org.lomoro.roads;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;

/**
 * A line on the Earth, packed so that a city's fit in memory.
 *
 * @param places each a latitude and a longitude in units of 1e-7 degrees, as OpenStreetMap has them
 * @param nodes each point's OpenStreetMap id; empty if points are told apart by their place alone
 */
record GeoLine(Traits traits, long[] places, long[] nodes) {
  /** The most points of all a map's lines. */
  static final int MOST_POINTS = 5_000_000;

  static final int MOST_LINES = 1_000_000;

  static final long[] NO_NODES = {};

  private static final double UNITS_PER_DEGREE = 1e7;
  private static final int ANTIMERIDIAN = (int) (180 * UNITS_PER_DEGREE);

  static long pack(GeoPoint point) {
    return Math.round(point.latDeg() * UNITS_PER_DEGREE) << 32
        | Math.round(point.lonDeg() * UNITS_PER_DEGREE) & 0xFFFFFFFFL;
  }

  static void checkCounts(String source, int lines, long points) {
    if (lines > MOST_LINES || points > MOST_POINTS) {
      String limit =
          lines > MOST_LINES ? MOST_LINES + " roads" : MOST_POINTS + " points on its roads";
      throw new InputException(
          "%s has more than %s, which is the limit. Cut out your area first, for example with 'osmium extract' or QGIS."
              .formatted(source, limit));
    }
  }

  static GeoPoint unpack(long place) {
    return new GeoPoint((place >> 32) / UNITS_PER_DEGREE, (int) place / UNITS_PER_DEGREE);
  }

  GeoPoint point(int index) {
    return unpack(places[index]);
  }

  /** The same for a line and its reverse, and all but never for two others. */
  long fingerprint() {
    long sum = traits.kinds().hashCode();
    for (long place : places) {
      sum += new SplittableRandom(place).nextLong();
    }
    return sum;
  }

  /** The length along great circles. */
  double lengthM() {
    return IntStream.range(1, places.length)
        .mapToDouble(i -> point(i - 1).distanceM(point(i)))
        .sum();
  }

  /** This line in a frame, running the way that its traffic does. */
  RoadMap.Line in(LocalFrame frame, Flyovers flyovers) {
    List<Vec2> points = new ArrayList<>(places.length);
    for (int i = 0; i < places.length; i++) {
      points.add(frame.toLocal(point(along(i))));
    }
    return new RoadMap.Line(
        points, i -> node(along(i), flyovers), traits.direction() != 0, traits.grade());
  }

  private int along(int index) {
    return traits.direction() < 0 ? places.length - 1 - index : index;
  }

  private String node(int index, Flyovers flyovers) {
    long place = places[index];
    // Maps cut a road at the antimeridian, and give it an end at 180 degrees east and one west.
    if (Math.abs((int) place) == ANTIMERIDIAN) {
      return "p" + (place >> 32) + "_" + ANTIMERIDIAN;
    }
    return nodes.length > 0
        ? "n" + nodes[index]
        : "p" + (place >> 32) + "_" + (int) place + flyovers.suffix(this, place);
  }
}
