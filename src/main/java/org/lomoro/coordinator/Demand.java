package org.lomoro.coordinator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lomoro.geo.Box;
import org.lomoro.mission.Look;
import org.lomoro.mission.Purpose;
import org.lomoro.mission.RoadSweep;
import org.lomoro.planner.Task;
import org.lomoro.planner.Whereabouts;
import org.lomoro.planner.Window;
import org.lomoro.scenario.Scenario;
import org.lomoro.tracking.Forecast;

/** Turns what is known of a target into the looks that it needs, in order of time. */
final class Demand {
  /**
   * An executor starts a look a little early if it can, so a window opens this much later than it
   * might.
   */
  private static final double EARLY_START_S = Look.MOST_EARLY_S + 1;

  /**
   * After a crossing, the look goes on for up to this long while the error would pass this share.
   */
  private static final double LEARN_S = 12;

  private static final double LEARNT_SHARE = 0.4;

  /**
   * Each round allows for how far the target goes while a vehicle makes up the last round's way.
   */
  private static final int CHASE_ROUNDS = 4;

  private final Margins margins;
  private final double noiseM;
  private final Escort escort;
  private final double horizonS;
  private final RoadSweep sweep;
  private final double rangeM;
  private final Box roads;

  Demand(Scenario scenario, Margins margins, Escort escort) {
    this.margins = margins;
    this.escort = escort;
    noiseM = scenario.sensing().noiseM();
    horizonS = scenario.planner().triggerHorizonS();
    sweep = RoadSweep.of(scenario);
    rangeM = sweep.rangeM();
    roads = scenario.roads().bounds();
  }

  /**
   * The looks that a tracked target needs, up to its next crossing and the escort after it.
   *
   * @param lastLookS when the last look ended, or the one in progress will have counted
   */
  List<Task> of(Watch watch, double lastLookS, double nowS) {
    List<Task> tasks = new ArrayList<>();
    Optional<Forecast.Crossing> crossing = watch.forecast.crossing();
    double crossingCloseS =
        crossing
            .map(one -> beforeLeaving(watch, one.earliestS()) - margins.leadS())
            .orElse(Double.POSITIVE_INFINITY);
    Optional<Acquisition.Timed> chosen = watch.acquisition;
    watch.acquisition = Optional.empty();
    double dueS = addRevisits(tasks, watch, lastLookS, crossingCloseS, nowS);
    double firstS = tasks.isEmpty() ? crossingCloseS : tasks.get(0).window().closeS();
    watch.acquisition =
        chosen
            .filter(timed -> timed.forecast() == watch.forecast)
            .filter(timed -> !watch.inSight)
            .filter(timed -> nowS < timed.endS() + margins.lookS())
            .or(() -> acquisition(watch, lastLookS, firstS, crossingCloseS, nowS));
    if (watch.acquisition.isPresent()) {
      Acquisition.Timed timed = watch.acquisition.get();
      tasks.clear();
      tasks.add(acquire(watch, timed));
      if (watch.entry.revisitS() - revisitMarginS(watch) < horizonS) {
        addFixedRevisits(
            tasks, watch, timed.startS() + watch.entry.revisitS(), crossingCloseS, nowS);
      }
      dueS = Double.POSITIVE_INFINITY;
    }
    if (crossing.isPresent()) {
      addCrossing(tasks, watch, crossing.get(), dueS, nowS);
    }
    return tasks;
  }

