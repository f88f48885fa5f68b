package org.lomoro.fences;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.lomoro.geo.Jts;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;

/** One polygon of a fence, which vehicles must stay inside or outside. */
@Internal
public record FenceZone(boolean keepsIn, Polygon shape) {
  private static final GeometryFactory JTS = new GeometryFactory();

  /** As for the margins of routes, so that a moved corner stays within theirs. */
  private static final double MITRE_LIMIT = 1.5;

  /** Allows for rounding, and is a tenth of the step in which MAVLink gives a place. */
  private static final double HAIR_M = 0.001;

  /** The parts of a shift by which a polygon is moved before its corners are thinned out. */
  private static final double[] OFFSET_SHARES = {0, 0.5, 1};

  /** The simple polygon with these corners. */
  public static FenceZone of(boolean keepsIn, List<Vec2> corners) {
    return new FenceZone(keepsIn, JTS.createPolygon(Jts.ring(corners)));
  }

  public static Geometry hull(List<Vec2> places) {
    return new ConvexHull(Jts.points(places), JTS).getConvexHull();
  }

  public int size() {
    return shape.getNumPoints() - 1;
  }

  public List<Vec2> corners() {
    return Stream.of(shape.getCoordinates()).limit(size()).map(c -> new Vec2(c.x, c.y)).toList();
  }

  public boolean allows(Geometry area) {
    return keepsIn ? shape.covers(area) : shape.disjoint(area);
  }

  /** Whether this zone forbids all that another does. */
  public boolean makesNeedless(FenceZone other) {
    return !other.keepsIn && (keepsIn ? shape.disjoint(other.shape) : shape.covers(other.shape));
  }

  /**
   * Simpler zones that forbid all that this one does, and at most a strip of this width more. A
   * chord lies inside a convex stretch and outside a concave one, so each offset suits another
   * shape, and every result is checked.
   */
  public List<FenceZone> stricter(double shiftM) {
    Geometry least = moved(-HAIR_M);
    Geometry most = moved(shiftM + HAIR_M);
    List<FenceZone> found = new ArrayList<>();
    for (double share : OFFSET_SHARES) {
      double toleranceM = Math.max(share, 1 - share) * shiftM;
      if (DouglasPeuckerSimplifier.simplify(moved(share * shiftM), toleranceM)
              instanceof Polygon thinned
          && !thinned.isEmpty()) {
        Polygon whole = JTS.createPolygon(thinned.getExteriorRing());
        if (forbidsAllOf(whole, least) && forbidsAllOf(most, whole)) {
          found.add(new FenceZone(keepsIn, whole));
        }
      }
    }
    return found;
  }

  private boolean forbidsAllOf(Geometry stricter, Geometry laxer) {
    return keepsIn ? laxer.covers(stricter) : stricter.covers(laxer);
  }

  /** The polygon with its edges moved into the airspace. */
  private Geometry moved(double byM) {
    BufferParameters style =
        new BufferParameters(
            1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, MITRE_LIMIT);
    style.setSimplifyFactor(0);
    return BufferOp.bufferOp(shape, keepsIn ? -byM : byM, style);
  }
}
