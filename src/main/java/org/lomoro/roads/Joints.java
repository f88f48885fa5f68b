package org.lomoro.roads;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;
import org.lomoro.geo.Jts;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;

/** Joins roads that were drawn to meet but share no point, as lines drawn by hand seldom do. */
final class Joints {
  private static final int MOST_COMPARISONS = 20_000_000;
  private static final double SAME_POINT_M = 1e-3;

  /** A road's end may join the same road only this many reaches along it, where it has looped. */
  private static final double LOOP_REACHES = 5;

  private record Piece(int road, double offsetM, LineSegment line, Grade grade) {
    double offsetOf(Coordinate point) {
      return offsetM + line.p0.distance(point);
    }
  }

  private final String source;
  private final List<Road> roads;
  private final Grades grades;
  private final List<Piece> pieces = new ArrayList<>();
  private final STRtree index = new STRtree();
  private final Map<Integer, TreeMap<Double, String>> splits = new HashMap<>();
  private final List<Road> links = new ArrayList<>();
  private int joints;
  private int comparisons;

  Joints(String source, List<Road> roads, Grades grades) {
    this.grades = grades;
    this.source = source;
    this.roads = roads;
    for (int road = 0; road < roads.size(); road++) {
      Polyline shape = roads.get(road).shape();
      Coordinate[] points = Jts.points(shape.points());
      for (int i = 1; i < points.length; i++) {
        LineSegment line = new LineSegment(points[i - 1], points[i]);
        pieces.add(new Piece(road, shape.offsetM(i - 1), line, grades.along(line.p0, line.p1)));
        index.insert(new Envelope(line.p0, line.p1), pieces.size() - 1);
      }
    }
  }

  /** Joins each dead end to the roads that pass within reach of it. */
  void joinLooseEnds(double reachM) {
    Set<String> ends = Road.deadEnds(roads);
    for (int i = 0; i < roads.size(); i++) {
      Road road = roads.get(i);
      if (ends.contains(road.from()) && !Road.isCut(road.from())) {
        joinEnd(i, 0, reachM);
      }
      if (ends.contains(road.to()) && !Road.isCut(road.to())) {
        joinEnd(i, road.shape().lengthM(), reachM);
      }
    }
  }

  /** Joins the roads that cross on one layer. */
  void joinCrossings() {
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      for (int found : about(new Envelope(piece.line().p0, piece.line().p1))) {
        Piece other = pieces.get(found);
        boolean level = found > i && piece.grade().layer() == other.grade().layer();
        Coordinate point = level ? piece.line().intersection(other.line()) : null;
        if (point != null) {
          link(piece.road(), piece.offsetOf(point), other.road(), other.offsetOf(point));
        }
      }
    }
  }

  /** The roads, split at the new joints, and the tiny links across those. */
  List<Road> roads() {
    List<Road> joined = new ArrayList<>();
    for (int i = 0; i < roads.size(); i++) {
      if (splits.containsKey(i)) {
        split(roads.get(i), splits.get(i), joined);
      } else {
        joined.add(roads.get(i));
      }
    }
    joined.addAll(links);
    return joined;
  }

  private void joinEnd(int road, double offsetM, double reachM) {
    Coordinate end = Jts.point(roads.get(road).shape().at(offsetM));
    List<Vec2> points = roads.get(road).shape().points();
    Grade grade = grades.along(end, Jts.point(points.get(offsetM == 0 ? 1 : points.size() - 2)));
    Envelope reach = new Envelope(end);
    reach.expandBy(reachM);
    Map<Integer, Piece> nearest = new TreeMap<>();
    for (int found : about(reach)) {
      Piece piece = pieces.get(found);
      double alongM = Math.abs(piece.offsetOf(piece.line().closestPoint(end)) - offsetM);
      if (piece.line().distance(end) < reachM
          && !passes(piece, end, grade, reachM)
          && (piece.road() != road || alongM > LOOP_REACHES * reachM)) {
        Comparator<Piece> byDistance = Comparator.comparingDouble(p -> p.line().distance(end));
        nearest.merge(piece.road(), piece, BinaryOperator.minBy(byDistance));
      }
    }
    nearest.forEach(
        (other, piece) ->
            link(road, offsetM, other, piece.offsetOf(piece.line().closestPoint(end))));
  }

  /** Whether a bridge or a tunnel goes by a road's end on another layer, and does not end there. */
  private boolean passes(Piece piece, Coordinate end, Grade endGrade, double reachM) {
    if (!piece.grade().isOffGround() || piece.grade().layer() == endGrade.layer()) {
      return false;
    }
    Polyline shape = roads.get(piece.road()).shape();
    double atM = piece.offsetOf(piece.line().closestPoint(end));
    return DoubleStream.of(atM - 2 * reachM, atM + reachM)
        .allMatch(
            fromM ->
                fromM > 0
                    && fromM + reachM < shape.lengthM()
                    && grades
                        .along(Jts.point(shape.at(fromM)), Jts.point(shape.at(fromM + reachM)))
                        .isOffGround());
  }

  private void link(int road, double offsetM, int other, double otherOffsetM) {
    if (road == other && Math.abs(offsetM - otherOffsetM) < SAME_POINT_M) {
      return;
    }
    Map.Entry<Double, String> from = node(road, offsetM);
    Map.Entry<Double, String> to = node(other, otherOffsetM);
    if (!from.getValue().equals(to.getValue())) {
      Vec2 start = roads.get(road).shape().at(from.getKey());
      Vec2 end = roads.get(other).shape().at(to.getKey());
      links.add(Road.straight(from.getValue(), start, to.getValue(), end, false));
    }
    if (links.size() > Cleaning.MOST_PIECES) {
      throw tangled();
    }
  }

  private Map.Entry<Double, String> node(int index, double offsetM) {
    Road road = roads.get(index);
    TreeMap<Double, String> nodes =
        splits.computeIfAbsent(
            index,
            unused -> new TreeMap<>(Map.of(0.0, road.from(), road.shape().lengthM(), road.to())));
    Map.Entry<Double, String> known = nodes.ceilingEntry(offsetM - SAME_POINT_M);
    if (known != null && known.getKey() <= offsetM + SAME_POINT_M) {
      return known;
    }
    nodes.put(offsetM, "joint:" + ++joints);
    return nodes.ceilingEntry(offsetM);
  }

  private static void split(Road road, TreeMap<Double, String> nodes, List<Road> into) {
    Polyline shape = road.shape();
    Map.Entry<Double, String> from = nodes.firstEntry();
    int corner = 1;
    for (Map.Entry<Double, String> to : nodes.tailMap(0.0, false).entrySet()) {
      List<Vec2> points = new ArrayList<>(List.of(shape.at(from.getKey())));
      for (; shape.offsetM(corner) < to.getKey() - SAME_POINT_M; corner++) {
        if (shape.offsetM(corner) > from.getKey() + SAME_POINT_M) {
          points.add(shape.points().get(corner));
        }
      }
      points.add(shape.at(to.getKey()));
      into.add(new Road(from.getValue(), to.getValue(), new Polyline(points), road.oneWay()));
      from = to;
    }
  }

  private List<Integer> about(Envelope box) {
    List<Integer> found = new ArrayList<>();
    index.query(box, item -> found.add((Integer) item));
    comparisons += found.size();
    if (comparisons > MOST_COMPARISONS) {
      throw tangled();
    }
    Collections.sort(found);
    return found;
  }

  private InputException tangled() {
    return new InputException(
        source
            + " has too many lines that overlap to join them. Check that they are roads, or state a smaller map.area.");
  }
}
