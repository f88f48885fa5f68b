package org.lomoro.coordinator.patrol;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.coordinator.targets.PatrolledTarget;
import org.lomoro.planner.PatrolRoute;
import org.lomoro.planner.Turnpoint;
import org.lomoro.planner.patrol.PatrolScales;

/**
 * When a patrol is planned again. In a round, every route is, and the number of vehicles is judged.
 * Between rounds, only the route of a vehicle that has news.
 */
final class Cadence {
  /** The time between rounds, as a share of the horizon: about one short leg. */
  private static final double ROUND_SHARE = 0.045;

  /** On a large map a leg is no longer than on a small one. */
  private static final double LONGEST_ROUND_S = 5;

  /** One launch may not be enough, so the next round follows it after this share of that time. */
  private static final double AFTER_LAUNCH_SHARE = 0.3;

  /** A vehicle that stays with a moving target gets a new place to make for this often. */
  private static final double STAYING_EVERY_S = 1;

  /**
   * A vehicle cruises for at least this share of the horizon, so that chance does not undo a
   * launch.
   */
  private static final double SHORTEST_SHARE = 0.3;

  /** A vehicle that is launched within so many horizons of leaving the patrol has had no rest. */
  private static final double BOUNCE_HORIZONS = 1.5;

  /** The fleet then counts as stretched for so many: a few rounds of all the targets. */
  private static final double STRETCHED_HORIZONS = 10;

  private static final double NEVER = Double.NEGATIVE_INFINITY;

  private final PatrolScales scales;
  private final double roundS;

  /** By vehicle: when it last joined the patrol, and when its route was last planned. */
  private final Map<String, Double> joinedS = new HashMap<>();

  private final Map<String, Double> routedS = new HashMap<>();
  private double nextRoundS = NEVER;
  private double stretchedUntilS = NEVER;

  Cadence(PatrolScales scales) {
    this.scales = scales;
    roundS = Math.min(LONGEST_ROUND_S, ROUND_SHARE * scales.horizonS());
  }

  boolean isRoundDue(double nowS) {
    return nowS >= nextRoundS;
  }

  /** Whether a vehicle joined so lately that it is not landed, nor tried again if it never left. */
  boolean hasJustJoined(String vehicle, double nowS) {
    return nowS
        < joinedS.getOrDefault(vehicle, NEVER)
            + scales.takeoffS()
            + SHORTEST_SHARE * scales.horizonS();
  }

  /**
   * Whether a vehicle's route is to be planned again now. A launch that is ordered is left alone.
   */
  boolean isStale(
      FleetVehicle vehicle, boolean round, Collection<PatrolledTarget> targets, double nowS) {
    PatrolRoute left = vehicle.patrolFrom(nowS);
    if (left.isEmpty() || vehicle.isOwedAPlan()) {
      return true;
    }
    double sinceS = routedS.getOrDefault(vehicle.id(), NEVER);
    Turnpoint next = left.turnpoints().get(0);
    return vehicle.airborne()
        && (round
            || next.rests() && nowS >= sinceS + STAYING_EVERY_S
            || targets.stream()
                .anyMatch(
                    one ->
                        one.newsS() > sinceS
                            && (next.target().equals(one.id())
                                || one.isInSightOf(vehicle.id(), nowS))));
  }

  void roundDone(double nowS) {
    nextRoundS = nowS + roundS;
  }

  /** Whether a landing was lately undone at once, for want of any other vehicle. */
  boolean isStretched(double nowS) {
    return nowS < stretchedUntilS;
  }

  /**
   * Notes a launch or a recall.
   *
   * @param last whether it takes the last spare from the ground
   */
  void joined(String vehicle, boolean last, double nowS) {
    if (last && nowS < routedS.getOrDefault(vehicle, NEVER) + BOUNCE_HORIZONS * scales.horizonS()) {
      stretchedUntilS = nowS + STRETCHED_HORIZONS * scales.horizonS();
    }
    joinedS.put(vehicle, nowS);
    nextRoundS = nowS + AFTER_LAUNCH_SHARE * roundS;
  }

  void routed(String vehicle, double nowS) {
    routedS.put(vehicle, nowS);
  }
}
