package org.lomoro.record.audit;

import java.util.ArrayDeque;
import java.util.Deque;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;

/** Judges one target's revisits and crossings, given its looks in order of their starts. */
@Internal
public final class TargetCoverage {
  /**
   * Hears of a miss; {@code sinceS} is when the target was last looked at, or entered, and {@code
   * junction} is empty for a revisit.
   */
  interface Misses {
    void missed(String target, double timeS, double sinceS, String junction);
  }

  private record Crossing(double timeS, String junction) {}

  /**
   * Two times are neighbours in the trace if fewer steps than this lie between, rounding and all.
   */
  private static final double NEXT_STEP = 1.5;

  /** The trace shows each end of an interval up to a step off. */
  private static final int GRACE_STEPS = 2;

  private final String id;
  private final double stepS;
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

  TargetCoverage(String id, double revisitS, double stepS) {
    this.id = id;
    this.revisitS = revisitS;
    this.stepS = stepS;
  }

  TargetCoverage copy() {
    TargetCoverage copy = new TargetCoverage(id, revisitS, stepS);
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
    return copy;
  }

  void see(double nowS, Vec2 where, String junction) {
    if (!present) {
      present = true;
      overdue = false;
      intervalStartS = nowS;
    }
    seenS = nowS;
    position = where;
    youngLookS = Double.POSITIVE_INFINITY;
    if (!junction.isEmpty()) {
      crossings++;
      if (nowS > lookEndS + NEXT_STEP * stepS) {
        undecided.add(new Crossing(nowS, junction));
      }
    }
  }

  /** Notes a look in progress that is still too short to count. */
  void youngLook(double startS) {
    youngLookS = Math.min(youngLookS, startS);
  }

  /** Counts a look that has gone on from {@code startS} to the latest frame. */
  void beginLook(double startS, Misses misses) {
    judgeUpTo(startS, misses);
    undecided.clear();
    looks++;
    if (!overdue && startS - intervalStartS > NEXT_STEP * stepS) {
      revisitsMet++;
    }
    overdue = false;
    continueLook();
  }

  void continueLook() {
    lookEndS = seenS;
    intervalStartS = seenS;
  }

  /** Reports what no look, in progress or to come, can still mend. */
  void judge(Misses misses) {
    judgeUpTo(Math.min(seenS, youngLookS), misses);
  }

  /** Ends its presence at the last frame in which it was seen. */
  void leave(Misses misses) {
    judgeUpTo(seenS, misses);
    missCrossingsBefore(Double.POSITIVE_INFINITY, misses);
    present = false;
  }

  private void judgeUpTo(double nextLookS, Misses misses) {
    double intervalS = nextLookS - intervalStartS;
    longestS = Math.max(longestS, intervalS);
    if (!overdue && intervalS > revisitS + GRACE_STEPS * stepS) {
      overdue = true;
      misses.missed(id, intervalStartS + revisitS, intervalStartS, "");
    }
    missCrossingsBefore(nextLookS - stepS / 2, misses);
  }

  private void missCrossingsBefore(double timeS, Misses misses) {
    while (!undecided.isEmpty() && undecided.peek().timeS() < timeS) {
      Crossing crossing = undecided.remove();
      misses.missed(id, crossing.timeS(), intervalStartS, crossing.junction());
    }
  }

  String id() {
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

  double revisitS() {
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
}
