package org.lomoro.px4.vehicle;

/** Measures how long a counter has stood still, by the slower of the two clocks. */
final class Silence {
  /** A longer gap between two looks was a stall of this process, not of the counter. */
  private static final double LONGEST_GAP_S = 0.1;

  private long count = -1;
  private double changedS;
  private double lookedWallS;
  private double wallS;

  double measureS(long nextCount, double missionS, double nowWallS) {
    if (nextCount != count) {
      count = nextCount;
      changedS = missionS;
      wallS = 0;
    } else {
      wallS += Math.min(LONGEST_GAP_S, nowWallS - lookedWallS);
    }
    lookedWallS = nowWallS;
    return Math.min(wallS, missionS - changedS);
  }
}
