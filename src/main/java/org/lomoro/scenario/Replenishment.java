package org.lomoro.scenario;

import org.lomoro.input.Internal;

/**
 * What a stop on a pad gives a vehicle, and when. Staying longer never gives less, and a stay gives
 * the same whether it is reckoned whole or in parts. An implementation is an immutable value.
 */
@Internal
public interface Replenishment {
  /** The depot's, and that of a station out of service. */
  Replenishment NONE = new Charger(0);

  /**
   * The charge after a further stay. It passes {@code full} only if it already did.
   *
   * @param stayedS how long the vehicle has been served so far
   */
  double chargeAfter(double charge, double full, double stayedS, double furtherS);

  /** The charge after a whole stay. */
  default double chargeAfter(double charge, double full, double stayS) {
    return chargeAfter(charge, full, 0, stayS);
  }

  /** The shortest stay that adds at least so much charge; infinite if none does. */
  double stayS(double gain);

  /** What it gives in the long run, by which energy is priced as time; 0 if it gives nothing. */
  double meanPerS();

  default boolean isAvailable() {
    return meanPerS() > 0;
  }

  /** Whether a stay gives a full battery or nothing, so that there is no level to choose. */
  default boolean isAllOrNothing() {
    return false;
  }

  /** Gives a full battery after {@code swapS}, and nothing sooner. A wait for the crew is extra. */
  record Swap(double swapS, double meanPerS) implements Replenishment {
    /** A stay that is summed from parts may fall this much short by rounding. */
    private static final double ROUNDING_S = 1e-6;

    @Override
    public double chargeAfter(double charge, double full, double stayedS, double furtherS) {
      return stayedS + furtherS >= swapS - ROUNDING_S ? Math.max(charge, full) : charge;
    }

    @Override
    public double stayS(double gain) {
      return gain > 0 ? swapS : 0;
    }

    @Override
    public boolean isAllOrNothing() {
      return true;
    }
  }

  /** Charges at a steady rate, from the first moment until the battery is full. */
  record Charger(double meanPerS) implements Replenishment {
    @Override
    public double chargeAfter(double charge, double full, double stayedS, double furtherS) {
      return Math.min(Math.max(charge, full), charge + meanPerS * furtherS);
    }

    @Override
    public double stayS(double gain) {
      return gain > 0 ? gain / meanPerS : 0;
    }
  }
}