  /**
   * How to make the first look, if a vehicle over the expected place might not see the target then.
   * Once noisy detections have measured its speed, the target is nearly always far nearer than its
   * bounds allow, and searching when it is not costs less than sweeping every time.
   */
  private Optional<Acquisition.Timed> acquisition(
      Watch watch, double lastLookS, double firstS, double crossingCloseS, double nowS) {
    Forecast forecast = watch.forecast;
    double neededS = firstS + margins.leadS();
    if (firstS <= nowS
        || watch.inSight
        || noiseM > 0 && lastLookS > watch.entry.timeS()
        || neededS == Double.POSITIVE_INFINITY
        || forecast.errorAt(neededS) <= RoadSweep.ERROR_SHARE * rangeM) {
      return Optional.empty();
    }
    Acquisition acquisition = new Acquisition(forecast, watch.entry, sweep);
    if (!acquisition.isNeededAt(neededS)) {
      return Optional.empty();
    }
    double dueS = beforeLeaving(watch, lastLookS + watch.entry.revisitS());
    double startS =
        Math.min(
            Math.min(firstS, blurredS(watch, lastLookS, nowS)) + margins.leadS(),
            acquisition.latestStartS(nowS, dueS - revisitMarginS(watch)));
    // If it cannot be both whole and in time, a whole one at least keeps hold of the target.
    for (int round = 0; round < CHASE_ROUNDS; round++) {
      double soonestS = nowS + escort.arrivalS(acquisition.startAt(startS)) + margins.leadS();
      startS = Math.max(startS, soonestS);
    }
    startS = Math.min(startS, crossingCloseS + margins.leadS() - margins.lookS());
    return Optional.of(acquisition.startingAt(startS, margins.leadS(), nowS));
  }

  private Task acquire(Watch watch, Acquisition.Timed timed) {
    double closeS = timed.startS() - margins.leadS();
    double untilS = timed.endS() + margins.lookS();
    return new Task(
        watch.id(),
        Purpose.REVISIT,
        Window.of(closeS, closeS, timed.startS(), untilS),
        margins.lookS(),
        untilS,
        Whereabouts.along(
            timed.track(),
            Math.max(sweep.speedMps(), watch.entry.maxSpeedMps()),
            errorM(watch, untilS)),
        !watch.confirmed());
  }

  /** A look that is due just before its target leaves must start sooner, to be long enough. */
  private double beforeLeaving(Watch watch, double dueS) {
    return dueS < watch.leavesS ? Math.min(dueS, watch.leavesS - margins.lookS()) : dueS;
  }

  /** The longest that it pays to stay after a crossing, to learn a noisy target's new speed. */
  private double learnS(Watch watch) {
    return noiseM > 0 && watch.entry.minSpeedMps() < watch.entry.maxSpeedMps() ? LEARN_S : 0;
  }

  /**
   * Until when the look in progress should go on, so that the forecast lasts until the next one.
   */
  double learntS(Watch watch) {
    Forecast forecast = watch.forecast;
    double nextS =
        Math.min(
            forecast.timeS() + watch.entry.revisitS(),
            forecast.crossing().map(Forecast.Crossing::expectedS).orElse(Double.POSITIVE_INFINITY));
    return forecast.errorAt(nextS) > LEARNT_SHARE * rangeM
        ? watch.roadKnownS + learnS(watch)
        : Double.NEGATIVE_INFINITY;
  }

  /** The rest of a look that must not end yet. Only the vehicle that is making it can. */
  Task finish(Watch watch, double doneS, double beforeS) {
    return new Task(
        watch.id(),
        Purpose.REVISIT,
        Window.past(beforeS),
        margins.lookS(),
        doneS,
        Whereabouts.along(watch.aim(), watch.entry.maxSpeedMps(), errorM(watch, doneS)),
        !watch.confirmed());
  }

