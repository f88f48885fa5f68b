package org.lomoro.record;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;

/**
 * The terrain, the buildings and what they hide or bar, as it is drawn. Its size is bounded. Lines
 * and rings are flat lists of x and y, and a shape is an outline followed by its holes.
 *
 * @param cover the outline of the known terrain, beyond which no vehicle flies; none without
 *     terrain
 * @param contours from the lowest up
 * @param buildingsLeftOut the lowest, on a map with too many to draw
 * @param hiddenRoads those in the open that no vehicle can see from any legal place
 * @param unflyable the shapes that the ground and the buildings bar
 */
@Internal
public record Land(
    double clearanceM,
    double ceilingM,
    List<double[]> cover,
    double contourStepM,
    List<Contour> contours,
    List<Footprint> buildings,
    int buildingsLeftOut,
    List<double[]> tunnels,
    List<double[]> hiddenRoads,
    List<List<double[]>> unflyable) {
  /**
   * The ground that is at least this far above sea level: all inside an odd number of the rings.
   *
   * @param labels places on it at which its height can be written
   */
  public record Contour(double heightM, List<double[]> rings, double[] labels) {}

  /** A building. Its height is {@code stated} by the map, or else the default. */
  public record Footprint(double heightM, boolean stated, List<double[]> rings) {}

  /** Level and empty. A scene's JSON leaves out the land that equals this. */
  public Land() {
    this(0, 0, List.of(), 0, List.of(), List.of(), 0, List.of(), List.of(), List.of());
  }

  /** The polygons of an area. */
  static List<List<double[]>> shapes(Geometry area) {
    List<List<double[]>> shapes = new ArrayList<>();
    for (int i = 0; i < area.getNumGeometries(); i++) {
      if (area.getGeometryN(i) instanceof Polygon polygon && !polygon.isEmpty()) {
        Stream<LinearRing> holes =
            IntStream.range(0, polygon.getNumInteriorRing()).mapToObj(polygon::getInteriorRingN);
        shapes.add(
            Stream.concat(Stream.of(polygon.getExteriorRing()), holes).map(Land::ring).toList());
      }
    }
    return shapes;
  }

  private static double[] ring(LinearRing ring) {
    return Scene.line(
        Stream.of(ring.getCoordinates()).skip(1).map(at -> new Vec2(at.x, at.y)).toList());
  }

  /** Whether there is terrain or a building. */
  boolean hasObstacles() {
    return !cover.isEmpty() || !buildings.isEmpty();
  }
}
