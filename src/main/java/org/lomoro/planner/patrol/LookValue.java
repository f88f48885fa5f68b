package org.lomoro.planner.patrol;

import org.lomoro.scenario.TargetSpec;

/**
 * What it is worth to find one target, by the time at which it is found. The unit is the price of a
 * launch, so a vehicle is launched if its route adds more than 1. The value never rises with the
 * time, and has three parts.
 *
 * <ul>
 *   <li>Upkeep: a belief costs more to search the longer it spreads, so an early look saves flight.
 *   <li>The deadline: once no slack is left, being on time is worth 1 / risk. So a vehicle is
 *       launched if it cuts the chance of being late by the stated risk.
 *   <li>Lateness: a target that has missed its deadline is worth ever more, and is never forgotten.
 * </ul>
 *
 * <p>The upkeep's values and the slack were tuned for the least active time on real maps.
 */
final class LookValue {
  /** The upkeep of a target whose interval is used up. */
  private static final double UPKEEP = 4;

  /** With the third power, vehicles land after each tour and must all take off again together. */
  private static final double UPKEEP_POWER = 2;

  /**
   * Upkeep is greatest for this many targets. Fewer are best seen late, on short flights. Among
   * more, the next is nearer by the root of their number, so a look saves less.
   */
  private static final double FEW = 6;

  /**
   * A target counts as older by this share of the horizon, since it ages while a route is flown.
   */
  private static final double AGEING_SHARE = 0.3;

  /**
   * Upkeep rises with this power of the inverse of the risk, since time in hand is what lowers it.
   */
  private static final double UPKEEP_CAUTION = 0.2;

  /** A look that is this share of the horizon later saves 1/e as much. */
  private static final double PATIENCE_SHARE = 0.6;

  /** This share of a whole search must be in hand. It usually ends early, and others can help. */
  private static final double SWEEP_SHARE = 0.3;

  /**
   * With this share of the horizon in hand, later replans can mend all but 1/e of what is amiss.
   */
  private static final double SLACK_SHARE = 0.08;

  /** A planned time is uncertain by this share of the time until then, beyond the least. */
  private static final double TIMING_SHARE = 0.035;

  private static final double LEAST_TIMING_S = 1;

  /** With so many timing errors in hand, a look is as good as on time. */
  private static final double SURE_ERRORS = 3;

  /** What finding a target is worth just after its deadline: a launch, for one chance in forty. */
  private static final double LATE = 40;

  /** That grows by e to this power with each further interval, so equals take turns to be late. */
  private static final double LATE_GROWTH = 3;

  /**
   * Past this growth it outweighs its equals' deadlines. It overtakes a favoured one's more slowly.
   */
  private static final double FAST_GROWTH = 4;

  private static final double SLOWING = 4;

  /** Keeps the growth finite. */
  private static final double MOST_GROWTH = 30;

  private static final int ENTRIES = 64;

  private final double nowS;
  private final double dueS;
  private final double entriesPerS;
  private final double[] values = new double[ENTRIES + 1];

  /**
   * Values one target.
   *
   * @param sweepS the time to pass over every place where it may be as its deadline nears
   * @param responseS the time that the nearest vehicle that is ready to launch would take to get
   *     there
   * @param targets how many there are
   */
  LookValue(
      PatrolTarget target,
      double sweepS,
      double responseS,
      int targets,
      PatrolScales scales,
      double nowS) {
    this.nowS = nowS;
    // A look that began in time is on time however long it takes, as long as it does not break off.
    boolean begun =
        target.looksDoneS().values().stream()
            .anyMatch(doneS -> doneS - scales.lookS() <= target.dueS());
    dueS =
        Math.max(
            target.dueS() - scales.lagS(),
            begun ? nowS + SURE_ERRORS * LEAST_TIMING_S : Double.NEGATIVE_INFINITY);
    entriesPerS = ENTRIES / scales.valuedS();
    double ageS = Math.max(0, nowS - target.lastLookS());
    double slackS = Math.max(0, dueS - nowS - responseS - SWEEP_SHARE * sweepS);
    double pressing = pressing(target, slackS, scales);
    double upkeep =
        Math.sqrt(target.weight())
            * upkeep(target, ageS + AGEING_SHARE * scales.horizonS(), sweepS, targets);
    double deadline =
        nowS > target.dueS() && !begun ? 0 : target.weight() * pressing / target.risk();
    double lateness = target.weight() * pressing * lateness(target, ageS);
    double patienceS = PATIENCE_SHARE * scales.horizonS();
    for (int i = 0; i < ENTRIES; i++) {
      double timeS = nowS + i / entriesPerS;
      double lateS = Math.max(0, timeS - Math.max(nowS, dueS));
      values[i] =
          upkeep * Math.exp((nowS - timeS) / patienceS)
              + deadline * onTime(timeS)
              + lateness * Math.exp(-lateS / patienceS);
    }
  }

  /**
   * How much a deadline counts with so much time in hand, from 0 to 1. A favoured target has no
   * spare vehicle to fall back on, so it is pressing sooner.
   */
  static double pressing(PatrolTarget target, double slackS, PatrolScales scales) {
    return Math.exp(
        -slackS / (SLACK_SHARE * scales.horizonS() * (1 + Math.log10(target.weight()))));
  }

  private static double upkeep(PatrolTarget target, double ageS, double sweepS, int targets) {
    double intervalS = Math.max(target.revisitS() / 2, target.revisitS() - SWEEP_SHARE * sweepS);
    return UPKEEP
        * Math.pow(Math.min(1, ageS / intervalS), UPKEEP_POWER)
        * Math.min(targets / FEW, Math.sqrt(FEW / targets))
        * Math.pow(TargetSpec.DEFAULT_RISK / target.risk(), UPKEEP_CAUTION);
  }

  private static double lateness(PatrolTarget target, double ageS) {
    double growth = LATE_GROWTH * Math.max(0, ageS / target.revisitS() - 1);
    double slowed = Math.min(growth, FAST_GROWTH + (growth - FAST_GROWTH) / SLOWING);
    // A target that was sought and not found may have left, so it must not come to outweigh all.
    return LATE * Math.exp(Math.min(target.lost() ? FAST_GROWTH : MOST_GROWTH, slowed));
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
    double errorS = LEAST_TIMING_S + TIMING_SHARE * Math.max(0, timeS - nowS);
    return 1 / (1 + Math.exp((timeS - dueS) / errorS));
  }
}
