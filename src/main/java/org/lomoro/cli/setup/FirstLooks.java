package org.lomoro.cli.setup;

import java.util.List;
import org.lomoro.cli.setup.Finding.Level;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Words;
import org.lomoro.mission.RoadSweep;
import org.lomoro.mission.StatedStarts;
import org.lomoro.planner.Margins;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.TargetSpec;

/**
 * Whether a vehicle from the depot finds each target within its first revisit interval.
 *
 * @param farthest the longest trip from the depot to a road
 */
record FirstLooks(Scenario scenario, Reach type, int layer, Reach.Trip farthest) {
  List<Finding> review() {
    RoadSweep sweep = RoadSweep.of(scenario);
    double leadS = Margins.of(scenario).leadS();
    double longestM = StatedStarts.longestStretchM(scenario.roads());
    for (TargetSpec target : scenario.targets()) {
      double outS = target.start().map(start -> chaseS(target, start)).orElse(farthest.outS());
      double unknownM =
          (1 - target.minSpeedMps() / target.maxSpeedMps())
              * Math.min(longestM, target.maxSpeedMps() * (outS + leadS));
      // A patrol meets a target wherever it may be, and so does not sweep its road from the far
      // end.
      double sweepS =
          PatrolLoad.has(scenario, target) || unknownM <= 2 * RoadSweep.ERROR_SHARE * sweep.rangeM()
              ? 0
              : leadS + sweep.meetingS(unknownM, target.minSpeedMps());
      double neededS = Math.ceil(outS + leadS + sweepS);
      if (neededS > target.revisitS()) {
        return List.of(late(target, outS, sweepS, neededS));
      }
    }
    return List.of();
  }

  /** The flight to a target that may be moving away from its stated start. */
  private double chaseS(TargetSpec target, Vec2 start) {
    Vec2 place = StatedStarts.nearest(scenario.roads(), start).get(0).position();
    double gainShare = Math.max(0, 1 - target.maxSpeedMps() / type.cruiseMps());
    return Math.min(
        farthest.outS(), type.trip(List.of(scenario.depot()), place, layer).outS() / gainShare);
  }

  private static Finding late(TargetSpec target, double outS, double sweepS, double neededS) {
    String search =
        sweepS == 0
            ? ""
            : " and, with its range of speed_mps, take " + Math.round(sweepS) + " s more to find";
    return Finding.of(
        Level.WARNING,
        "%s may start %.0f s from the depot%s, so its first look can be late. Raise its revisit_s (%s) to at least %.0f.",
        target.id(),
        outS,
        search,
        Words.number(target.revisitS()),
        neededS);
  }
}
