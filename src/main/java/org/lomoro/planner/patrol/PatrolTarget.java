package org.lomoro.planner.patrol;

import java.util.Map;
import org.lomoro.input.Internal;
import org.lomoro.mission.PossiblePaths;

/**
 * All that the patrol's planner knows of one target.
 *
 * @param lastLookS when its last look ended, or it entered
 * @param weight what its deadline counts for against others'; 1 unless the fleet is short
 * @param risk the share of its revisits that may be late
 * @param lost whether it was on none of the roads where it was expected
 * @param looksDoneS by vehicle, for those that have it in sight: when that look is long enough
 */
@Internal
public record PatrolTarget(
    String id,
    PossiblePaths paths,
    double lastLookS,
    double revisitS,
    double weight,
    double risk,
    boolean lost,
    Map<String, Double> looksDoneS) {

  /** When its next look must start. */
  public double dueS() {
    return lastLookS + revisitS;
  }
}
