package org.lomoro.planner.patrol;

import org.lomoro.geo.Vec2;
import org.lomoro.planner.Origin;

/** A cruising vehicle's place and velocity at a time; or a weighted sum of several such. */
record Underway(double timeS, Vec2 position, Vec2 velocityMps) {
  static final Underway NOTHING = new Underway(0, Vec2.ZERO, Vec2.ZERO);

  /** Where a vehicle's cruise begins: at its gate after the take-off, if it is on the ground. */
  static Underway of(Origin origin) {
    return origin
        .ground()
        .map(
            pad ->
                new Underway(
                    origin.timeS() + origin.flight().takeoffS(pad.pad(), origin.layer()),
                    pad.gate(),
                    Vec2.ZERO))
        .orElseGet(() -> new Underway(origin.timeS(), origin.position(), origin.velocityMps()));
  }

  Underway plus(Underway other, double share) {
    return new Underway(
        timeS + share * other.timeS,
        position.plus(other.position.times(share)),
        velocityMps.plus(other.velocityMps.times(share)));
  }

  Underway later(double byS) {
    return new Underway(timeS + byS, position, velocityMps);
  }
}
