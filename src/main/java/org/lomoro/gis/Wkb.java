package org.lomoro.gis;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Triangle;
import org.lomoro.input.Yaml;

/**
 * Decodes a geometry in ISO well-known binary. JTS's reader refuses the curved types, in which QGIS
 * and national mapping agencies save even straight roads and plain buildings.
 */
final class Wkb {
  private static final int POINT = 1;
  private static final int LINE_STRING = 2;
  private static final int POLYGON = 3;
  private static final int CIRCULAR_STRING = 8;
  private static final int COMPOUND_CURVE = 9;
  private static final int CURVE_POLYGON = 10;
  private static final int TRIANGLE = 17;

  /** The multiple kinds, the collection, and the polyhedral and triangulated surfaces. */
  private static final List<Integer> COLLECTIONS = List.of(4, 5, 6, 7, 11, 12, 15, 16);

  /** ISO adds this to a type for heights, twice this for measures, and three times for both. */
  private static final int TYPE_STEP = 1000;

  /** The bits with which PostGIS and older GDAL mark heights and measures. */
  private static final int EXTENDED_BITS = 0xC0000000;

  /** Chords of this angle lie within a thousandth of the radius from their arc. */
  private static final double CHORD_RAD = Math.toRadians(5);

  /** An arc that turns by less than this is straight, and its centre cannot be found. */
  private static final double STRAIGHT_RAD = 1e-6;

  private final ByteBuffer bytes;
  private int moreValues;
  private long positions;

  private Wkb(ByteBuffer bytes) {
    this.bytes = bytes;
  }

  static List<Shape> shapes(ByteBuffer bytes) throws IOException {
    List<Shape> shapes = new ArrayList<>();
    try {
      new Wkb(bytes).geometry(shapes, 0);
    } catch (BufferUnderflowException cut) {
      throw new IOException("a geometry ends too soon", cut);
    }
    if (bytes.hasRemaining()) {
      throw new IOException("a geometry is shorter than its bytes");
    }
    return shapes;
  }

  private void geometry(List<Shape> shapes, int depth) throws IOException {
    if (depth > Yaml.MOST_DEPTH) {
      throw new IOException("a geometry is nested more than " + Yaml.MOST_DEPTH + " deep");
    }
    int type = type();
    if (COLLECTIONS.contains(type)) {
      for (int left = count(); left > 0; left--) {
        geometry(shapes, depth + 1);
      }
    } else if (type == POLYGON || type == TRIANGLE || type == CURVE_POLYGON) {
      List<double[]> rings = new ArrayList<>();
      for (int left = count(); left > 0; left--) {
        rings.add(curve(type == CURVE_POLYGON ? type() : LINE_STRING));
      }
      shapes.addAll(Shape.of(Shape.Kind.POLYGON, rings, Double.NaN));
    } else if (type == POINT) {
      // An empty point is written as NaNs.
      double[] xy = positions(1);
      if (Arrays.stream(xy).allMatch(Double::isFinite)) {
        shapes.add(new Shape(Shape.Kind.POINT, List.of(xy), Double.NaN));
      }
    } else {
      shapes.addAll(Shape.of(Shape.Kind.LINE, List.of(curve(type)), Double.NaN));
    }
  }

  private int type() {
    bytes.order(bytes.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    int code = bytes.getInt();
    int plain = code & ~EXTENDED_BITS;
    moreValues = Integer.bitCount(code & EXTENDED_BITS) + Integer.bitCount(plain / TYPE_STEP);
    return plain < 4 * TYPE_STEP ? plain % TYPE_STEP : plain;
  }

  private double[] curve(int type) throws IOException {
    if (type != COMPOUND_CURVE) {
      return simpleCurve(type);
    }
    DoubleStream.Builder xy = DoubleStream.builder();
    int count = count();
    for (int i = 0; i < count; i++) {
      // Each piece starts where the last one ended.
      Arrays.stream(simpleCurve(type())).skip(i == 0 ? 0 : 2).forEach(xy);
    }
    return xy.build().toArray();
  }

  private double[] simpleCurve(int type) throws IOException {
    if (type != LINE_STRING && type != CIRCULAR_STRING) {
      throw new IOException("a geometry is of the unknown type " + type);
    }
    double[] stated = positions(count());
    double[] xy = type == CIRCULAR_STRING && stated.length > 0 ? arcs(stated) : stated;
    if (!Arrays.stream(xy).allMatch(Double::isFinite)) {
      throw new IOException("a coordinate is no number");
    }
    return xy;
  }

  private double[] arcs(double[] stated) throws IOException {
    if (stated.length % 4 != 2) {
      throw new IOException("an arc lacks one of its three points");
    }
    DoubleStream.Builder xy = DoubleStream.builder().add(stated[0]).add(stated[1]);
    for (int at = 0; at + 2 < stated.length; at += 4) {
      Coordinate start = new Coordinate(stated[at], stated[at + 1]);
      Coordinate middle = new Coordinate(stated[at + 2], stated[at + 3]);
      Coordinate end = new Coordinate(stated[at + 4], stated[at + 5]);
      double turn = Angle.normalize(Angle.angle(middle, end) - Angle.angle(start, middle));
      boolean circle = start.equals2D(end);
      Coordinate centre =
          circle
              ? new Coordinate((start.x + middle.x) / 2, (start.y + middle.y) / 2)
              : Triangle.circumcentre(start, middle, end);
      boolean curved = Math.abs(turn) > STRAIGHT_RAD && centre.isValid();
      for (Coordinate[] half : new Coordinate[][] {{start, middle}, {middle, end}}) {
        if (curved) {
          chords(centre, half[0], half[1], circle ? 1 : Math.signum(turn), xy);
        }
        xy.add(half[1].x).add(half[1].y);
      }
    }
    return xy.build().toArray();
  }

  /** Adds the points between two on a circle; the sense is 1 for anticlockwise, or else -1. */
  private void chords(
      Coordinate centre, Coordinate from, Coordinate to, double sense, DoubleStream.Builder xy)
      throws IOException {
    double first = Angle.angle(centre, from);
    double sweep = Angle.normalizePositive(sense * (Angle.angle(centre, to) - first));
    double radius = centre.distance(from);
    int steps = (int) Math.ceil(sweep / CHORD_RAD);
    spend(steps);
    for (int step = 1; step < steps; step++) {
      double angle = first + sense * sweep * step / steps;
      xy.add(centre.x + radius * Math.cos(angle)).add(centre.y + radius * Math.sin(angle));
    }
  }

  /** A count of things that each take some bytes, and so can be no more than are left. */
  private int count() {
    int count = bytes.getInt();
    if (count < 0 || count > bytes.remaining() / Integer.BYTES) {
      throw new BufferUnderflowException();
    }
    return count;
  }

  private double[] positions(int count) throws IOException {
    spend(count + 1);
    double[] xy = new double[2 * count];
    for (int i = 0; i < xy.length; i += 2) {
      xy[i] = bytes.getDouble();
      xy[i + 1] = bytes.getDouble();
      for (int more = 0; more < moreValues; more++) {
        bytes.getDouble();
      }
    }
    return xy;
  }

  private void spend(int more) throws IOException {
    positions += more;
    if (positions > Shape.MOST_POSITIONS) {
      throw new IOException(
          "a geometry has more than the limit of " + Shape.MOST_POSITIONS + " points");
    }
  }
}
