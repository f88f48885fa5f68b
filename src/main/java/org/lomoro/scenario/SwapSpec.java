package org.lomoro.scenario;

import org.lomoro.input.Internal;

/**
 * A station at which batteries are changed. A pack fits any vehicle, so its charge is a share.
 *
 * @param crew how many swaps can be under way at once
 * @param packs the spare packs, all full at the start
 * @param chargers how many packs can charge at once
 * @param packChargeS from empty to full; infinite if packs are not charged again
 */
@Internal
public record SwapSpec(double swapS, int crew, int packs, int chargers, double packChargeS) {
  /** A count that the scenario does not limit. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  public SwapSpec {
    if (!(swapS > 0 && packChargeS > 0) || crew < 1 || packs < 1 || chargers < 1) {
      throw new IllegalArgumentException(
          "swapS %s, crew %d, packs %d, chargers %d and packChargeS %s must all be above 0"
              .formatted(swapS, crew, packs, chargers, packChargeS));
    }
  }

  /** With any number of hands and of full packs. */
  public static SwapSpec taking(double swapS) {
    return new SwapSpec(swapS, UNLIMITED, UNLIMITED, UNLIMITED, Double.POSITIVE_INFINITY);
  }

  public boolean limitsCrew() {
    return crew != UNLIMITED;
  }

  public boolean limitsPacks() {
    return packs != UNLIMITED;
  }

  public boolean recharges() {
    return Double.isFinite(packChargeS);
  }

  /** How long a pack with this share of its charge left needs on a charger. */
  public double rechargeS(double share) {
    return recharges() ? Math.max(0, 1 - share) * packChargeS : Double.POSITIVE_INFINITY;
  }

  /** The most swaps a second in the long run, if packs come back with this share left. */
  public double sustainedPerS(double share) {
    double byCrew = limitsCrew() ? crew / swapS : Double.POSITIVE_INFINITY;
    if (!limitsPacks()) {
      return byCrew;
    }
    double rechargeS = rechargeS(share);
    return Math.min(byCrew, Math.min(packs / (swapS + rechargeS), chargers / rechargeS));
  }

  public SwapSpec withCrew(int count) {
    return new SwapSpec(swapS, count, packs, chargers, packChargeS);
  }

  public SwapSpec withPacks(int count) {
    return new SwapSpec(swapS, crew, count, chargers, packChargeS);
  }

  public SwapSpec withChargers(int count) {
    return new SwapSpec(swapS, crew, packs, count, packChargeS);
  }
}
