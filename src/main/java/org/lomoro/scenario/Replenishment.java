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
