package org.lomoro.px4.mavsdk;

import org.lomoro.input.Internal;

/** Three components in an autopilot's local frame, as MAVSDK's messages carry them. */
@Internal
public record LocalVector(double north, double east, double down) {
  boolean isFinite() {
    return Double.isFinite(north) && Double.isFinite(east) && Double.isFinite(down);
  }
}
