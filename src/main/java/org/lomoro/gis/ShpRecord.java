package org.lomoro.gis;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;

/** Decodes one shape of a .shp file, as Esri's Shapefile Technical Description lays it out. */
final class ShpRecord {
  static final int MULTIPATCH = 31;

  private static final int NULL = 0;
  private static final int POINT = 1;
  private static final int POLYLINE = 3;
  private static final int POLYGON = 5;
  private static final int MULTIPOINT = 8;

  /** The types with heights and with measures are 10 and 20 more, and start as the plain ones. */
  private static final int TYPE_STEP = 10;

  private static final int BOX_VALUES = 4;

  /** Past this many pairs of a hole and an outline's corner, holes are left filled. */
  private static final long MOST_TESTS = 10_000_000;

  private record Ring(
      double[] xy, Coordinate[] corners, double clockwiseArea, List<double[]> holes) {}

  private ShpRecord() {}

  /** The shapes in a record's content, which must be of its file's type or else empty. */
  static List<Shape> shapes(ByteBuffer content, int fileType) throws IOException {
    try {
      int type = content.getInt();
      if (type == NULL) {
        return List.of();
      }
      if (type != fileType) {
        throw new IOException("a shape is not of its file's type");
      }
      return switch (type % TYPE_STEP) {
        case POINT -> Shape.of(Shape.Kind.POINT, List.of(positions(content, 1)), Double.NaN);
        case MULTIPOINT -> Shape.of(Shape.Kind.POINT, points(content), Double.NaN);
        case POLYLINE -> Shape.of(Shape.Kind.LINE, parts(content), Double.NaN);
        case POLYGON -> polygons(parts(content));
        default -> throw new IOException("its type of shape is unknown");
      };
    } catch (BufferUnderflowException cut) {
      throw new IOException("a shape is longer than its record", cut);
    }
  }

  private static List<double[]> points(ByteBuffer content) throws IOException {
    skipBox(content);
    List<double[]> points = new ArrayList<>();
    for (int left = content.getInt(); left > 0; left--) {
      points.add(positions(content, 1));
    }
    return points;
  }

  private static List<double[]> parts(ByteBuffer content) throws IOException {
    skipBox(content);
    int count = content.getInt();
    int total = content.getInt();
    if (count < 0
        || total < 0
        || (long) count * Integer.BYTES + 2L * total * Double.BYTES > content.remaining()) {
      throw new BufferUnderflowException();
    }
    int[] starts = new int[count + 1];
    Arrays.setAll(starts, i -> i < count ? content.getInt() : total);
    List<double[]> parts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      if (starts[0] != 0 || starts[i + 1] < starts[i] || starts[i + 1] > total) {
        throw new IOException("a shape's parts are out of order");
      }
      if (starts[i + 1] > starts[i]) {
        parts.add(positions(content, starts[i + 1] - starts[i]));
      }
    }
    return parts;
  }

  private static void skipBox(ByteBuffer content) {
    content.get(new byte[BOX_VALUES * Double.BYTES]);
  }

  private static double[] positions(ByteBuffer content, int count) throws IOException {
    double[] xy = new double[2 * count];
    Arrays.setAll(xy, unused -> content.getDouble());
    if (!Arrays.stream(xy).allMatch(Double::isFinite)) {
      throw new IOException("a coordinate is no number");
    }
    return xy;
  }

  /**
   * Outlines run clockwise. A ring that runs the other way is a hole in the least outline round it,
   * and if there is none it is an outline that was drawn backwards.
   */
  private static List<Shape> polygons(List<double[]> parts) {
    List<Ring> rings = parts.stream().map(ShpRecord::ring).toList();
    List<Ring> outlines =
        new ArrayList<>(rings.stream().filter(ring -> ring.clockwiseArea() >= 0).toList());
    outlines.sort(Comparator.comparingDouble(Ring::clockwiseArea));
    long corners = outlines.stream().mapToLong(ring -> ring.corners().length).sum();
    List<Ring> kept = new ArrayList<>(outlines);
    if (corners * (rings.size() - outlines.size()) <= MOST_TESTS) {
      for (Ring ring : rings) {
        if (ring.clockwiseArea() < 0) {
          outlines.stream()
              .filter(outline -> holds(outline, ring))
              .findFirst()
              .ifPresentOrElse(outline -> outline.holes().add(ring.xy()), () -> kept.add(ring));
        }
      }
    } else {
      rings.stream().filter(ring -> ring.clockwiseArea() < 0).forEach(kept::add);
    }
    List<Shape> shapes = new ArrayList<>();
    for (Ring outline : kept) {
      List<double[]> own = new ArrayList<>(List.of(outline.xy()));
      own.addAll(outline.holes());
      shapes.addAll(Shape.of(Shape.Kind.POLYGON, own, Double.NaN));
    }
    return shapes;
  }

  /** A hole may touch its outline at one corner, so two are tried. */
  private static boolean holds(Ring outline, Ring hole) {
    return outline.clockwiseArea() > -hole.clockwiseArea()
        && Arrays.stream(hole.corners(), 0, 2)
            .anyMatch(
                corner ->
                    PointLocation.locateInRing(corner, outline.corners()) == Location.INTERIOR);
  }

  private static Ring ring(double[] xy) {
    Coordinate[] corners =
        IntStream.rangeClosed(0, xy.length / 2)
            .map(i -> 2 * i % xy.length)
            .mapToObj(at -> new Coordinate(xy[at], xy[at + 1]))
            .toArray(Coordinate[]::new);
    double area = Area.ofRingSigned(corners);
    return new Ring(xy, corners, Double.isNaN(area) ? 0 : area, new ArrayList<>());
  }
}