  /**
   * Adds the revisits to plan before the crossing. Returns the deadline that its look must meet.
   */
  private double addRevisits(
      List<Task> tasks, Watch watch, double lastLookS, double crossingCloseS, double nowS) {
    double revisitS = watch.entry.revisitS();
    double marginS = revisitMarginS(watch);
    double stepS = revisitStepS(watch);
    double dueS = beforeLeaving(watch, lastLookS + revisitS);
    double closeS = Math.min(dueS - marginS, blurredS(watch, lastLookS, nowS));
    if (closeS >= crossingCloseS - margins.lookS() || nowS >= crossingCloseS) {
      return dueS < nowS ? Double.POSITIVE_INFINITY : dueS;
    }
    if (dueS < nowS) {
      tasks.add(revisit(watch, window(nowS, nowS, dueS, crossingCloseS)).overdue());
    } else if (revisitS - marginS >= horizonS) {
      // The window opens when a look no longer makes one more necessary before the crossing.
      // The crossing's own look will start near its expected time, once the bounds have narrowed.
      double nextS =
          watch
              .forecast
              .crossing()
              .map(one -> one.expectedS() - margins.leadS())
              .orElse(crossingCloseS);
      double looks = Math.ceil((nextS - closeS) / stepS);
      double openS = looks <= 2 ? nextS - looks * stepS : closeS - stepS / 4;
      // A look that is needed to sharpen the forecast does little good straight after the last.
      double soonestS = closeS < dueS - marginS ? (lastLookS + closeS) / 2 : lastLookS;
      Window window = window(Math.max(soonestS, openS), closeS, dueS, crossingCloseS);
      // An early one that only went on with the look in progress would never come to an end.
      boolean watched = lastLookS > nowS - margins.lookS();
      tasks.add(revisit(watch, watched ? window : window.usefulFrom(lastLookS + margins.lookS())));
    } else {
      addFixedRevisits(tasks, watch, dueS, crossingCloseS, nowS);
    }
    return Double.POSITIVE_INFINITY;
  }

  /**
   * For an interval that fits within T_h. Fixed times let each look be planned before the one ahead
   * of it is made.
   */
  private void addFixedRevisits(
      List<Task> tasks, Watch watch, double firstDueS, double crossingCloseS, double nowS) {
    double marginS = revisitMarginS(watch);
    double stepS = revisitStepS(watch);
    double widthS = stepS / 6;
    double periodS = stepS - widthS;
    double firstS = watch.entry.timeS() + stepS;
    double dueS = firstDueS;
    for (double closeS = firstS + periodS * Math.floor((dueS - marginS - firstS) / periodS);
        dueS - marginS < crossingCloseS && (tasks.isEmpty() || closeS <= nowS + horizonS + periodS);
        closeS += periodS) {
      tasks.add(revisit(watch, window(closeS - widthS, closeS, dueS, crossingCloseS)));
      dueS = closeS - widthS + watch.entry.revisitS();
    }
  }

  /** How long before its deadline a revisit starts. */
  private double revisitMarginS(Watch watch) {
    return Math.min(watch.entry.revisitS() / 2, margins.leadS() + searchS(watch));
  }

  /** The time from one revisit to the next. */
  private double revisitStepS(Watch watch) {
    double revisitS = watch.entry.revisitS();
    return Math.max(revisitS / 3, revisitS - revisitMarginS(watch) - EARLY_START_S);
  }

  private Window window(double openS, double closeS, double dueS, double crossingCloseS) {
    return Window.of(openS, closeS, dueS, Math.min(closeS + 2 * horizonS, crossingCloseS));
  }

  private Task revisit(Watch watch, Window window) {
    return new Task(
        watch.id(),
        Purpose.REVISIT,
        window,
        margins.lookS(),
        window.openS() + margins.lookS(),
        Whereabouts.along(
            watch.aim(),
            watch.entry.maxSpeedMps(),
            errorM(watch, window.closeS() + margins.lookS())),
        !watch.confirmed());
  }

  /** The time to keep in hand for finding a target that has stopped out of sight. */
  private double searchS(Watch watch) {
    return watch.entry.stopForS() * watch.entry.maxSpeedMps() > rangeM / 2
        ? Math.min(15, watch.entry.revisitS() / 5)
        : 0;
  }

