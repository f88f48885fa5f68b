package org.lomoro.px4.standin;

/** The release of PX4 that a stand-in plays, and the ways in which releases differ. */
record Release(int major, int minor, int patch) {
  static final Release NEWEST = new Release(1, 18, 0);

  private static final int OFFICIAL = 255;

  /** As AUTOPILOT_VERSION gives it. */
  long code() {
    return (long) major << 24 | minor << 16 | patch << 8 | OFFICIAL;
  }

  boolean acknowledgesEveryMode() {
    return minor == 16 || minor == 17 && patch == 0;
  }

  boolean returnsOnLowFlightTime() {
    return minor <= 16;
  }

  boolean hasOverrideSpeed() {
    return minor >= 18;
  }
}
