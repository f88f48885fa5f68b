package org.lomoro.planner.patrol;

import java.util.HashMap;
import java.util.Map;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Airspace;

/** How much farther than straight the fences make a flight, remembered from cell to cell. */
final class Detours {
  private static final int MOST_REMEMBERED = 100_000;

  private record Cells(long fromX, long fromY, long toX, long toY) {}

  private final Airspace airspace;
  private final double cellM;
  private final Map<Cells, Double> known = new HashMap<>();

  Detours(Airspace airspace, double cellM) {
    this.airspace = airspace;
    this.cellM = cellM;
  }

  /** The place, or the nearest to it that no fence forbids. */
  Vec2 allowed(Vec2 place) {
    return airspace.spec().isFenced() ? airspace.nearestLegal(place) : place;
  }

  /** 0 without fences: the columns over pads are too narrow to matter to the choice of a route. */
  double extraM(Vec2 from, Vec2 to) {
    if (!airspace.spec().isFenced()) {
      return 0;
    }
    if (known.size() > MOST_REMEMBERED) {
      known.clear();
    }
    return known.computeIfAbsent(
        new Cells(cell(from.x()), cell(from.y()), cell(to.x()), cell(to.y())),
        cells -> Math.max(0, airspace.route(from, to).lengthM() - from.distanceTo(to)));
  }

  private long cell(double metres) {
    return (long) Math.floor(metres / cellM);
  }
}
