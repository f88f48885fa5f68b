package org.lomoro.record.audit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.record.log.Thousandths;
import org.lomoro.record.log.TrueStates;
import org.lomoro.scenario.WatchRule;
import org.lomoro.sight.Cover;

/** Judges one target's revisits and crossings, given its looks in order of their starts. */
@Internal
public final class TargetCoverage {
  /**
   * Hears of a miss; {@code sinceS} is when the target was last looked at, or entered, and {@code
   * junction} is empty for a revisit. {@code unseen} says how it was hidden from every legal place,
   * if it was.
   */
  interface Misses {
    void missed(
        TargetCoverage target,
        double timeS,
        double sinceS,
        String junction,
        Optional<String> unseen);
  }

  /**
   * The nearest that a cruising vehicle has come in the second half of the interval. In the first,
   * the nearest is the one that leaves after its look.
   */
  record Approach(double timeS, String vehicle, double distanceM) {}

  private record Crossing(double timeS, String junction, Optional<Cover> cover) {}

  /**
   * Two times are neighbours in the trace if fewer steps than this lie between, rounding and all.
   */
  private static final double NEXT_STEP = 1.5;

  /** The trace shows each end of an interval up to a step off. */
  private static final int GRACE_STEPS = 2;

  private final String id;
  private final WatchRule rule;
  private final double stepS;
  private final HiddenSpells spells;
  private final Deque<Crossing> undecided = new ArrayDeque<>();
  private double revisitS;
  private boolean present;
  private Vec2 position = Vec2.ZERO;
  private double seenS = Double.NaN;
  private double intervalStartS;
  private double lookEndS = Double.NEGATIVE_INFINITY;
  private double youngLookS = Double.POSITIVE_INFINITY;
  private boolean overdue;
  private double longestS;
  private long looks;
  private long revisitsMet;
  private long crossings;
  private long revisitsMissed;
  private double presentS;
  private double watchedS;
  private double overdueS;
  private boolean hidden;
  private boolean estimated;
  private Approach nearest;

  TargetCoverage(String id, WatchRule rule, double revisitS, double stepS, HiddenSpells spells) {
    this.spells = spells;
    this.id = id;
    this.rule = rule;
    this.revisitS = revisitS;
    this.stepS = stepS;
  }

  TargetCoverage copy() {
    TargetCoverage copy = new TargetCoverage(id, rule, revisitS, stepS, spells.copy());
    copy.undecided.addAll(undecided);
    copy.present = present;
    copy.seenS = seenS;
    copy.intervalStartS = intervalStartS;
    copy.lookEndS = lookEndS;
    copy.overdue = overdue;
    copy.longestS = longestS;
    copy.looks = looks;
    copy.revisitsMet = revisitsMet;
    copy.crossings = crossings;
    copy.revisitsMissed = revisitsMissed;
    copy.presentS = presentS;
    copy.watchedS = watchedS;
    copy.overdueS = overdueS;
    copy.nearest = nearest;
    return copy;
  }

  void see(double nowS, TrueStates.OfTarget truth, boolean isEstimate) {
    estimated = isEstimate;
    presentS += present ? nowS - seenS : stepS;
    if (!present) {
      nearest = null;
      spells.breakOff();
      present = true;
      overdue = false;
      intervalStartS = nowS;
    }
    seenS = nowS;
    position = Thousandths.round(truth.position());
    hidden = truth.hidden();
    if (hidden || estimated) {
      // Its true place is not known, so nothing can be put down to what stands there.
      spells.breakOff();
    } else {
      spells.follow(nowS, position, !truth.junction().isEmpty());
    }
    youngLookS = Double.POSITIVE_INFINITY;
    if (!truth.junction().isEmpty()) {
      crossings++;
      if (!isPatrolled() && nowS > lookEndS + NEXT_STEP * stepS) {
        undecided.add(new Crossing(nowS, truth.junction(), spells.cover()));
      }
    }
  }

