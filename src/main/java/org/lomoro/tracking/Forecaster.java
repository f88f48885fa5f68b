package org.lomoro.tracking;

import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Trajectory;
import org.lomoro.roads.LanesAhead;
import org.lomoro.tracking.Forecast.Crossing;

/**
 * Publishes one target's forecasts. Each change costs a replan, so a forecast is made a little
 * wider than its envelope, and stands until it is wrong or much wider than it need be.
 */
final class Forecaster {
  /** A forecast with no crossing is renewed while it still covers so many revisits. */
  private static final double REVISITS_AHEAD = 3;

  /** An imminent crossing that moves this many times as far off frees its vehicle. */
  private static final double PUT_OFF_FACTOR = 3;

  private static final double STEP_S = 0.1;
  static final double NOISY_NOTICE_S = 1;
  static final double RENEWAL_S = 1.5;
  private static final double PADDING = 0.12;
  private static final double SHRUNK_S = 2;
  private static final double SHRUNK_SHARE = 0.35;
  private static final double FORWARD_S = 1;
  private static final double SLACK_S = 0.02;
  private static final double SLACK_M = 0.005;

  private final LanesAhead lanesAhead;
  private final MotionModel motionModel;
  private final DetectionModel sensing;
  private ForecastEnvelope envelope;
  private ForecastEnvelope published;
  private Forecast forecast;
  private double publishedS;
  private boolean holding;

  Forecaster(
      LanesAhead lanesAhead, MotionModel motionModel, DetectionModel sensing, Estimate first) {
    this.lanesAhead = lanesAhead;
    this.motionModel = motionModel;
    this.sensing = sensing;
    envelope = new ForecastEnvelope(first, lanesAhead, motionModel);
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
    boolean fresh = estimate != envelope.estimate();
    if (fresh) {
      envelope = new ForecastEnvelope(estimate, lanesAhead, motionModel);
      if (bringsCrossingForward(nowS)) {
        envelope = new ForecastEnvelope(estimate, estimate.firm(), lanesAhead, motionModel);
      }
    }
    boolean hold =
        watched
            && envelope.roadOpen()
            && !envelope.crossing()
            && !envelope.standing()
            && nowS < estimate.seededS() + RoadFilter.patienceS(motionModel, sensing);
    boolean changed = hold != holding;
    holding = hold;
    if (changed || forecast.lost() || runsOut(nowS) || fresh && (moved(nowS) || retimed(nowS))) {
      publish(nowS);
    }
  }

  /** Publishes that the target is lost, and likeliest to be at this place. */
  void lose(double nowS, Vec2 likeliest) {
    double seenS = envelope.estimate().timeS();
    double errorM =
        likeliest.distanceTo(envelope.positionAt(seenS))
            + envelope.errorAtM(seenS)
            + motionModel.maxMps() * (nowS - seenS);
    forecast = lost(nowS, likeliest, errorM, motionModel.maxMps());
  }

  static Forecast lost(double nowS, Vec2 likeliest, double errorM, double topMps) {
    Trajectory there = Trajectory.resting(nowS, likeliest);
    return new Forecast(nowS, there, there, errorM, topMps, Optional.empty(), true);
  }

  /**
   * Whether the envelope allows a crossing well before the one that vehicles are timed for. One
   * noisy detection often makes that credible for a moment, and nobody could get there at such
   * notice.
   */
  private boolean bringsCrossingForward(double nowS) {
    double toldS = forecast.crossing().map(Crossing::earliestS).orElse(nowS);
    return toldS > nowS
        && envelope.window().filter(window -> window.earliestS() < toldS - FORWARD_S).isPresent();
  }

  private double noticeS() {
    return sensing.perfect() ? STEP_S : NOISY_NOTICE_S + sensing.delayS();
  }

  private boolean runsOut(double nowS) {
    if (forecast.crossing().isPresent()) {
      return forecast.crossing().get().knownS() - nowS < noticeS() + STEP_S - 1e-6;
    }
    double leftS = forecast.expected().endS() - nowS;
    return leftS < Math.min(REVISITS_AHEAD * motionModel.revisitS(), nowS - publishedS);
  }

