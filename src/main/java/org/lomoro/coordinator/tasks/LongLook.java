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
import org.lomoro.tracking.Forecast;

/** Cuts a long look at one target into pieces at fixed times, where vehicles can hand over. */
final class LongLook {
  /** A look must have begun this long before the crossing, which is one step of the audit. */
  private static final double AHEAD_S = 0.1;

  /** Where it is cut besides the fixed times, since a vehicle can stay only until then. */
  private final NavigableSet<Double> cutsS = new TreeSet<>();

  void cutAt(double timeS) {
    cutsS.add(timeS);
  }

  /** The latest start that meets a deadline, and the next crossing too. */
  static double startS(LookContext look, double dueS) {
    return look.forecast()
        .crossing()
        .map(one -> Math.min(look.beforeLeaving(one.earliestS()) - AHEAD_S, dueS))
        .orElse(dueS);
  }

  /** When the road taken at the next crossing will have reached the coordinator. */
  static double knownS(LookContext look) {
    double seenS =
        look.forecast().crossing().map(Forecast.Crossing::knownS).orElse(Double.POSITIVE_INFINITY);
    return Math.max(seenS, look.nowS()) + look.margins().lagS();
  }

  /**
   * The pieces that start within two T_h, in order.
   *
   * @param sliced if not, it is left whole as long as it is no longer than a piece
   * @param crossingFromS the pieces that end by then are not yet at the crossing
   */
  List<Task> pieces(
      LookContext look, double startS, double endS, boolean sliced, double crossingFromS) {
    Margins margins = look.margins();
    double nowS = look.nowS();
    double horizonS = look.rules().horizonS();
    double sliceS = margins.sliceS();
    double fromS = startS;
    double closeS = fromS + AHEAD_S - margins.leadS();
    boolean whole = !sliced && endS - closeS <= sliceS;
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
      boolean crosses = untilS > crossingFromS && (pieces.isEmpty() || fromS < knownS(look));
      pieces.add(
          look.task(
              crosses ? Purpose.CROSSING : Purpose.ESCORT,
              Window.of(untilS - margins.lookS(), closeS, fromS, usefulS),
              untilS,
              whereabouts(look, Math.max(closeS, nowS), untilS)));
      fromS = untilS;
      closeS = Math.max(closeS, untilS - margins.leadS());
    }
    return pieces;
  }

  private static Whereabouts whereabouts(LookContext look, double fromS, double untilS) {
    if (look.forecast().crossing().isEmpty()) {
      return look.whereUntil(untilS);
    }
    Forecast.Crossing crossing = look.forecast().crossing().get();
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
