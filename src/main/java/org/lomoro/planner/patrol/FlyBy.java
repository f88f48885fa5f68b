package org.lomoro.planner.patrol;

import org.lomoro.geo.Vec2;
import org.lomoro.mission.Pace;

/**
 * A quick model of a leg that is flown through: one turn at constant acceleration that ends at full
 * speed and heading for a place, then a straight. It is the executor's own course in the open.
 *
 * @param exitMps the velocity after the turn
 */
record FlyBy(Underway start, Vec2 place, double turnS, Vec2 exitMps) {
  private static final int ROUNDS = 4;

  /** A turn is searched at so many points for its nearest approach. */
  private static final int TURN_SAMPLES = 4;

  /** A turn of time T to velocity u heads for the place if u points there from start + v T / 2. */
  static FlyBy towards(Underway start, Vec2 place, Pace pace) {
    double turnS = 0;
    Vec2 exitMps = Vec2.ZERO;
    for (int round = 0; round < ROUNDS; round++) {
      Vec2 pivot = start.position().plus(start.velocityMps().times(turnS / 2));
      exitMps = place.minus(pivot).unit().times(pace.speedMps());
      turnS = exitMps.distanceTo(start.velocityMps()) / pace.accelMps2();
    }
    return new FlyBy(start, place, turnS, exitMps);
  }

  Vec2 at(double afterS) {
    double turningS = Math.min(afterS, turnS);
    return start
        .position()
        .plus(start.velocityMps().plus(velocityAt(turningS)).times(turningS / 2))
        .plus(exitMps.times(afterS - turningS));
  }

  Vec2 velocityAt(double afterS) {
    return afterS >= turnS ? exitMps : start.velocityMps().lerp(exitMps, afterS / turnS);
  }

  Underway after(double afterS) {
    return new Underway(start.timeS() + afterS, at(afterS), velocityAt(afterS));
  }

  /** How long it takes to come within a distance of the place, or else as near as it does. */
  double approachS(double withinM) {
    double nearestS = 0;
    double nearestM = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= TURN_SAMPLES && nearestM > withinM; i++) {
      double afterS = turnS * i / TURN_SAMPLES;
      double offM = at(afterS).distanceTo(place);
      nearestS = offM < nearestM ? afterS : nearestS;
      nearestM = Math.min(nearestM, offM);
    }
    double aheadM = place.minus(at(turnS)).dot(exitMps.unit());
    return nearestM <= withinM || aheadM <= 0
        ? nearestS
        : turnS + Math.max(0, aheadM - withinM) / exitMps.norm();
  }

  /** A point straight on, so far that a vehicle bound for it has not begun to brake by then. */
  Vec2 beyond(double afterS, Pace pace) {
    return at(Math.max(afterS, turnS) + pace.speedMps() / pace.accelMps2() / 2);
  }
}
