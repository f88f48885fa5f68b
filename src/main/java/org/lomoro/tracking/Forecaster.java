package org.lomoro.tracking;

import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Trajectory;
import org.lomoro.tracking.Forecast.Crossing;

/**
 * Publishes one target's forecasts. Each change costs a replan, so a forecast is made a little
 * wider than its outlook, and stands until it is wrong or much wider than it need be.
 */
final class Forecaster {
  private static final double STEP_S = 0.1;
  private static final double NOISY_NOTICE_S = 1;
  private static final double RENEWAL_S = 1.5;
  private static final double PADDING = 0.12;
  private static final double SHRUNK_S = 2;
  private static final double SHRUNK_SHARE = 0.35;
  private static final double FORWARD_S = 1;
  private static final double SLACK_S = 0.02;
  private static final double SLACK_M = 0.005;

  private final Courses courses;
  private final Habits habits;
  private final Sensing sensing;
  private Outlook outlook;
  private Outlook published;
  private Forecast forecast;
  private double publishedS;
  private boolean holding;

  Forecaster(Courses courses, Habits habits, Sensing sensing, Estimate first) {
    this.courses = courses;
    this.habits = habits;
    this.sensing = sensing;
    outlook = new Outlook(first, courses, habits);
    publish(first.timeS());
  }

  Forecast forecast() {
    return forecast;
  }

  /** When the crossing has surely been made, stops aside; infinite if none lies ahead. */
  double crossedByS() {
    return holding || forecast.crossing().isEmpty()
        ? Double.POSITIVE_INFINITY
        : forecast.crossing().get().latestS();
  }

  /**
   * Replaces the forecast if that matters.
   *
   * @param watched whether detections are arriving
   */
  void advance(Estimate estimate, double nowS, boolean watched) {
    boolean fresh = estimate != outlook.estimate();
    if (fresh) {
      outlook = new Outlook(estimate, courses, habits);
      if (bringsCrossingForward(nowS)) {
        outlook = new Outlook(estimate, estimate.firm(), courses, habits);
      }
    }
    boolean hold =
        watched
            && outlook.roadOpen()
            && !outlook.crossing()
            && !outlook.standing()
            && nowS < estimate.seededS() + RoadFilter.patienceS(habits, sensing);
    boolean changed = hold != holding;
    holding = hold;
    if (changed || forecast.lost() || runsOut(nowS) || fresh && (moved(nowS) || retimed(nowS))) {
      publish(nowS);
    }
  }

  /** Publishes that the target is lost, and likeliest to be at this place. */
  void lose(double nowS, Vec2 likeliest) {
    double seenS = outlook.estimate().timeS();
    double errorM =
        likeliest.distanceTo(outlook.positionAt(seenS))
            + outlook.errorAtM(seenS)
            + habits.maxMps() * (nowS - seenS);
    Trajectory there = Trajectory.resting(nowS, likeliest);
    forecast = new Forecast(nowS, there, there, errorM, habits.maxMps(), Optional.empty(), true);
  }

  /**
   * Whether the outlook allows a crossing well before the one that vehicles are timed for. One
   * stray detection often makes that credible for a moment, and nobody could get there at such
   * notice.
   */
  private boolean bringsCrossingForward(double nowS) {
    double toldS = forecast.crossing().map(Crossing::earliestS).orElse(nowS);
    return toldS > nowS
        && outlook.window().filter(window -> window.earliestS() < toldS - FORWARD_S).isPresent();
  }

  private double noticeS() {
    return sensing.perfect() ? STEP_S : NOISY_NOTICE_S + sensing.delayS();
  }

  private boolean runsOut(double nowS) {
    if (forecast.crossing().isPresent()) {
      return forecast.crossing().get().knownS() - nowS < noticeS() + STEP_S - 1e-6;
    }
    double leftS = forecast.expected().endS() - nowS;
    return leftS < Math.min(3 * habits.revisitS(), nowS - publishedS);
  }

