package org.lomoro.coordinator.targets;

import org.lomoro.input.Internal;
import org.lomoro.mission.TargetEntry;
import org.lomoro.tracking.Forecast;

/**
 * One target, as the coordinator knows it at one moment.
 *
 * @param leavesS when the scenario says that it leaves
 * @param lostSinceS when it was last lost
 * @param roadKnownS when the road taken at its last crossing became known
 */
@Internal
public record WatchedTarget(
    TargetEntry entry,
    double leavesS,
    Sightings sightings,
    Forecast forecast,
    double lostSinceS,
    double roadKnownS) {

  public String id() {
    return entry.id();
  }

  /** The deadline of its next look. */
  public double dueS() {
    return sightings.lastLookS() + entry.revisitS();
  }

  WatchedTarget leavingAt(double timeS) {
    return new WatchedTarget(entry, timeS, sightings, forecast, lostSinceS, roadKnownS);
  }

  WatchedTarget with(Sightings newSightings) {
    return new WatchedTarget(entry, leavesS, newSightings, forecast, lostSinceS, roadKnownS);
  }

  WatchedTarget with(Forecast next, double nowS) {
    boolean sameRoad =
        next.crossing()
            .map(Forecast.Crossing::lane)
            .equals(forecast.crossing().map(Forecast.Crossing::lane));
    double lostS = next.lost() && !forecast.lost() ? nowS : lostSinceS;
    double knownS = sameRoad ? roadKnownS : nowS;
    return new WatchedTarget(entry, leavesS, sightings, next, lostS, knownS);
  }
}
