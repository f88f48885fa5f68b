package org.lomoro.planner;

import org.lomoro.geo.Vec2;
import org.lomoro.mission.Slopes;
import org.lomoro.scenario.VehicleSpec;

/**
 * Moves a vehicle, while it follows a target, to the side from which it will leave. Offsets are
 * from the target.
 */
final class LookShift {
  private final VehicleSpec spec;
  private final Slopes slopes;
  private double rampLeftS;
  private double durationS;

  LookShift(VehicleSpec spec, Slopes slopes) {
    this.slopes = slopes;
    this.spec = spec;
  }

  /** How a look, or a piece of one, begins. */
  enum Onset {
    FROM_REST,
    /** The vehicle is looking already as its plan starts. */
    IN_PROGRESS,
    /** It follows on from the last piece, so it gets up to speed only once. */
    NEXT_PIECE
  }

  /**
   * How far the vehicle gets from {@code offset} towards {@code wanted} in a look of this length.
   */
  Vec2 shift(
      Onset onset,
      Vec2 velocity,
      double targetMps,
      Vec2 target,
      Vec2 offset,
      Vec2 wanted,
      double reachM,
      double lookS) {
    double topMps = topMps(target.plus(offset), target.plus(wanted));
    double spareMps = Math.max(TimingTuning.LEAST_SPARE_SPEED_SHARE * topMps, topMps - targetMps);
    Vec2 way = wanted.minus(offset);
    double goingMps = onset == Onset.IN_PROGRESS ? Math.max(0, velocity.dot(way.unit())) : 0;
    double rampS =
        onset == Onset.NEXT_PIECE
            ? rampLeftS
            : Math.max(0, spareMps - goingMps) / spec.maxAccelMps2();
    rampLeftS = Math.max(0, rampS - lookS);
    Vec2 shift = way.limitedTo(spareMps * Math.max(0, lookS - rampS));
    durationS = Math.min(lookS, shift.norm() / spareMps + rampS);
    double beyondM = offset.plus(shift).norm() - reachM;
    if (onset == Onset.IN_PROGRESS && beyondM > 0) {
      // A look that began as the target came into range must not stay at its very edge.
      durationS = lookS;
      double easedM = TimingTuning.EASING_SHARE * spec.maxAccelMps2() * lookS * lookS;
      return shift.minus(offset.plus(shift).limitedTo(Math.min(beyondM, easedM)));
    }
    return shift;
  }

  /** How long the last shift takes. */
  double durationS() {
    return durationS;
  }

  /** The mean speed that the slopes allow between two places. */
  private double topMps(Vec2 from, Vec2 to) {
    return slopes.isGentle() || from.equals(to)
        ? spec.maxSpeedMps()
        : from.distanceTo(to) / slopes.cruiseS(from, to);
  }
}
