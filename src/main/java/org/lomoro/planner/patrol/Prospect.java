package org.lomoro.planner.patrol;

import org.lomoro.mission.PossiblePaths;

/** A target as one replan sees it: where it may go, and what finding it is worth. */
record Prospect(PatrolTarget target, Spots spots, LookValue value) {
  PossiblePaths paths() {
    return target.paths();
  }
}
