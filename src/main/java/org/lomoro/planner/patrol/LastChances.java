package org.lomoro.planner.patrol;

import org.lomoro.mission.PossiblePaths;

/**
 * The earlier deadlines of the paths on which a target is hidden when its look is due, as in a
 * tunnel. On each, the look must be made before it goes out of view. A path that stays hidden for
 * well over a revisit interval has none, since no look would save it.
 */
final class LastChances {
  /** Speeds and ways are only samples, so a spell of up to so many intervals is worth a look. */
  private static final double HOPEFUL_INTERVALS = 1.15;

  /** A look that is planned so long before the last chance is as good as on time. */
  private static final double SURE_S = 8;

  /** A path that comes out less than this before the deadline leaves too little time to meet it. */
  private static final double MEETING_S = 8;

  private final double[] lastS;
  private final double[] worths;
  private long set;

  LastChances(
      PatrolTarget target, PathViews views, double responseS, PatrolScales scales, double nowS) {
    PossiblePaths paths = target.paths();
    lastS = new double[paths.count()];
    worths = new double[paths.count()];
    double neededS = target.dueS() - MEETING_S;
    int due = paths.stepAt(neededS);
    for (long rest = neededS > nowS ? views.hidden(due) : 0; rest != 0; rest &= rest - 1) {
      int path = Long.numberOfTrailingZeros(rest);
      int last = views.lastInView(due, path);
      double emergesS = views.emergesS(due, path);
      if (last >= paths.stepAt(nowS)
          && emergesS > neededS
          && emergesS - paths.timeS(last) < HOPEFUL_INTERVALS * target.revisitS()) {
        set |= 1L << path;
        lastS[path] = Math.max(nowS + SURE_S / 2, paths.timeS(last));
        double slackS = Math.max(0, lastS[path] - scales.lookS() - nowS - responseS);
        worths[path] = target.weight() * LookValue.pressing(target, slackS, scales) / target.risk();
      }
    }
  }

  /** What finding the target on a path at a time is worth, beyond its {@link LookValue}. */
  double at(int path, double timeS) {
    return (set & 1L << path) == 0 || timeS >= lastS[path]
        ? 0
        : worths[path] * Math.min(1, (lastS[path] - timeS) / SURE_S);
  }
}
