package org.lomoro.tracking;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.lomoro.geo.Vec2;
import org.lomoro.roads.Lane;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.sight.LinesOfSight;

/** The lanes cut into short cells, over which beliefs about lost targets are held. */
final class RoadCells {
  private static final int CELLS_PER_RANGE = 8;
  private static final int MOST_CELLS = 100_000;

  /**
   * A belief steps once for each cell that the fastest target passes, so its work grows as the
   * square of their fineness. No cell within one range is passed sooner than this.
   */
  private static final double LEAST_PASSAGE_S = 0.5;

  private final RoadNetwork roads;
  private final LinesOfSight lines;
  private final Map<Integer, List<Vec2>> exits = new HashMap<>();
  private final int[] firsts;
  private final List<Vec2> centres = new ArrayList<>();
  private final PointGrid<Integer> grid;
  private final double sizeM;

  RoadCells(RoadNetwork roads, double rangeM, double topMps, LinesOfSight lines) {
    this.lines = lines;
    this.roads = roads;
    double totalM = roads.lanes().stream().mapToDouble(Lane::lengthM).sum();
    double leastM = Math.min(rangeM, LEAST_PASSAGE_S * topMps);
    sizeM = Math.max(Math.max(rangeM / CELLS_PER_RANGE, leastM), totalM / MOST_CELLS);
    grid = new PointGrid<>(Math.max(sizeM, rangeM));
    firsts = new int[roads.lanes().size() + 1];
    for (Lane lane : roads.lanes()) {
      int count = (int) Math.max(1, Math.round(lane.lengthM() / sizeM));
      for (int i = 0; i < count; i++) {
        Vec2 centre = lane.shape().at(lane.lengthM() * (i + 0.5) / count);
        grid.add(centre, centres.size());
        centres.add(centre);
      }
      firsts[lane.index() + 1] = centres.size();
    }
  }

  RoadNetwork roads() {
    return roads;
  }

  int count() {
    return centres.size();
  }

  /** The usual length of a cell. */
  double sizeM() {
    return sizeM;
  }

  int first(Lane lane) {
    return firsts[lane.index()];
  }

  int count(Lane lane) {
    return firsts[lane.index() + 1] - firsts[lane.index()];
  }

  int at(Lane lane, double offsetM) {
    int along = (int) (offsetM / lane.lengthM() * count(lane));
    return first(lane) + Math.max(0, Math.min(count(lane) - 1, along));
  }

  Vec2 centre(int cell) {
    return centres.get(cell);
  }

  boolean isCovered(int cell) {
    return lines.isCovered(centre(cell));
  }

  /** The places where a target in a covered cell of a lane can first come into the open. */
  List<Vec2> exits(Lane lane, int cell) {
    return exits.computeIfAbsent(cell, unused -> firstOpen(lane, cell));
  }

  private List<Vec2> firstOpen(Lane start, int startCell) {
    List<Vec2> found = new ArrayList<>();
    BitSet entered = new BitSet();
    Deque<Lane> ahead = new ArrayDeque<>();
    Lane lane = start;
    for (int from = startCell; lane != null; from = lane == null ? 0 : first(lane)) {
      OptionalInt open =
          IntStream.range(from, first(lane) + count(lane))
              .filter(cell -> !isCovered(cell))
              .findFirst();
      open.ifPresent(cell -> found.add(centre(cell)));
      for (Lane next : open.isPresent() ? List.<Lane>of() : roads.onward(lane)) {
        if (!entered.get(next.index())) {
          entered.set(next.index());
          ahead.add(next);
        }
      }
      lane = ahead.poll();
    }
    return found;
  }

  void within(Vec2 point, double radiusM, Consumer<Integer> visitor) {
    grid.near(
        point,
        radiusM,
        cell -> {
          if (centres.get(cell).distanceTo(point) <= radiusM) {
            visitor.accept(cell);
          }
        });
  }
}
