package org.lomoro.roads;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.lomoro.geo.Polyline;

/**
 * Splits a straight piece at the nodes of the shorter pieces that run along it. Lines that overlap
 * then have the same pieces, and are kept once like any twins.
 */
final class OverlapSplitter {
  /** The rounding of a map's coordinates. */
  private static final double ALONG_M = 0.02;

  private final Map<String, List<Road>> leaving = new HashMap<>();
  private int splitsLeft = Cleaning.MOST_PIECES;

  private OverlapSplitter(List<Road> pieces) {
    for (Road piece : pieces) {
      leaving.computeIfAbsent(piece.from(), node -> new ArrayList<>(2)).add(piece);
      leaving.computeIfAbsent(piece.to(), node -> new ArrayList<>(2)).add(piece.reversed());
    }
  }

  static List<Road> split(List<Road> roads) {
    OverlapSplitter overlaps =
        new OverlapSplitter(roads.stream().filter(OverlapSplitter::isStraight).toList());
    List<Road> split = new ArrayList<>();
    for (Road road : roads) {
      if (isStraight(road)) {
        Road rest = overlaps.peel(road, split::add);
        split.add(overlaps.peel(rest.reversed(), part -> split.add(part.reversed())).reversed());
      } else {
        split.add(road);
      }
    }
    return split;
  }

  private static boolean isStraight(Road road) {
    return road.shape().points().size() == 2;
  }

  /** Hands over the overlapped parts at a piece's start, and returns what is left of it. */
  private Road peel(Road piece, Consumer<Road> parts) {
    Road rest = piece;
    for (Optional<Road> along = along(rest);
        along.isPresent() && splitsLeft-- > 0;
        along = along(rest)) {
      Road part = along.get();
      parts.accept(new Road(part.from(), part.to(), part.shape(), piece.oneWay()));
      rest =
          Road.straight(
              part.to(), part.shape().end(), piece.to(), piece.shape().end(), piece.oneWay());
    }
    return rest;
  }

  private Optional<Road> along(Road piece) {
    Polyline line = piece.shape();
    for (Road other : leaving.get(piece.from())) {
      double offsetM = line.project(other.shape().end());
      if (offsetM > ALONG_M
          && offsetM < line.lengthM() - ALONG_M
          && line.at(offsetM).distanceTo(other.shape().end()) < ALONG_M) {
        return Optional.of(other);
      }
    }
    return Optional.empty();
  }
}
