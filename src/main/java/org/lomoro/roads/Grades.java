package org.lomoro.roads;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;
import org.lomoro.geo.Jts;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;

/**
 * The grade of each straight piece that a map gave. Cleaning splits pieces and nudges their ends
 * but keeps every corner, so a cleaned segment has the grade of the piece that it lies closest
 * along. A street above a tunnel is so told from the tunnel, however near the two run.
 */
final class Grades {
  /** Cleaning moves an end by up to 1 m at a time, and seldom twice. */
  private static final double MOVED_M = 3;

  /** Pieces that fit a segment equally well, to within this, are one road drawn twice. */
  private static final double SAME_FIT_M = 1e-6;

  private record Piece(LineSegment line, Grade grade) {}

  private final List<Piece> pieces = new ArrayList<>();
  private final STRtree index = new STRtree();
  private boolean allOnGround = true;

  /** All pieces must be added before the first question. */
  void add(Polyline piece, Grade grade) {
    pieces.add(new Piece(new LineSegment(Jts.point(piece.start()), Jts.point(piece.end())), grade));
    allOnGround &= grade.equals(Grade.GROUND);
  }

  Grade along(Coordinate from, Coordinate to) {
    if (allOnGround) {
      return Grade.GROUND;
    }
    pieces.forEach(piece -> index.insert(new Envelope(piece.line().p0, piece.line().p1), piece));
    pieces.clear();
    Envelope reach = new Envelope(LineSegment.midPoint(from, to));
    reach.expandBy(MOVED_M);
    Grade best = Grade.GROUND;
    double leastM = 2 * MOVED_M;
    for (Object found : index.query(reach)) {
      Piece piece = (Piece) found;
      double offM = piece.line().distance(from) + piece.line().distance(to);
      boolean twin = Math.abs(offM - leastM) < SAME_FIT_M;
      if (twin ? best.structure().isEmpty() : offM < leastM) {
        best = piece.grade();
        leastM = offM;
      }
    }
    return best;
  }

  /** The tunnels, covered ways and bridges of a network that was made from these pieces. */
  List<Stretch> stretches(RoadNetwork network) {
    List<Stretch> stretches = new ArrayList<>();
    for (int road = 0; road < network.roads().size() && !allOnGround; road++) {
      Polyline shape = network.roads().get(road).shape();
      List<Vec2> points = shape.points();
      Optional<Stretch.Kind> open = Optional.empty();
      double fromM = 0;
      for (int i = 0; i < points.size(); i++) {
        Optional<Stretch.Kind> next =
            i + 1 < points.size()
                ? along(Jts.point(points.get(i)), Jts.point(points.get(i + 1))).structure()
                : Optional.empty();
        if (!next.equals(open)) {
          if (open.isPresent()) {
            stretches.add(Stretch.of(network, road, fromM, shape.offsetM(i), open.get()));
          }
          open = next;
          fromM = shape.offsetM(i);
        }
      }
    }
    return stretches;
  }
}
