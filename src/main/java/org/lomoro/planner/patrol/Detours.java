package org.lomoro.planner.patrol;

import java.util.HashMap;
import java.util.Map;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.FlightModel;
import org.lomoro.mission.Lookouts;

/**
 * What the airspace adds to a straight and level flight: the way round whatever is barred,
 * remembered from cell to cell, and the time lost on slopes.
 */
final class Detours {
  private static final int MOST_REMEMBERED = 100_000;

  /**
   * A record's own hash is the same for many such small numbers, so these are spread by a prime.
   */
  private record Cells(long fromX, long fromY, long toX, long toY) {
    private static final int SPREAD = 1021;

    @Override
    public int hashCode() {
      return Long.hashCode(((fromX * SPREAD + fromY) * SPREAD + toX) * SPREAD + toY);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Cells that
          && fromX == that.fromX
          && fromY == that.fromY
          && toX == that.toX
          && toY == that.toY;
    }
  }

  private final Airspace airspace;
  private final double cellM;
  private final boolean barred;
  private final Map<Cells, Double> known = new HashMap<>();

  Detours(Airspace airspace, double cellM) {
    this.airspace = airspace;
    this.cellM = cellM;
    barred = airspace.spec().isFenced() || !airspace.surface().barred().isEmpty();
  }

  Lookouts lookouts() {
    return airspace.lookouts();
  }

  /** How much longer a straight flight takes for its climbs and descents; 0 on level ground. */
  double slopesS(FlightModel flight, Vec2 from, Vec2 to) {
    return airspace.surface().isLevel()
        ? 0
        : Math.max(
            0, flight.slopes().cruiseS(from, to) - from.distanceTo(to) / flight.pace().speedMps());
  }

  /**
   * The place, or if that is barred or under a pad's column in a town, the nearest that sees it.
   */
  Vec2 allowed(Vec2 place) {
    return barred || !lookouts().isOpen() ? lookouts().vantage(place) : place;
  }

  /**
   * 0 if nothing is barred: the columns over pads are too narrow to matter to the choice of a
   * route.
   */
  double extraM(Vec2 from, Vec2 to) {
    if (!barred) {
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
