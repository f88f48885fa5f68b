package org.lomoro.planner.patrol;

import org.lomoro.mission.PossiblePaths;

/** A target as one replan sees it: where it may go, and what finding it is worth. */
record Prospect(PatrolTarget target, Spots spots, LookValue value, LastChances lastChances) {
  PossiblePaths paths() {
    return target.paths();
  }

  PathViews views() {
    return spots.views();
  }

  /** What finding it on one path at a time is worth. */
  double worth(int path, double timeS) {
    return value.at(timeS) + lastChances.at(path, timeS);
  }
}
