package org.lomoro.sight;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.lomoro.geo.Jts;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.roads.LanePosition;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.roads.Stretch;
import org.lomoro.terrain.Landscape;

/**
 * What a target at a place stands on: the ground, a bridge or a tunnel's floor. A place has no
 * height of its own, so it belongs to the road that is nearest. Where a street crosses a tunnel or
 * a bridge, the point that they share is the street's.
 */
final class RoadLevels {
  /** A tunnel or a bridge reaches this far to each side of its line: one lane and a footway. */
  private static final double HALF_WIDTH_M = 4;

  /** Lines that are this near to each other meet. A trace is rounded to less. */
  private static final double TOUCHING_M = 0.003;

  /** A road that touches a span and is within a degree of its direction is that span. */
  private static final double PARALLEL_COSINE = 0.9998;

  /**
   * Where a target stands.
   *
   * @param z the height of its feet
   */
  record Footing(double z, boolean inTunnel) {}

  /** One straight piece of a tunnel, or of a bridge with the height of its deck at each end. */
  private record Span(Polyline line, boolean tunnel, double fromZ, double toZ) {
    double deckZ(Vec2 place) {
      return fromZ + (toZ - fromZ) * line.project(place) / line.lengthM();
    }

    boolean carries(LanePosition place) {
      return line.distanceM(place.position()) <= TOUCHING_M
          && Math.abs(line.directionAt(0).dot(place.direction())) >= PARALLEL_COSINE;
    }
  }

  private final Landscape landscape;
  private final RoadNetwork roads;
  private final STRtree spans = new STRtree();

  RoadLevels(Landscape landscape, RoadNetwork roads) {
    this.landscape = landscape;
    this.roads = roads;
    landscape.tunnels().forEach(tunnel -> add(tunnel, true));
    roads.stretches().stream()
        .filter(stretch -> stretch.kind() == Stretch.Kind.BRIDGE)
        .forEach(bridge -> add(bridge.shape(), false));
    spans.build();
  }

  /** A deck runs straight from the ground at one end of its bridge to the ground at the other. */
  private void add(Polyline shape, boolean tunnel) {
    double startZ = landscape.groundZ(shape.start());
    double risePerM = (landscape.groundZ(shape.end()) - startZ) / shape.lengthM();
    for (int i = 1; i < shape.points().size(); i++) {
      Polyline line = new Polyline(shape.points().subList(i - 1, i + 1));
      if (line.lengthM() > 0) {
        Envelope reach = new Envelope(Jts.point(line.start()), Jts.point(line.end()));
        reach.expandBy(HALF_WIDTH_M);
        double fromZ = startZ + risePerM * shape.offsetM(i - 1);
        spans.insert(reach, new Span(line, tunnel, fromZ, fromZ + risePerM * line.lengthM()));
      }
    }
  }

  /** A bridge passes over any building that it crosses, so there its deck is the roof or higher. */
  Footing at(Vec2 place) {
    Optional<Span> span = spanAt(place);
    return span.isEmpty() || span.get().tunnel
        ? new Footing(landscape.groundZ(place), span.isPresent())
        : new Footing(Math.max(span.get().deckZ(place), landscape.topZ(place)), false);
  }

  private Optional<Span> spanAt(Vec2 place) {
    List<Span> about = new ArrayList<>();
    spans.query(new Envelope(Jts.point(place)), item -> about.add((Span) item));
    if (about.isEmpty()) {
      return Optional.empty();
    }
    return about.stream()
        .min(Comparator.comparingDouble(span -> span.line.distanceM(place)))
        .filter(span -> isNearestRoad(span.line.distanceM(place), place, about));
  }

  private boolean isNearestRoad(double offM, Vec2 place, List<Span> about) {
    return offM <= HALF_WIDTH_M
        && roads.near(place, offM + TOUCHING_M).stream()
            .allMatch(road -> about.stream().anyMatch(span -> span.carries(road)));
  }
}
