package org.lomoro.roads;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.lomoro.geo.Box;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;
import org.lomoro.input.Words;

/** A map as its file has it, before it is cut to a working area and cleaned. */
public abstract class RoadMap {
  /** The most that a network may measure from corner to corner. */
  public static final double MOST_SPAN_M = 100_000;

  private static final double SHORTEST_CUT_M = 10;

  private final String source;

  RoadMap(String source) {
    this.source = source;
  }

  /** A point amid the roads; empty if the map is drawn in metres and has no place on Earth. */
  public abstract Optional<GeoPoint> centre();

  /** Hands over every straight piece of road, placed in this frame. */
  abstract void pieces(LocalFrame frame, Optional<Box> about, Consumer<Road> sink);

  /** Makes the network from the pieces that lie in the working area. */
  abstract RoadNetwork clean(List<Road> pieces);

  final String source() {
    return source;
  }

  /** The roads that targets will use, in metres of this frame. */
  public final RoadNetwork network(LocalFrame frame, MapOptions options) {
    List<Road> pieces = new ArrayList<>();
    Set<String> cuts = new HashSet<>();
    pieces(
        frame,
        options.area(),
        piece -> {
          Road road = options.ignoreOneWay() ? piece.twoWay() : piece;
          options
              .area()
              .map(area -> cut(road, area, cuts))
              .orElse(Optional.of(road))
              .ifPresent(pieces::add);
          if (pieces.size() > Cleaning.MOST_PIECES) {
            throw tooLarge("has more than " + Cleaning.MOST_PIECES + " straight pieces of road");
          }
        });
    if (pieces.isEmpty()) {
      throw new InputException(source + " has no road inside map.area. Move or widen the area.");
    }
    RoadNetwork network = withoutStubs(clean(pieces), cuts);
    double spanM = network.bounds().size().norm();
    if (spanM > MOST_SPAN_M) {
      throw tooLarge(
          "spans " + Words.distance(spanM) + ", and the limit is " + Words.distance(MOST_SPAN_M));
    }
    return network;
  }

  private static Optional<Road> cut(Road piece, Box area, Set<String> cuts) {
    Vec2 start = piece.shape().start();
    Vec2 end = piece.shape().end();
    return area.clip(start, end)
        .map(
            span ->
                Road.straight(
                    span.enter() == 0 ? piece.from() : cutName(piece.from(), piece.to(), cuts),
                    span.enter() == 0 ? start : start.lerp(end, span.enter()),
                    span.leave() == 1 ? piece.to() : cutName(piece.to(), piece.from(), cuts),
                    span.leave() == 1 ? end : start.lerp(end, span.leave()),
                    piece.oneWay()));
  }

  /** Names the place where a piece leaves the area, alike for every copy of that piece. */
  private static String cutName(String outside, String inside, Set<String> cuts) {
    String name = "edge:" + inside + ":" + outside;
    cuts.add(name);
    return name;
  }

  /** Drops the slivers that cutting leaves, each of which would make a junction of a bend. */
  private static RoadNetwork withoutStubs(RoadNetwork network, Set<String> cuts) {
    List<Road> kept =
        network.roads().stream()
            .filter(
                road ->
                    road.shape().lengthM() >= SHORTEST_CUT_M
                        || !cuts.contains(road.from()) && !cuts.contains(road.to()))
            .toList();
    return kept.isEmpty() || kept.size() == network.roads().size()
        ? network
        : new RoadNetwork(Bends.merge(kept), network.notes());
  }

  private InputException tooLarge(String how) {
    return new InputException(
        source + " " + how + ". State a smaller map.area; 'lomoro init' picks one.");
  }
}
