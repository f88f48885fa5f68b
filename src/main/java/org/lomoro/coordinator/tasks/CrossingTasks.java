package org.lomoro.coordinator.tasks;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.lomoro.mission.Purpose;
import org.lomoro.planner.Margins;
import org.lomoro.planner.Task;
import org.lomoro.planner.Whereabouts;
import org.lomoro.planner.Window;
import org.lomoro.roads.Lane;
import org.lomoro.tracking.Forecast;

/**
 * The look that spans one target's next crossing, and the escort after it. A long one is cut into
 * pieces at fixed times, where vehicles can hand over.
 */
final class CrossingTasks {
  /** A look must have begun this long before the crossing, which is one step of the audit. */
  private static final double AHEAD_S = 0.1;

  private final Escort escort;

  /** Where a long look is cut besides the fixed times, since a vehicle can stay only until then. */
  private final NavigableSet<Double> cutsS = new TreeSet<>();

  /** The response time on which the escort after the crossing at this lane's end is booked. */
  private double responseS;

  private int responseLane = -1;

  CrossingTasks(Escort escort) {
    this.escort = escort;
  }

  void cutAt(double timeS) {
    cutsS.add(timeS);
  }

  /** The pieces in order, of which the first must also meet a revisit's deadline. */
  List<Task> of(LookContext look, double dueS) {
    return look.forecast()
        .crossing()
        .map(crossing -> pieces(look, crossing, dueS))
        .orElse(List.of());
  }

  /**
   * The response time for the escort after a crossing. It does not grow once the crossing is near:
   * a longer look might not fit its vehicle's plan, and no other could come in time for the
   * crossing.
   */
  double steadyResponseS(Lane lane, double reckonedS, boolean near) {
    responseS = near && lane.index() == responseLane ? Math.min(responseS, reckonedS) : reckonedS;
    responseLane = lane.index();
    return responseS;
  }

  private List<Task> pieces(LookContext look, Forecast.Crossing crossing, double dueS) {
    Margins margins = look.margins();
    double nowS = look.nowS();
    double horizonS = look.rules().horizonS();
    double sliceS = margins.sliceS();
    double fromS = Math.min(look.beforeLeaving(crossing.earliestS()) - AHEAD_S, dueS);
    double knownS = Math.max(crossing.knownS(), nowS) + margins.lagS();
    double reckonedS =
        look.responses().responseS(crossing.lane().shape().end(), look.entry().maxSpeedMps());
    double reliefS = steadyResponseS(crossing.lane(), reckonedS, fromS < nowS + reckonedS);
    double holdS =
        Math.max(escort.holdS(crossing, look.entry(), reliefS), Math.min(reliefS, look.learnS()));
    // A relief can only take over where a piece starts, so an escort that waits for one ends there.
    double endS = holdS < reliefS ? knownS + holdS : Math.ceil((knownS + holdS) / sliceS) * sliceS;
    double closeS = fromS + AHEAD_S - margins.leadS();
    boolean whole = holdS == 0 && endS - closeS <= sliceS;
    double lastS = Math.min(endS, Math.max(nowS, closeS) + 2 * horizonS);
    cutsS.headSet(nowS, true).clear();
    List<Task> pieces = new ArrayList<>();
    while (fromS < lastS) {
      double untilS =
          whole
              ? endS
              : Math.min(endS, (Math.floor(Math.max(fromS, nowS) / sliceS + 1e-9) + 1) * sliceS);
      Double cutS = cutsS.higher(fromS);
      untilS = cutS == null ? untilS : Math.min(untilS, cutS);
      // A vehicle that is too late for all of a piece is in time for the next, if there is one.
      double usefulS = untilS < lastS ? untilS : untilS + horizonS / 2;
      pieces.add(
          look.task(
              pieces.isEmpty() || fromS < knownS ? Purpose.CROSSING : Purpose.ESCORT,
              Window.of(untilS - margins.lookS(), closeS, fromS, usefulS),
              untilS,
              whereabouts(look, crossing, Math.max(closeS, nowS), untilS)));
      fromS = untilS;
      closeS = Math.max(closeS, untilS - margins.leadS());
    }
    return pieces;
  }

  private static Whereabouts whereabouts(
      LookContext look, Forecast.Crossing crossing, double fromS, double untilS) {
    double topMps = look.entry().maxSpeedMps();
    double pastS = Math.max(crossing.expectedS(), look.forecast().timeS());
    double unsteeredM =
        topMps * Math.max(0, crossing.knownS() - Math.max(pastS, crossing.latestS()));
    double farthestM = look.rules().roads().farthestM(crossing.lane().shape().end());
    return new Whereabouts(
        look.aim(),
        topMps,
        look.errorM(Math.min(untilS, crossing.knownS())) + unsteeredM,
        Math.min(farthestM, topMps * Math.max(0, fromS - pastS)),
        Math.min(farthestM, topMps * Math.max(0, untilS - pastS)),
        false);
  }
}
