package org.lomoro.planner;

import java.util.ArrayList;
import java.util.List;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;

/** The stations worth trying between two places. */
@Internal
public final class Stopovers {
  private Stopovers() {}

  /**
   * Of each kind of station, the one that is least out of the way at about a time. Kinds differ in
   * whether they move, swap and offload, since the nearest of all may be the one that will not do.
   */
  public static List<Landing> between(Origin origin, Vec2 from, Vec2 to, double timeS) {
    List<Landing> best = new ArrayList<>(1);
    for (Landing landing : origin.landings()) {
      if (!landing.stopover()) {
        continue;
      }
      int kind = 0;
      while (kind < best.size() && !isLike(landing, best.get(kind))) {
        kind++;
      }
      if (kind == best.size()) {
        best.add(landing);
      } else if (wayM(from, landing, to, timeS) < wayM(from, best.get(kind), to, timeS)) {
        best.set(kind, landing);
      }
    }
    return best;
  }

  private static boolean isLike(Landing one, Landing other) {
    return one.moves() == other.moves()
        && one.swaps() == other.swaps()
        && one.offloads() == other.offloads();
  }

  private static double wayM(Vec2 from, Landing via, Vec2 to, double timeS) {
    Vec2 place = via.placeAt(timeS);
    return from.distanceTo(place) + place.distanceTo(to);
  }
}