  void approached(double nowS, String vehicle, double distanceM) {
    if (nowS - intervalStartS >= revisitS / 2
        && distanceM < (nearest == null ? Double.POSITIVE_INFINITY : nearest.distanceM())) {
      nearest = new Approach(nowS, vehicle, distanceM);
    }
  }

  /** Notes a look in progress that is still too short to count. */
  void youngLook(double startS) {
    youngLookS = Math.min(youngLookS, startS);
  }

  /** Counts a look that has gone on from {@code startS} to the latest frame. */
  void beginLook(double startS, Misses misses) {
    closeInterval(startS, misses);
    undecided.clear();
    spells.breakOff();
    looks++;
    if (!overdue && startS - intervalStartS > NEXT_STEP * stepS) {
      revisitsMet++;
    }
    overdue = false;
    // A look lasts a step longer than from its first frame to its last.
    lookEndS = Math.max(lookEndS, startS - stepS);
    continueLook();
  }

  void continueLook() {
    watchedS += seenS - lookEndS;
    nearest = null;
    lookEndS = seenS;
    intervalStartS = seenS;
  }

  /** Reports what no look, in progress or to come, can still mend. */
  void judge(Misses misses) {
    judgeUpTo(Math.min(seenS, youngLookS), misses);
  }

  /** Ends its presence at the last frame in which it was seen. */
  void leave(Misses misses) {
    closeInterval(seenS, misses);
    missCrossingsBefore(Double.POSITIVE_INFINITY, misses);
    present = false;
  }

  private void closeInterval(double endS, Misses misses) {
    judgeUpTo(endS, misses);
    overdueS += overdue ? endS - intervalStartS - revisitS : 0;
  }

  private void judgeUpTo(double nextLookS, Misses misses) {
    double intervalS = nextLookS - intervalStartS;
    longestS = Math.max(longestS, intervalS);
    if (!overdue && intervalS > revisitS + GRACE_STEPS * stepS) {
      overdue = true;
      revisitsMissed++;
      double dueS = intervalStartS + revisitS;
      misses.missed(this, dueS, intervalStartS, "", spells.missedRevisit(dueS, revisitS));
    }
    missCrossingsBefore(nextLookS - stepS / 2, misses);
  }

  private void missCrossingsBefore(double timeS, Misses misses) {
    while (!undecided.isEmpty() && undecided.peek().timeS() < timeS) {
      Crossing crossing = undecided.remove();
      misses.missed(
          this,
          crossing.timeS(),
          intervalStartS,
          crossing.junction(),
          crossing.cover().map(spells::missedCrossing));
    }
  }

  public String id() {
    return id;
  }

  boolean present() {
    return present;
  }

  boolean seenAt(double timeS) {
    return seenS == timeS;
  }

  Vec2 position() {
    return position;
  }

  public double revisitS() {
    return revisitS;
  }

  void revisitEvery(double intervalS) {
    revisitS = intervalS;
  }

  public double longestS() {
    return longestS;
  }

  public long looks() {
    return looks;
  }

  public long revisitsMet() {
    return revisitsMet;
  }

  public long crossings() {
    return crossings;
  }

  public long revisitsMissed() {
    return revisitsMissed;
  }

  /** Of its missed revisits, those that no fleet could have made. */
  public long revisitsUnseen() {
    return spells.unavoidableRevisits();
  }

  /** Of its missed crossings, those that no fleet could have seen. */
  public long crossingsUnseen() {
    return spells.unavoidableCrossings();
  }

  public boolean isPatrolled() {
    return rule == WatchRule.PATROL;
  }

  public double presentS() {
    return presentS;
  }

  /** The time in at least one look. */
  public double watchedS() {
    return watchedS;
  }

  /** The time past its deadline, in the intervals that are over. */
  public double overdueS() {
    return overdueS;
  }

  /** Whether its position comes from detections or a track, and not from the truth. */
  boolean isEstimated() {
    return estimated;
  }

  boolean hidden() {
    return hidden;
  }

  Optional<Approach> nearest() {
    return Optional.ofNullable(nearest);
  }
}
