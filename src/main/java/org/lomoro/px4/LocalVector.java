package org.lomoro.px4;

/** Three components in an autopilot's local frame, as MAVSDK's messages carry them. */
record LocalVector(double north, double east, double down) {
  boolean isFinite() {
    return Double.isFinite(north) && Double.isFinite(east) && Double.isFinite(down);
  }
}
