package org.lomoro.planner.patrol;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.lomoro.planner.Turnpoint;

/**
 * A route as far as it has been built: a label of the search.
 *
 * <p>Legs in a row for one target are a search, which ends as soon as the target is found. So the
 * next leg of that search starts from {@code tip}, but a leg for another target starts from where,
 * and when, the search is expected to end.
 *
 * @param before null at the start
 * @param target the index of the last leg's target; -1 at the start
 * @param tip the vehicle after the last leg
 * @param unfound the chance that this search has not found its target by then
 * @param ended the sum of the earlier tips of this search, each times the chance that it ended
 *     there
 * @param open by target, the paths that the route has not passed over
 * @param gain what it adds to the other vehicles' routes
 * @param lookingS for how long it is expected to have targets in sight, which fills its memory
 */
record PartRoute(
    PartRoute before,
    Turnpoint turnpoint,
    int target,
    Underway tip,
    double unfound,
    Underway ended,
    long[] open,
    double gain,
    double lookingS) {

  /**
   * A search counts as going on with its chance to this power. That is more than the chance itself,
   * since what follows it must be on time when the search is long, too.
   */
  private static final double CAUTION = 0.5;

  static PartRoute start(Underway start, long[] open) {
    return new PartRoute(null, null, -1, start, 1, Underway.NOTHING, open, 0, 0);
  }

  static double goingOn(double unfound) {
    return Math.pow(Math.max(0, unfound), CAUTION);
  }

  /** Where and when the last search is expected to end. */
  Underway expectedEnd() {
    return ended.plus(tip, goingOn(unfound));
  }

  List<Turnpoint> turnpoints() {
    Deque<Turnpoint> turnpoints = new ArrayDeque<>();
    for (PartRoute part = this; part.before != null; part = part.before) {
      turnpoints.addFirst(part.turnpoint);
    }
    return List.copyOf(turnpoints);
  }
}
