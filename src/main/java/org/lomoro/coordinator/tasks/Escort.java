package org.lomoro.coordinator.tasks;

import java.util.IdentityHashMap;
import java.util.Map;
import org.lomoro.mission.TargetEntry;
import org.lomoro.planner.Margins;
import org.lomoro.roads.Lane;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.tracking.Forecast;

/**
 * Decides how long a vehicle must stay with a target after a crossing: for as long as, on some
 * road, another look could fall due before a vehicle from a pad could get there.
 */
final class Escort {
  /** The least time that it takes to see which road a target has taken: one pass. */
  private static final double LEAST_CONFIRM_S = 0.5;

  private final RoadNetwork roads;
  private final Margins margins;
  private final Map<Lane, Stretch> stretches = new IdentityHashMap<>();

  /**
   * The way from a lane's start to the next junction, which ends {@code last}; infinite if there is
   * none.
   */
  private record Stretch(double lengthM, Lane last) {}

  Escort(RoadNetwork roads, Margins margins) {
    this.roads = roads;
    this.margins = margins;
  }

  /** How long to stay after the road taken at this crossing is known; at most {@code responseS}. */
  double holdS(Forecast.Crossing crossing, TargetEntry target, double responseS) {
    if (target.stopForS() > 0 || target.revisitS() < responseS + margins.leadS()) {
      return responseS;
    }
    double confirmS = Math.max(LEAST_CONFIRM_S, crossing.knownS() - crossing.latestS());
    return Math.min(
        responseS, lastCloseCrossingS(crossing.lane(), target, confirmS, responseS, responseS));
  }

  /**
   * The latest end of a chain of crossings that each follow too soon, giving up once it passes
   * {@code capS}.
   */
  private double lastCloseCrossingS(
      Lane lane, TargetEntry target, double confirmS, double responseS, double capS) {
    double lastS = 0;
    for (Lane onward : roads.onward(lane)) {
      Stretch stretch = stretches.computeIfAbsent(onward, this::stretchFrom);
      if (lastS < capS && stretch.lengthM / target.maxSpeedMps() - confirmS < responseS) {
        double takesS = stretch.lengthM / target.minSpeedMps() + confirmS;
        lastS =
            Math.max(
                lastS,
                takesS
                    + (takesS < capS
                        ? lastCloseCrossingS(
                            stretch.last, target, confirmS, responseS, capS - takesS)
                        : 0));
      }
    }
    return lastS;
  }

  private Stretch stretchFrom(Lane first) {
    Lane lane = first;
    double lengthM = lane.lengthM();
    for (int steps = 0; !roads.endsAtJunction(lane); steps++) {
      if (steps > roads.lanes().size()) {
        return new Stretch(Double.POSITIVE_INFINITY, lane);
      }
      lane = roads.onward(lane).get(0);
      lengthM += lane.lengthM();
    }
    return new Stretch(lengthM, lane);
  }
}
