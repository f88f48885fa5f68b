package org.lomoro.tracking.association;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lomoro.geo.Vec2;
import org.lomoro.tracking.motion.FreeMotion;
import org.lomoro.tracking.motion.Observation;

/**
 * Watches the tracklets of one view that have no ids, while two are too close to tell apart.
 * Matching image by image tends to make two that pass each other bounce instead. So when they part,
 * they are matched again to how they moved before they met.
 */
final class Encounters {
  /** Two meet within so many deviations of a measurement, and have parted beyond so many. */
  private static final double MEET_SIGMAS = 4;

  private static final double PART_SIGMAS = 6;

  /** After this long together, how they moved before says nothing. */
  private static final double LONGEST_S = 20;

  /**
   * How an encounter ended.
   *
   * @param exchanged the chance that each tracklet now follows what the other did
   */
  record Outcome(Tracklet one, Tracklet other, double exchanged) {}

  private record Pair(Tracklet one, Tracklet other) {}

  private record Before(FreeMotion one, FreeMotion other) {}

  private final Map<Pair, Before> open = new LinkedHashMap<>();

  /** Notes who has met, and gives the encounters that have ended. */
  List<Outcome> advance(List<Tracklet> tracklets, double nowS) {
    List<Outcome> outcomes = new ArrayList<>();
    for (Pair pair : List.copyOf(open.keySet())) {
      if (pair.one.hasEnded(nowS)
          || pair.other.hasEnded(nowS)
          || sigmasApart(pair) > PART_SIGMAS
          || nowS > open.get(pair).one.timeS() + LONGEST_S) {
        outcomes.add(new Outcome(pair.one, pair.other, exchanged(pair, open.remove(pair))));
      }
    }
    List<Tracklet> nameless =
        tracklets.stream()
            .filter(one -> one.target().isPresent() && !one.keepsItsId() && !one.hasEnded(nowS))
            .toList();
    for (int later = 0; outcomes.isEmpty() && later < nameless.size(); later++) {
      for (Tracklet earlier : nameless.subList(0, later)) {
        Pair pair = new Pair(earlier, nameless.get(later));
        if (sigmasApart(pair) < MEET_SIGMAS) {
          open.putIfAbsent(pair, new Before(pair.one.motion(), pair.other.motion()));
        }
      }
    }
    return outcomes;
  }

  private static double sigmasApart(Pair pair) {
    FreeMotion one = pair.one.motion();
    Vec2 apart = pair.other.motion().positionAt(one.timeS()).minus(one.position());
    return Math.sqrt(one.newest().error().squaredSigmas(apart));
  }

  private static double exchanged(Pair pair, Before before) {
    FreeMotion one = pair.one.motion();
    FreeMotion other = pair.other.motion();
    double kept = fit(before.one, one) * fit(before.other, other);
    double swapped = fit(before.one, other) * fit(before.other, one);
    return swapped / (kept + swapped);
  }

  private static double fit(FreeMotion before, FreeMotion after) {
    double timeS = after.timeS();
    return Observation.density(
        after.position().minus(before.positionAt(timeS)),
        before.spreadAt(timeS).plus(after.spreadAt(timeS)));
  }
}
