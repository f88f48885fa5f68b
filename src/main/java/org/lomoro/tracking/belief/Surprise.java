package org.lomoro.tracking.belief;

import java.util.OptionalDouble;
import org.lomoro.tracking.motion.Conduct;

/** How unlikely it is that sensors have missed a target, and so when it is lost. */
final class Surprise {
  /** The chance, between two sightings, that a target does what its gait does not allow. */
  private static final double UNLIKELY = 0.001;

  /** The belief is widened once the chance of its having gone unseen so far is less than this. */
  private static final double SURPRISING = 0.003;

  /** For a wayward target, both the chance of the unlikely and that surprise are this. */
  private static final double WAYWARD_SURPRISING = 0.02;

  /**
   * A target that stays lost for a revisit interval, while sensors leave only this share of its
   * widened belief, is taken to be wayward.
   */
  private static final double SEARCHED = 0.3;

  private final Conduct conduct;
  private final double silenceS;
  private final double revisitS;

  /** The chance that the sensors would have missed it, since it was seen or the belief widened. */
  private double unseenChance = 1;

  private double surprisedS = Double.POSITIVE_INFINITY;

  /** When it was first nowhere that it was expected; infinite unless it is lost. */
  private double lostS = Double.POSITIVE_INFINITY;

  /** Waits {@code silenceS} for a late detection before it gives a target up. */
  Surprise(Conduct conduct, double silenceS, double revisitS) {
    this.conduct = conduct;
    this.silenceS = silenceS;
    this.revisitS = revisitS;
  }

  boolean isLost() {
    return lostS != Double.POSITIVE_INFINITY;
  }

  void seen() {
    lostS = Double.POSITIVE_INFINITY;
    startOver();
  }

  /** Notes a silence that had this chance. */
  void unseen(double chance, double atS) {
    unseenChance *= chance;
    boolean surprised = unseenChance < (conduct.isWayward() ? WAYWARD_SURPRISING : SURPRISING);
    surprisedS = surprised ? Math.min(surprisedS, atS) : surprisedS;
  }

  /**
   * Allows that the last sighting was, with this chance, of something else. Gives that chance as
   * the silence since has raised it.
   */
  double doubt(double chance) {
    unseenChance = chance + (1 - chance) * unseenChance;
    surprisedS = Double.POSITIVE_INFINITY;
    return chance / unseenChance;
  }

  /**
   * The share of the belief to spread over all that is within reach, if it is time for that. The
   * target is then lost.
   */
  OptionalDouble widening(double nowS) {
    boolean eluded =
        isLost() && !conduct.isWayward() && unseenChance < SEARCHED && nowS > lostS + revisitS;
    if (!eluded && nowS <= surprisedS + silenceS) {
      return OptionalDouble.empty();
    }
    if (eluded) {
      conduct.eludedSearch();
    }
    double unlikely = conduct.isWayward() ? WAYWARD_SURPRISING : UNLIKELY;
    double share =
        eluded ? 1 - SEARCHED : unlikely / (unlikely + Math.max(unseenChance, unlikely / 2));
    startOver();
    lostS = Math.min(lostS, nowS);
    return OptionalDouble.of(share);
  }

  private void startOver() {
    unseenChance = 1;
    surprisedS = Double.POSITIVE_INFINITY;
  }
}