  /** When the forecast gets too vague to fly to. Never so soon that no vehicle could come. */
  private double blurredS(Watch watch, double lastLookS, double nowS) {
    Forecast forecast = watch.forecast;
    boolean learning = lastLookS > nowS - margins.lookS() && nowS < learntS(watch);
    if (forecast.driftMps() <= 0 || learning) {
      return Double.POSITIVE_INFINITY;
    }
    double responseS =
        escort.responseS(forecast.expected().at(lastLookS), watch.entry.maxSpeedMps());
    return Math.max(
        forecast.timeS()
            + (RoadSweep.ERROR_SHARE * rangeM - forecast.errorM()) / forecast.driftMps(),
        lastLookS + watch.steadyResponseS(lastLookS, responseS) + margins.leadS());
  }

  /**
   * Adds the look that spans the crossing and the escort after it, cut into pieces at fixed times
   * if it is long.
   */
  private void addCrossing(
      List<Task> tasks, Watch watch, Forecast.Crossing crossing, double dueS, double nowS) {
    double sliceS = margins.sliceS();
    double lastChanceS = Math.min(beforeLeaving(watch, crossing.earliestS()) - 0.1, dueS);
    double knownS = Math.max(crossing.knownS(), nowS) + margins.lagS();
    double reckonedS = escort.responseS(crossing.lane().shape().end(), watch.entry.maxSpeedMps());
    double responseS =
        watch.escortResponseS(crossing.lane(), reckonedS, lastChanceS < nowS + reckonedS);
    double holdS =
        Math.max(
            escort.holdS(crossing, watch.entry, responseS), Math.min(responseS, learnS(watch)));
    // A relief can only take over where a piece starts, so an escort that waits for one runs up to
    // that.
    double endS =
        holdS < responseS ? knownS + holdS : Math.ceil((knownS + holdS) / sliceS) * sliceS;
    double closeS = lastChanceS + 0.1 - margins.leadS();
    boolean whole = holdS == 0 && endS - closeS <= sliceS;
    double lastS = Math.min(endS, Math.max(nowS, closeS) + 2 * horizonS);
    watch.cutsS.headSet(nowS, true).clear();
    Purpose purpose = Purpose.CROSSING;
    for (double fromS = lastChanceS; fromS < lastS; ) {
      double untilS =
          whole
              ? endS
              : Math.min(endS, (Math.floor(Math.max(fromS, nowS) / sliceS + 1e-9) + 1) * sliceS);
      Double cutS = watch.cutsS.higher(fromS);
      untilS = cutS == null ? untilS : Math.min(untilS, cutS);
      // A vehicle that is too late for all of a piece is in time for the next, if there is one.
      double usefulS = untilS < lastS ? untilS : untilS + horizonS / 2;
      tasks.add(
          new Task(
              watch.id(),
              purpose,
              Window.of(untilS - margins.lookS(), closeS, lastChanceS, usefulS),
              margins.lookS(),
              untilS,
              whereabouts(watch, crossing, Math.max(closeS, nowS), untilS),
              !watch.confirmed()));
      fromS = untilS;
      closeS = Math.max(closeS, untilS - margins.leadS());
      lastChanceS = untilS;
      purpose = untilS < knownS ? Purpose.CROSSING : Purpose.ESCORT;
    }
  }

  private Whereabouts whereabouts(
      Watch watch, Forecast.Crossing crossing, double fromS, double untilS) {
    double topMps = watch.entry.maxSpeedMps();
    double pastS = Math.max(crossing.expectedS(), watch.forecast.timeS());
    double unsteeredM =
        topMps * Math.max(0, crossing.knownS() - Math.max(pastS, crossing.latestS()));
    double farthestM = roads.farthestM(crossing.lane().shape().end());
    return new Whereabouts(
        watch.aim(),
        topMps,
        errorM(watch, Math.min(untilS, crossing.knownS())) + unsteeredM,
        Math.min(farthestM, topMps * Math.max(0, fromS - pastS)),
        Math.min(farthestM, topMps * Math.max(0, untilS - pastS)),
        false);
  }

  private double errorM(Watch watch, double timeS) {
    return watch.forecast.errorAt(timeS) + 2 * watch.entry.maxSpeedMps() * margins.lagS();
  }
}
