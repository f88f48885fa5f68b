package org.lomoro.coordinator.targets;

import java.util.LinkedHashMap;
import java.util.Map;
import org.lomoro.mission.Detection;

/**
 * Decides which unknown ids become targets, so that a flood of them cannot swamp the fleet. A lone
 * one gets in at once; in a flood, only those that are seen again do.
 */
final class IdAdmission {
  private static final int REMEMBERED = 4_096;

  private final Allowance firstSightings = new Allowance(2, 30);
  private final Allowance secondSightings = new Allowance(20, 2);
  private final Map<String, Double> seenS = new LinkedHashMap<>();

  /** A flood may have been under way when the state was saved, so it starts no new burst. */
  void restore(double savedS) {
    firstSightings.spendAt(savedS);
  }

  /** Whether this id has been seen at another time. It is remembered either way. */
  boolean isSeenAgain(Detection detection) {
    Double earlierS = remember(detection);
    return earlierS != null && earlierS != detection.timeS();
  }

  /** The time at which its id was first seen; null if that is now. */
  private Double remember(Detection detection) {
    Double earlierS = seenS.putIfAbsent(detection.target(), detection.timeS());
    if (seenS.size() > REMEMBERED) {
      seenS.remove(seenS.keySet().iterator().next());
    }
    return earlierS;
  }

  boolean admit(Detection detection, double nowS) {
    Double earlierS = remember(detection);
    // A duplicated message has the same time, and is no second sighting.
    return earlierS == null
        ? firstSightings.take(nowS)
        : earlierS != detection.timeS() && secondSightings.take(nowS);
  }

  /** Allows a burst, and then one more at each interval. */
  private static final class Allowance {
    private final int burst;
    private final double everyS;
    private double left;
    private double countedS;

    Allowance(int burst, double everyS) {
      this.burst = burst;
      this.everyS = everyS;
      left = burst;
    }

    void spendAt(double timeS) {
      left = 0;
      countedS = timeS;
    }

    boolean take(double nowS) {
      left = Math.min(burst, left + Math.max(0, nowS - countedS) / everyS);
      countedS = nowS;
      boolean allowed = left >= 1;
      left -= allowed ? 1 : 0;
      return allowed;
    }
  }
}
