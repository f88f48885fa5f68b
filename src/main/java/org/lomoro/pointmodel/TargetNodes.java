package org.lomoro.pointmodel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lomoro.mission.Purpose;
import org.lomoro.planner.Margins;
import org.lomoro.planner.Task;
import org.lomoro.planner.Whereabouts;
import org.lomoro.planner.Window;
import org.lomoro.scenario.Assumption;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.TargetSpec;

/** One target's nodes (III-B1): its next revisit, and its next junction. */
final class TargetNodes {
  /**
   * What all targets' nodes share.
   *
   * @param leadS how long before its deadline a look starts
   * @param lookS how long it lasts
   * @param aheadS the planning horizon, which is the longest revisit interval
   * @param retryS T_h, within which a revisit that was missed is due again
   */
  record Terms(double leadS, double lookS, double aheadS, double retryS, boolean opensLate) {
    static Terms of(Scenario scenario) {
      Optional<Margins> margins = PointTerms.marginsOf(scenario);
      return new Terms(
          margins.map(Margins::leadS).orElse(0.0),
          margins.map(Margins::lookS).orElse(scenario.monitorS()),
          scenario.targets().stream().mapToDouble(TargetSpec::revisitS).max().orElse(0),
          scenario.planner().triggerHorizonS(),
          scenario.model().has(Assumption.REVISITS_LATE));
    }
  }

  /** As under our rules: so many looks are counted back from the junction, at most. */
  private static final int COUNTED_LOOKS = 2;

  /** Farther from it, a late window is this share of the interval. */
  private static final double LATE_SHARE = 0.25;

  private final Terms terms;
  private KnownWay way;
  private double lookedS;
  private Task revisit;
  private Task crossing;
  private int issued;

  TargetNodes(Terms terms, KnownWay way) {
    this.terms = terms;
    this.way = way;
    lookedS = way.target().enterS();
  }

  KnownWay way() {
    return way;
  }

  void follow(KnownWay latest) {
    if (latest != way) {
      way = latest;
      revisit = null;
      crossing = null;
    }
  }

  /** Notes a whole look. */
  void lookedUntil(double endS) {
    lookedS = Math.max(lookedS, endS);
  }

  double dueS() {
    return lookedS + way.target().revisitS();
  }

  /**
   * The nodes that need a vehicle. A revisit is left out if the junction comes first, and the
   * junction if it is beyond the horizon.
   *
   * @param watchedUntilS the end of a look that is under way; minus infinity if none is
   */
  List<Task> at(double nowS, double watchedUntilS) {
    List<Task> nodes = new ArrayList<>(2);
    double lateS = Math.max(0, nowS - dueS() - PointVehicle.SAME_TIME_S);
    double dueS = dueS() + Math.ceil(lateS / terms.retryS) * terms.retryS;
    if (watchedUntilS < nowS && way.crossingS() > dueS) {
      if (revisit == null || revisit.window().lastChanceS() != dueS) {
        revisit = revisit(dueS);
      }
      nodes.add(revisit);
    }
    if (way.crossingS() <= nowS + terms.aheadS
        && way.crossingS() > watchedUntilS + PointVehicle.SAME_TIME_S) {
      crossing = crossing == null ? crossing() : crossing;
      nodes.add(crossing);
    }
    return nodes;
  }

  private Task revisit(double dueS) {
    double closeS = dueS - terms.leadS;
    double openS = terms.opensLate ? Math.max(lookedS, lateOpeningS(closeS)) : lookedS;
    Window window = Window.of(openS, closeS, dueS, dueS);
    return task(Purpose.REVISIT, window, window.openS() + terms.lookS);
  }

  /** The soonest start that adds no revisit before the junction, if that is near enough to tell. */
  private double lateOpeningS(double closeS) {
    double stepS = way.target().revisitS();
    double looks = Math.ceil((way.crossingS() - closeS) / stepS);
    return looks <= COUNTED_LOOKS ? way.crossingS() - looks * stepS : closeS - LATE_SHARE * stepS;
  }

  private Task crossing() {
    double atS = way.crossingS();
    double untilS = atS + terms.leadS;
    Window window = Window.of(atS - terms.lookS, atS - terms.leadS, atS, atS);
    return task(Purpose.CROSSING, window, untilS);
  }

  private Task task(Purpose purpose, Window window, double untilS) {
    TargetSpec target = way.target();
    Whereabouts where = Whereabouts.along(way.track(), target.maxSpeedMps(), 0);
    return new Task(target.id(), purpose, window, terms.lookS, untilS, where, false)
        .named("node " + ++issued);
  }
}
