package org.lomoro.tracking;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.PossiblePaths;
import org.lomoro.sight.LinesOfSight;
import org.lomoro.tracking.SearchBelief.MassPoint;
import org.lomoro.tracking.belief.RoadBelief;

/**
 * The search for a target that may have turned round or left the roads. It goes by a patrol's
 * particles, which can do both, and which widen without end.
 */
final class WaywardSearch implements Search {
  /**
   * A place under cover gets this share of its chance: it is swept only if nothing else is left.
   */
  private static final double COVERED_SHARE = 0.01;

  private final RoadBelief belief;
  private final LinesOfSight lines;
  private double timeS;

  WaywardSearch(RoadBelief belief, LinesOfSight lines) {
    this.lines = lines;
    this.belief = belief;
    timeS = belief.lastSeenS();
  }

  @Override
  public void advance(double nowS) {
    timeS = Math.max(timeS, nowS);
  }

  @Override
  public void drain(Footprint footprint) {
    // The track clears the particles itself, since association reads them too.
  }

  @Override
  public List<MassPoint> spotsAt(double laterS, double sideM) {
    PossiblePaths paths = belief.paths(timeS, Math.max(1, laterS - timeS), 2);
    Map<Long, MassPoint> squares = new LinkedHashMap<>();
    for (int path = 0; path < paths.count(); path++) {
      Vec2 place = paths.at(laterS, path);
      squares.merge(
          PointGrid.key(place, sideM),
          new MassPoint(place, paths.chance(path) * (lines.isCovered(place) ? COVERED_SHARE : 1)),
          (one, other) -> new MassPoint(one.position(), one.mass() + other.mass()));
    }
    return squares.values().stream()
        .sorted(Comparator.comparingDouble(spot -> -spot.mass()))
        .toList();
  }

  @Override
  public boolean isExhausted() {
    return false;
  }
}
