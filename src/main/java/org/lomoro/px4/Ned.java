package org.lomoro.px4;

import org.lomoro.geo.Vec2;

/** A position or a velocity in an autopilot's local frame, in metres or metres per second. */
public record Ned(double north, double east, double down) {
  public static final Ned ZERO = new Ned(0, 0, 0);

  Vec2 eastNorth() {
    return new Vec2(east, north);
  }
}
