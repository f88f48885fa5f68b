package org.lomoro.record.audit;

import java.util.List;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;

/** The generalised optimal sub-pattern assignment metric, with p = 1 and α = 2. */
@Internal
public final class Gospa {
  private Gospa() {}

  /**
   * The least sum of the distances of paired truths and estimates, and of half the cut-off for each
   * of either that has no partner.
   */
  public static double distanceM(List<Vec2> truths, List<Vec2> estimates, double cutOffM) {
    int[] partners = NearestPairs.of(truths, estimates, cutOffM);
    double sumM = cutOffM / 2 * (truths.size() + estimates.size());
    for (int i = 0; i < partners.length; i++) {
      if (partners[i] != NearestPairs.NONE) {
        sumM += truths.get(i).distanceTo(estimates.get(partners[i])) - cutOffM;
      }
    }
    return sumM;
  }
}
