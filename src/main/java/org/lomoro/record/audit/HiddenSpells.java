package org.lomoro.record.audit;

import java.util.Optional;
import java.util.function.Function;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Words;
import org.lomoro.sight.Cover;

/**
 * The times for which one target is out of view from every legal place, and the misses that no
 * fleet could have avoided for that. A spell runs on through a gap that is too short for a look.
 *
 * <p>A missed revisit is unavoidable only if its deadline falls in a spell that is longer than the
 * revisit interval: even a look that ended as the spell began would have been too early. A missed
 * crossing is unavoidable if it is made out of view.
 */
final class HiddenSpells {
  /** A target's place is judged again once it has moved this far. */
  private static final double STRIDE_M = 0.5;

  private final Function<Vec2, Optional<Cover>> blindSpots;
  private final double monitorS;

  private Vec2 judgedAt;
  private Vec2 lastAt;
  private Optional<Cover> cover = Optional.empty();

  /** What last hid it, and the first and the last time of the latest spell that are certain. */
  private Cover latest;

  private double fromS = Double.NaN;
  private double toS = Double.NaN;

  /** Since when it may have been in view; NaN while it is hidden. */
  private double inViewS = Double.NaN;

  /** The spell holds a missed deadline, and makes that unavoidable by lasting beyond this. */
  private double unavoidableAfterS = Double.POSITIVE_INFINITY;

  private long revisits;
  private long crossings;

  HiddenSpells(Function<Vec2, Optional<Cover>> blindSpots, double monitorS) {
    this.blindSpots = blindSpots;
    this.monitorS = monitorS;
  }

  HiddenSpells copy() {
    HiddenSpells copy = new HiddenSpells(blindSpots, monitorS);
    copy.latest = latest;
    copy.fromS = fromS;
    copy.toS = toS;
    copy.inViewS = inViewS;
    copy.revisits = revisits;
    copy.crossings = crossings;
    return copy;
  }

  /** Forgets the spell of a target that has left, or that has had a look after all. */
  void breakOff() {
    judgedAt = null;
    fromS = Double.NaN;
    unavoidableAfterS = Double.POSITIVE_INFINITY;
  }

  /**
   * Follows the target. Between two places that are judged it is taken to be in view, unless both
   * are hidden.
   *
   * @param crosses whether it has just crossed a junction, whose own place must be judged
   */
  void follow(double nowS, Vec2 position, boolean crosses) {
    boolean stands = position.equals(lastAt);
    lastAt = position;
    if (!stands && !crosses && judgedAt != null && position.distanceTo(judgedAt) < STRIDE_M) {
      return;
    }
    cover = position.equals(judgedAt) ? cover : blindSpots.apply(position);
    judgedAt = position;
    if (cover.isEmpty()) {
      inViewS = Double.isNaN(inViewS) ? toS : inViewS;
      return;
    }
    if (Double.isNaN(fromS) || nowS - inViewS >= monitorS) {
      fromS = nowS;
      unavoidableAfterS = Double.POSITIVE_INFINITY;
    }
    latest = cover.get();
    inViewS = Double.NaN;
    toS = nowS;
    settle();
  }

  /** What hides it at the latest frame; empty if nothing does. */
  Optional<Cover> cover() {
    return cover;
  }

  /** Notes a missed revisit, and says what hid the target late in the interval, if anything. */
  Optional<String> missedRevisit(double dueS, double revisitS) {
    if (Double.isNaN(fromS) || toS < dueS - revisitS / 2 || fromS > dueS) {
      return Optional.empty();
    }
    String why = "out of view from every legal place, " + latest.phrase();
    if (!Double.isNaN(inViewS) && toS < dueS) {
      return Optional.of(Words.format("it was %s, from %.1f s to %.1f s", why, fromS, toS));
    }
    unavoidableAfterS = Math.max(dueS, fromS + revisitS);
    settle();
    return Optional.of(Words.format("it had been %s, since %.1f s", why, fromS));
  }

  /** Notes a missed crossing that was made under this cover, and says so. */
  String missedCrossing(Cover over) {
    crossings++;
    return "it crossed out of view from every legal place, " + over.phrase();
  }

  private void settle() {
    if (toS > unavoidableAfterS) {
      revisits++;
      unavoidableAfterS = Double.POSITIVE_INFINITY;
    }
  }

  long unavoidableRevisits() {
    return revisits;
  }

  long unavoidableCrossings() {
    return crossings;
  }
}
