package org.lomoro.planner.patrol;

import org.lomoro.scenario.TargetSpec;

/**
 * What it is worth to find one target, by the time at which it is found. The unit is one vehicle
 * kept in the air for the horizon, so a vehicle is launched if its route adds more than 1. The
 * value never rises with the time, and has three parts.
 *
 * <ul>
 *   <li>Upkeep: a belief costs more to search the longer it spreads, so an early look saves flight.
 *   <li>The deadline: once no slack is left, being on time is worth 1 / risk. So a vehicle is
 *       launched if it cuts the chance of being late by the stated risk.
 *   <li>Lateness: a target that has missed its deadline is worth ever more, and is never forgotten.
 * </ul>
 */
final class LookValue {
  /**
   * The upkeep of a target whose interval is used up, and the power by which it grows until then.
   */
  static double UPKEEP = 4;

  static double UPKEEP_POWER = 2;

  /**
   * A target counts as older by this share of the horizon, since it ages while a route is flown.
   */
  static double AGEING_SHARE = 0.3;

  /**
   * Upkeep rises with this power of the inverse of the risk, since spare time is what lowers it.
   */
  static double UPKEEP_CAUTION = 0.2;

  /** A look that is this share of the horizon later saves 1/e as much. */
  static double PATIENCE_SHARE = 0.6;

  /** A target is treated as older by this share of the time that a whole search would take. */
  static double UPKEEP_SWEEP_SHARE = 0.3;

  static double URGENT_SWEEP_SHARE = 0.3;

  /**
   * With this share of the horizon in hand, later replans can mend all but 1/e of what is amiss.
   */
  static double SLACK_SHARE = 0.08;

  static double URGENT = 1;

  /** A planned time is uncertain by this share of the time until then, and by the least. */
  static double TIMING_SHARE = 0.035;

  static double LEAST_TIMING_S = 1;

  /** What finding a target is worth just after its deadline. It grows as its gap squared. */
  static double LATE = 12;

  private static final int ENTRIES = 64;

  private final double nowS;
  private final double dueS;
  private final double entriesPerS;
  private final double[] values = new double[ENTRIES + 1];

  /**
   * Values one target.
   *
   * @param sweepS the time to pass over every place where it may be as its deadline nears
   * @param responseS the time that a vehicle on the nearest pad would take to get there
   */
  LookValue(
      PatrolTarget target, double sweepS, double responseS, PatrolScales scales, double nowS) {
    this.nowS = nowS;
    dueS = target.dueS() - scales.lagS();
    entriesPerS = ENTRIES / scales.valuedS();
    double ageS = Math.max(0, nowS - target.lastLookS());
    double used =
        Math.min(
            1,
            (ageS + AGEING_SHARE * scales.horizonS())
                / Math.max(target.revisitS() / 2, target.revisitS() - UPKEEP_SWEEP_SHARE * sweepS));
    double upkeep =
        UPKEEP
            * Math.pow(used, UPKEEP_POWER)
            * Math.pow(TargetSpec.DEFAULT_RISK / target.risk(), UPKEEP_CAUTION);
    double slackS = dueS - nowS - responseS - URGENT_SWEEP_SHARE * sweepS;
    double deadline =
        nowS > target.dueS()
            ? 0
            : URGENT
                * Math.exp(-Math.max(0, slackS) / (SLACK_SHARE * scales.horizonS()))
                / target.risk();
    double lateness =
        LATE
            * Math.pow(Math.max(1, ageS / target.revisitS()), 2)
            * Math.min(1, Math.exp(-slackS / (SLACK_SHARE * scales.horizonS())));
    double patienceS = PATIENCE_SHARE * scales.horizonS();
    for (int i = 0; i < ENTRIES; i++) {
      double aheadS = i / entriesPerS;
      double lateS = Math.max(0, nowS + aheadS - Math.max(nowS, dueS));
      values[i] =
          target.weight()
              * (upkeep * Math.exp(-aheadS / patienceS)
                  + deadline * onTime(nowS + aheadS)
                  + lateness * Math.exp(-lateS / patienceS));
    }
  }

  double at(double timeS) {
    double exact = timeS > nowS ? (timeS - nowS) * entriesPerS : 0;
    if (exact >= ENTRIES) {
      return 0;
    }
    int entry = (int) exact;
    return values[entry] + (exact - entry) * (values[entry + 1] - values[entry]);
  }

  /** The chance that a look that is planned for this time starts by the deadline. */
  double onTime(double timeS) {
    return 1
        / (1
            + Math.exp(
                (timeS - dueS) / (LEAST_TIMING_S + TIMING_SHARE * Math.max(0, timeS - nowS))));
  }
}
