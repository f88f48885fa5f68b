package org.lomoro.tracking;

import org.lomoro.geo.Vec2;
import org.lomoro.mission.TargetEntry;

/** How one target moves, from its stated start. */
record MotionModel(
    double minMps, double maxMps, double movesAtS, double stopForS, double revisitS) {
  private static final double STOPS_PER_S = 1 / 100.0;

  /** A target that is said never to stop may still break down. */
  private static final double BREAKDOWNS_PER_S = 1e-5;

  private static final double BREAKDOWN_S = 300;
  private static final double LEAST_WAIT_S = 5;
  private static final double LONGEST_S = 1e6;

  /** Slower than this share of its top speed, a target counts as stopped. */
  private static final double CRAWL = 0.05;

  static MotionModel of(TargetEntry entry) {
    double maxMps = Math.max(1e-6, entry.maxSpeedMps());
    return new MotionModel(
        Math.min(maxMps, entry.minSpeedMps() > 0 ? entry.minSpeedMps() : CRAWL * maxMps),
        maxMps,
        Math.min(entry.timeS() + LONGEST_S, Math.max(entry.timeS(), entry.movesAtS())),
        Math.min(LONGEST_S, entry.stopForS()),
        Math.min(LONGEST_S, entry.revisitS()));
  }

  /** A target that moves like this, as if it had entered at a time and a place. */
  TargetEntry entry(String id, double timeS, Vec2 position, Vec2 direction) {
    return new TargetEntry(
        id,
        timeS,
        position,
        direction,
        Math.max(timeS, movesAtS),
        minMps,
        maxMps,
        stopForS,
        revisitS);
  }

  double meanMps() {
    return (minMps + maxMps) / 2;
  }

  double clamp(double speedMps) {
    return Math.max(minMps, Math.min(maxMps, speedMps));
  }

  /** At an offset, with a speed drawn anew. */
  LaneGaussian motionAt(double offsetM, double deviationM) {
    double spreadMps = maxMps - minMps;
    return new LaneGaussian(
        offsetM, meanMps(), deviationM * deviationM, 0, spreadMps * spreadMps / 12);
  }

  double stopsPerS() {
    return stopForS > 0 ? STOPS_PER_S : BREAKDOWNS_PER_S;
  }

  double meanStopS() {
    return stopForS > 0 ? stopForS / 2 : BREAKDOWN_S;
  }

  /**
   * How much longer a stop may last; one that outlasts the stated longest may last as long again.
   */
  double waitS(double stoodS) {
    return Math.max(
        LEAST_WAIT_S, stoodS < stopForS ? stopForS - stoodS : Math.min(stoodS, revisitS));
  }
}
