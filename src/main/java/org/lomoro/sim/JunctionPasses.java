package org.lomoro.sim;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.TimedPath;
import org.lomoro.geo.Vec2;
import org.lomoro.roads.Lane;
import org.lomoro.roads.LanePosition;
import org.lomoro.roads.RoadNetwork;

/**
 * Finds the crossings of a recorded track, which never runs exactly over a junction. It crosses one
 * when it is nearest to it, in a pass that comes from afar and goes away again.
 */
final class JunctionPasses {
  /** Half a wide street, and the error of a logger between buildings. */
  private static final double NEAR_M = 15;

  /** Twice as far, so that the jitter of a target that stands at a junction is no second pass. */
  private static final double AWAY_M = 30;

  /** The nearest that a track comes to a junction, at a time of the track's own. */
  record Pass(String junction, Vec2 place, double timeS, double distanceM) {}

  private JunctionPasses() {}

  /** The crossings in order of time, at least up to {@code untilS}. */
  static Queue<Pass> along(TimedPath path, RoadNetwork roads, double untilS) {
    Queue<Pass> crossings =
        new PriorityQueue<>(Comparator.comparingDouble(Pass::timeS).thenComparing(Pass::junction));
    Map<String, Pass> open = new HashMap<>();
    Set<String> atStart = new HashSet<>();
    List<Vec2> points = path.points();
    for (int i = 0; i + 1 < points.size() && (path.timeS(i) <= untilS || !open.isEmpty()); i++) {
      Polyline step = new Polyline(points.subList(i, i + 2));
      for (LanePosition near :
          roads.near(step.at(step.lengthM() / 2), step.lengthM() / 2 + NEAR_M)) {
        Lane lane = near.lane();
        Vec2 place = lane.shape().end();
        double distanceM = step.distanceM(place);
        if (roads.endsAtJunction(lane) && distanceM <= NEAR_M) {
          double share = step.lengthM() == 0 ? 0 : step.project(place) / step.lengthM();
          double timeS = path.timeS(i) + share * (path.timeS(i + 1) - path.timeS(i));
          open.merge(
              lane.to(), new Pass(lane.to(), place, timeS, distanceM), JunctionPasses::nearer);
          if (i == 0 && step.start().distanceTo(place) <= NEAR_M) {
            atStart.add(lane.to());
          }
        }
      }
      for (Pass pass : List.copyOf(open.values())) {
        if (pass.place().distanceTo(step.end()) > AWAY_M) {
          open.remove(pass.junction());
          if (!atStart.remove(pass.junction())) {
            crossings.add(pass);
          }
        }
      }
    }
    return crossings;
  }

  private static Pass nearer(Pass earlier, Pass later) {
    return later.distanceM() < earlier.distanceM() ? later : earlier;
  }
}
