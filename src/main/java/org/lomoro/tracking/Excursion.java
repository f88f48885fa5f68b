package org.lomoro.tracking;

import java.util.List;
import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Trajectory;
import org.lomoro.roads.Lane;
import org.lomoro.tracking.Forecast.Crossing;
import org.lomoro.tracking.motion.FreeMotion;

/**
 * The forecasts of a target while it is off the roads. There it may turn at any moment, as at a
 * junction. So each shows a crossing in the past whose outcome is not yet known, and that keeps a
 * vehicle with it.
 */
final class Excursion {
  /** A velocity says where the target will be for this long after it was seen, and then rests. */
  private static final double TRUSTED_S = 8;

  /** The error when it was seen is bounded by so many deviations, as on the roads. */
  private static final double DEVIATIONS = 4.7;

  private final Lane leftLane;
  private final double leftS;
  private final double topMps;
  private final DetectionModel sensing;
  private Forecast forecast;

  /** Begins where a target was seen off the roads, having left them at this lane. */
  Excursion(Lane leftLane, FreeMotion motion, double topMps, DetectionModel sensing) {
    this.leftLane = leftLane;
    this.topMps = topMps;
    this.sensing = sensing;
    leftS = motion.timeS();
    publish(motion, leftS);
  }

  Forecast forecast() {
    return forecast;
  }

  /** Replaces the forecast if the target has moved from it, or its look is about to run out. */
  void advance(FreeMotion motion, double nowS) {
    double offM = motion.position().distanceTo(forecast.expected().at(motion.timeS()));
    if (forecast.lost()
        || offM > sensing.rangeM() / TrackerTuning.PLACES_PER_RANGE
        || forecast.crossing().orElseThrow().knownS() < nowS + noticeS()) {
      publish(motion, nowS);
    }
  }

  /** Publishes that the target is lost, and likeliest to be at this place. */
  void lose(double nowS, Vec2 likeliest) {
    double errorM = forecast.errorAt(nowS) + likeliest.distanceTo(forecast.expected().at(nowS));
    forecast = Forecaster.lost(nowS, likeliest, errorM, topMps);
  }

  private double noticeS() {
    return Forecaster.NOISY_NOTICE_S + sensing.delayS();
  }

  private void publish(FreeMotion motion, double nowS) {
    double seenS = motion.timeS();
    Vec2 velocity = motion.velocity().limitedTo(topMps);
    Trajectory expected =
        new Trajectory(
            new double[] {seenS, seenS + TRUSTED_S},
            List.of(motion.position(), motion.position().plus(velocity.times(TRUSTED_S))));
    double knownS = nowS + noticeS() + Forecaster.RENEWAL_S;
    forecast =
        new Forecast(
            seenS,
            expected,
            expected,
            DEVIATIONS * motion.spreadAt(seenS).widestM(),
            topMps + velocity.norm(),
            Optional.of(new Crossing(leftLane, leftS, leftS, leftS, knownS)),
            false);
  }
}
