package org.lomoro.coordinator.tasks;

import java.util.ArrayList;
import java.util.List;
import org.lomoro.mission.Look;
import org.lomoro.mission.Purpose;
import org.lomoro.mission.RoadSweep;
import org.lomoro.mission.TargetEntry;
import org.lomoro.planner.Task;
import org.lomoro.planner.Window;
import org.lomoro.tracking.Forecast;

/** The revisits that one target needs before its next crossing. */
final class RevisitTasks {
  /** An executor starts a look early if it can, so a window opens this much later. */
  private static final double EARLY_START_S = Look.MOST_EARLY_S + 1;

  /** A fixed window is one part in this many of the interval. A wider one means more looks. */
  private static final double FIXED_WINDOW_PARTS = 6;

  /** The same for a lone window, which costs a look only if it is used. */
  private static final double LONE_WINDOW_PARTS = 4;

  /** The most time kept for finding a stopped target, and that as a part of the interval. */
  private static final double SEARCH_S = 15;

  private static final double SEARCH_PARTS = 5;

  /** However large the margins, an interval holds at most this many looks. */
  private static final double MOST_LOOKS = 3;

  /** The least response time reckoned since the last look, so that the next is never put off. */
  private double responseS;

  private double responseFromS = Double.NaN;

  /** When the forecast gets too vague to fly to. Never so soon that no vehicle could come. */
  double blurredS(LookContext look) {
    Forecast forecast = look.forecast();
    double lookedS = look.lookedS();
    if (forecast.driftMps() <= 0 || isWatched(look) && look.nowS() < look.learntS()) {
      return Double.POSITIVE_INFINITY;
    }
    double reckonedS =
        look.responses().responseS(forecast.expected().at(lookedS), look.entry().maxSpeedMps());
    responseS = lookedS == responseFromS ? Math.min(responseS, reckonedS) : reckonedS;
    responseFromS = lookedS;
    double sharpM = RoadSweep.ERROR_SHARE * look.rules().sweep().rangeM();
    return Math.max(
        forecast.timeS() + (sharpM - forecast.errorM()) / forecast.driftMps(),
        lookedS + responseS + look.margins().leadS());
  }

  /** Whether the look at the next crossing comes soon enough to be the next revisit too. */
  static boolean crossingServes(LookContext look, double blurredS) {
    double crossingCloseS = look.crossingCloseS();
    return closeS(look, blurredS) >= crossingCloseS - look.margins().lookS()
        || look.nowS() >= crossingCloseS;
  }

  static List<Task> beforeCrossing(LookContext look, double blurredS) {
    if (crossingServes(look, blurredS)) {
      return List.of();
    }
    if (look.dueS() < look.nowS()) {
      return List.of(revisit(look, window(look, look.nowS(), look.nowS(), look.dueS())).overdue());
    }
    return fitsHorizon(look)
        ? fixed(look, look.dueS(), true)
        : List.of(lone(look, closeS(look, blurredS)));
  }

  /** Those that can already be planned to follow a look that starts at this time. */
  static List<Task> after(LookContext look, double startS) {
    return fitsHorizon(look) ? fixed(look, startS + look.entry().revisitS(), false) : List.of();
  }

  /** How long before its deadline a revisit starts. */
  static double marginS(LookContext look) {
    TargetEntry entry = look.entry();
    boolean mayHide = entry.stopForS() * entry.maxSpeedMps() > look.rules().sweep().rangeM() / 2;
    double searchS = mayHide ? Math.min(SEARCH_S, entry.revisitS() / SEARCH_PARTS) : 0;
    return Math.min(entry.revisitS() / 2, look.margins().leadS() + searchS);
  }

  /** The next revisit, for an interval longer than T_h. */
  private static Task lone(LookContext look, double closeS) {
    double stepS = stepS(look);
    double lookedS = look.lookedS();
    // The window opens when a look no longer makes one more necessary before the crossing.
    // The crossing's own look will start near its expected time, once the bounds have narrowed.
    double nextS =
        look.forecast()
            .crossing()
            .map(one -> one.expectedS() - look.margins().leadS())
            .orElse(Double.POSITIVE_INFINITY);
    double looks = Math.ceil((nextS - closeS) / stepS);
    double openS = looks <= 2 ? nextS - looks * stepS : closeS - stepS / LONE_WINDOW_PARTS;
    // A look that is needed to sharpen the forecast does little good straight after the last.
    double soonestS = closeS < look.dueS() - marginS(look) ? (lookedS + closeS) / 2 : lookedS;
    Window window = window(look, Math.max(soonestS, openS), closeS, look.dueS());
    // An early one that only went on with the look in progress would never come to an end.
    return revisit(
        look, isWatched(look) ? window : window.usefulFrom(lookedS + look.margins().lookS()));
  }

  /**
   * For an interval that fits within T_h. Fixed times let each look be planned before the one ahead
   * of it is made.
   */
  private static List<Task> fixed(LookContext look, double firstDueS, boolean atLeastOne) {
    double marginS = marginS(look);
    double widthS = stepS(look) / FIXED_WINDOW_PARTS;
    double periodS = stepS(look) - widthS;
    double firstS = look.entry().timeS() + stepS(look);
    double lastS = look.nowS() + look.rules().horizonS() + periodS;
    double dueS = firstDueS;
    List<Task> tasks = new ArrayList<>();
    for (double closeS = firstS + periodS * Math.floor((dueS - marginS - firstS) / periodS);
        dueS - marginS < look.crossingCloseS()
            && (atLeastOne && tasks.isEmpty() || closeS <= lastS);
        closeS += periodS) {
      tasks.add(revisit(look, window(look, closeS - widthS, closeS, dueS)));
      dueS = closeS - widthS + look.entry().revisitS();
    }
    return tasks;
  }

  private static boolean fitsHorizon(LookContext look) {
    return look.entry().revisitS() - marginS(look) < look.rules().horizonS();
  }

  private static boolean isWatched(LookContext look) {
    return look.lookedS() > look.nowS() - look.margins().lookS();
  }

  private static double closeS(LookContext look, double blurredS) {
    return Math.min(look.dueS() - marginS(look), blurredS);
  }

  /** The time from one revisit to the next. */
  private static double stepS(LookContext look) {
    double revisitS = look.entry().revisitS();
    return Math.max(revisitS / MOST_LOOKS, revisitS - marginS(look) - EARLY_START_S);
  }

  private static Window window(LookContext look, double openS, double closeS, double dueS) {
    return Window.of(
        openS, closeS, dueS, Math.min(closeS + 2 * look.rules().horizonS(), look.crossingCloseS()));
  }

  private static Task revisit(LookContext look, Window window) {
    double lookS = look.margins().lookS();
    return look.task(
        Purpose.REVISIT, window, window.openS() + lookS, look.whereUntil(window.closeS() + lookS));
  }
}