  private boolean moved(double nowS) {
    double toleranceM = sensing.rangeM() / TrackerTuning.PLACES_PER_RANGE;
    double offM = envelope.positionAt(nowS).distanceTo(forecast.expected().at(nowS));
    if (offM > toleranceM || envelope.standing() != published.standing()) {
      return true;
    }
    double seenS = envelope.estimate().timeS();
    double errorM = envelope.errorAtM(seenS);
    double statedM = forecast.errorAt(seenS);
    if (envelope.positionAt(seenS).distanceTo(forecast.expected().at(seenS)) + errorM
        > statedM + SLACK_M) {
      return true;
    }
    if (envelope.crossing() || envelope.roadOpen()) {
      return false;
    }
    // What counts is the error when a vehicle next comes: at the crossing, or for the revisit.
    double nextS = nowS + motionModel.revisitS();
    if (forecast.crossing().isPresent()) {
      nextS = Math.max(nowS, Math.min(nextS, forecast.crossing().get().earliestS()));
    }
    double gainM = forecast.errorAt(nextS) - padded(envelope.errorAtM(nextS));
    return gainM > Math.max(2 * toleranceM, SHRUNK_SHARE * forecast.errorAt(nextS));
  }

  private boolean retimed(double nowS) {
    if (holding) {
      return false;
    }
    Optional<Crossing> window = envelope.window();
    if (window.isEmpty() || forecast.crossing().isEmpty()) {
      return window.isPresent() != forecast.crossing().isPresent();
    }
    Crossing now = window.get();
    Crossing was = forecast.crossing().get();
    if (now.lane().index() != was.lane().index()
        || published.crossing() && !envelope.crossing()
        || now.latestS() > was.latestS() + SLACK_S
        || now.earliestS() < was.earliestS() - SLACK_S && was.earliestS() > nowS) {
      return true;
    }
    double wasS = was.latestS() - Math.max(nowS, was.earliestS());
    double isS = Math.max(0, now.latestS() - Math.max(nowS, now.earliestS())) * (1 + 2 * PADDING);
    return wasS - isS > Math.max(SHRUNK_S, SHRUNK_SHARE * wasS)
        || was.earliestS() < nowS + SHRUNK_S && now.earliestS() > nowS + PUT_OFF_FACTOR * SHRUNK_S;
  }

  private double padded(double errorM) {
    return errorM * (1 + 2 * PADDING) + SLACK_M;
  }

  private void publish(double nowS) {
    double timeS = envelope.estimate().timeS();
    double errorM = envelope.errorAtM(timeS);
    double driftMps = envelope.driftMps(errorM, nowS) * (1 + PADDING / 2);
    published = envelope;
    publishedS = nowS;
    Optional<Crossing> crossing = envelope.window().map(window -> crossing(window, nowS));
    Trajectory expected = envelope.expected(nowS);
    // Far down a guessed road, the forecast would draw a relief away from the other roads.
    if (crossing.isPresent() && (holding || envelope.crossing())) {
      expected = expected.between(timeS, crossing.get().knownS() + RENEWAL_S);
    }
    Trajectory aim =
        crossing.isEmpty() || !envelope.isWithin(TrackerTuning.OVER_SHARE * sensing.rangeM())
            ? expected
            : AimPoint.along(expected, crossing.get().earliestS(), sensing.rangeM());
    forecast = new Forecast(timeS, expected, aim, padded(errorM), driftMps, crossing, false);
  }

  private Crossing crossing(Crossing window, double nowS) {
    double renewedS =
        nowS + noticeS() + (sensing.perfect() ? STEP_S + sensing.periodS() : RENEWAL_S);
    if (holding) {
      double seededS = envelope.estimate().seededS();
      double toldS = seededS + sensing.tellingS(2 * motionModel.meanMps()) + noticeS();
      return new Crossing(window.lane(), seededS, seededS, seededS, Math.max(renewedS, toldS));
    }
    double paddingS =
        Math.min(SHRUNK_S, PADDING * (window.latestS() - window.earliestS())) + SLACK_S / 2;
    double latestS = window.latestS() + paddingS;
    double tellingS = envelope.tellingS(sensing);
    double toldS =
        sensing.perfect()
            ? latestS + tellingS + Math.max(sensing.periodS(), 2 * STEP_S)
            : Math.max(latestS, window.expectedS() + tellingS) + noticeS() + sensing.periodS();
    double earliestS = window.earliestS() - paddingS;
    double knownS = Math.max(renewedS, toldS);
    return new Crossing(window.lane(), earliestS, window.expectedS(), latestS, knownS);
  }
}