  private boolean moved(double nowS) {
    double toleranceM = sensing.rangeM() / 10;
    double offM = outlook.positionAt(nowS).distanceTo(forecast.expected().at(nowS));
    if (offM > toleranceM || outlook.standing() != published.standing()) {
      return true;
    }
    double seenS = outlook.estimate().timeS();
    double errorM = outlook.errorAtM(seenS);
    double statedM = forecast.errorAt(seenS);
    if (outlook.positionAt(seenS).distanceTo(forecast.expected().at(seenS)) + errorM
        > statedM + SLACK_M) {
      return true;
    }
    if (outlook.crossing() || outlook.roadOpen()) {
      return false;
    }
    // What counts is the error when a vehicle next comes: at the crossing, or for the revisit.
    double nextS = nowS + habits.revisitS();
    if (forecast.crossing().isPresent()) {
      nextS = Math.max(nowS, Math.min(nextS, forecast.crossing().get().earliestS()));
    }
    double gainM = forecast.errorAt(nextS) - padded(outlook.errorAtM(nextS));
    return gainM > Math.max(2 * toleranceM, SHRUNK_SHARE * forecast.errorAt(nextS));
  }

  private boolean retimed(double nowS) {
    if (holding) {
      return false;
    }
    Optional<Crossing> window = outlook.window();
    if (window.isEmpty() || forecast.crossing().isEmpty()) {
      return window.isPresent() != forecast.crossing().isPresent();
    }
    Crossing now = window.get();
    Crossing was = forecast.crossing().get();
    if (now.lane().index() != was.lane().index()
        || published.crossing() && !outlook.crossing()
        || now.latestS() > was.latestS() + SLACK_S
        || now.earliestS() < was.earliestS() - SLACK_S && was.earliestS() > nowS) {
      return true;
    }
    double wasS = was.latestS() - Math.max(nowS, was.earliestS());
    double isS = Math.max(0, now.latestS() - Math.max(nowS, now.earliestS())) * (1 + 2 * PADDING);
    return wasS - isS > Math.max(SHRUNK_S, SHRUNK_SHARE * wasS)
        || was.earliestS() < nowS + SHRUNK_S && now.earliestS() > nowS + 3 * SHRUNK_S;
  }

  private double padded(double errorM) {
    return errorM * (1 + 2 * PADDING) + SLACK_M;
  }

  private void publish(double nowS) {
    double timeS = outlook.estimate().timeS();
    double errorM = outlook.errorAtM(timeS);
    double driftMps = outlook.driftMps(errorM, nowS) * (1 + PADDING / 2);
    published = outlook;
    publishedS = nowS;
    Optional<Crossing> crossing = outlook.window().map(window -> crossing(window, nowS));
    Trajectory expected = outlook.expected(nowS);
    // Far down a guessed road, the forecast would draw a relief away from the other roads.
    if (crossing.isPresent() && (holding || outlook.crossing())) {
      expected = expected.between(timeS, crossing.get().knownS() + RENEWAL_S);
    }
    Trajectory aim =
        crossing.isEmpty() || !outlook.isWithin(sensing.rangeM() / 2)
            ? expected
            : Aim.along(expected, crossing.get().earliestS(), sensing.rangeM());
    forecast = new Forecast(timeS, expected, aim, padded(errorM), driftMps, crossing, false);
  }

  private Crossing crossing(Crossing window, double nowS) {
    double renewedS =
        nowS + noticeS() + (sensing.perfect() ? STEP_S + sensing.periodS() : RENEWAL_S);
    if (holding) {
      double seededS = outlook.estimate().seededS();
      double toldS = seededS + sensing.tellingS(2 * habits.meanMps()) + noticeS();
      return new Crossing(window.lane(), seededS, seededS, seededS, Math.max(renewedS, toldS));
    }
    double paddingS =
        Math.min(SHRUNK_S, PADDING * (window.latestS() - window.earliestS())) + SLACK_S / 2;
    double latestS = window.latestS() + paddingS;
    double toldS =
        sensing.perfect()
            ? latestS + outlook.tellingS(sensing) + Math.max(sensing.periodS(), 2 * STEP_S)
            : Math.max(latestS, window.expectedS() + outlook.tellingS(sensing))
                + noticeS()
                + sensing.periodS();
    return new Crossing(
        window.lane(),
        window.earliestS() - paddingS,
        window.expectedS(),
        latestS,
        Math.max(renewedS, toldS));
  }
}
