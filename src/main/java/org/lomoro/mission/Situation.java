package org.lomoro.mission;

import org.lomoro.input.Words;

/**
 * What may be claimed of one vehicle at one moment. Every display takes its claims from here.
 *
 * @param heard false until its first report, before which its telemetry is only the scenario's
 * @param takeoffS when it is to take off; infinite unless {@link Approach#TAKES_OFF}
 * @param recalledByName whether only a resume that names it ends its recall
 */
public record Situation(
    boolean heard, Approach approach, double takeoffS, Sight sight, boolean recalledByName) {

  /** Claims nothing beyond the telemetry. */
  static final Situation UNSTATED =
      new Situation(true, Approach.UNKNOWN, Double.POSITIVE_INFINITY, Sight.NONE, false);

  /** Whether a person can go up to it. */
  public enum Approach {
    /** It is silent, failed or taken over, so it may be armed. */
    UNKNOWN,
    AIRBORNE,
    /** It is on the ground, and has acknowledged a take-off. */
    TAKES_OFF,
    /** It is on the ground, and nothing that it has confirmed keeps it there. */
    MAY_TAKE_OFF,
    /** It has confirmed that it is disarmed and has no flight, and the coordinator holds it. */
    SAFE
  }

  /** What it makes of its target. */
  public enum Sight {
    /** It is not in the monitor state, or is out of contact. */
    NONE,
    SEARCHING,
    /** It is where its target should be, and does not detect it. */
    LOOKING,
    /** It detects its target. */
    WATCHING
  }

  /** Its approach in an operator's words. A countdown is rounded down. */
  public String approachWords(double nowS) {
    return switch (approach) {
      case UNKNOWN -> "unknown: it may be armed";
      case AIRBORNE -> "in the air";
      case TAKES_OFF ->
          takeoffS < nowS + 1
              ? "about to take off"
              : Words.format("takes off in %.0f s", Math.floor(takeoffS - nowS));
      case MAY_TAKE_OFF -> "may take off at any time";
      case SAFE -> "disarmed, and will not take off";
    };
  }
}
