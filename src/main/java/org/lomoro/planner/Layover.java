package org.lomoro.planner;

import org.lomoro.input.Internal;
import org.lomoro.scenario.MemorySpec;

/**
 * What a vehicle has before a sortie, for each time at which that might start. Immutable.
 *
 * @param ground the pad that it stands on; null in the air, where it gains nothing
 * @param fromS when it has this charge, and this much of its memory in use
 * @param heldUntilS the end of its swap; minus infinity if it gets none
 */
@Internal
public record Layover(
    Origin origin, Landing ground, double fromS, double battery, double stored, double heldUntilS) {

  /** Before a vehicle's first sortie. */
  public static Layover of(Origin origin) {
    return new Layover(
        origin,
        origin.ground().orElse(null),
        origin.timeS(),
        origin.energy().battery(),
        origin.memory().used(),
        origin.heldUntilS());
  }

  /** After a sortie that leaves from this layover. */
  Layover after(SortieTiming sortie) {
    Landing pad = sortie.landing();
    double landedS = sortie.landedS();
    return new Layover(
        origin,
        pad,
        landedS,
        sortie.battery() - sortie.energy(),
        sortie.stored() + sortie.recorded(),
        pad.swaps() ? pad.releasedS(landedS) : Double.NEGATIVE_INFINITY);
  }

  /** When any swap is over, and a charger has given the least that it may launch with. */
  public double servedS() {
    double lack = Math.min(origin.energy().launch(), origin.spec().battery()) - battery;
    return Math.max(heldUntilS, lack > 0 && charges() ? chargedS(lack) : fromS);
  }

  /** The first moment at which it may take off; infinite if there is none. */
  public double readyS() {
    return ground == null ? fromS : ground.takeoffFromS(origin, servedS());
  }

  public double batteryAt(double timeS) {
    if (ground == null) {
      return battery;
    }
    double full = origin.spec().battery();
    if (ground.swaps()) {
      boolean swapped = heldUntilS > Double.NEGATIVE_INFINITY && timeS >= heldUntilS;
      return swapped ? full : battery;
    }
    return ground.replenishment().chargeAfter(battery, full, timeS - fromS);
  }

  public double storedAt(double timeS) {
    return ground == null
        ? stored
        : MemorySpec.offloaded(stored, ground.service().offloadPerS(), timeS - fromS);
  }

  /**
   * When it has the charge and the room for a sortie, with a little over; infinite if it never has.
   */
  double sufficesS(double need, double recorded) {
    double limit = origin.memory().limit();
    if (ground == null || need > origin.spec().battery() || recorded > limit) {
      return Double.POSITIVE_INFINITY;
    }
    double chargedS =
        charges()
            ? chargedS(TimingTuning.RECHARGE_FACTOR * (need - battery))
            : need <= batteryAt(servedS()) ? fromS : Double.POSITIVE_INFINITY;
    double excess = recorded > 0 ? TimingTuning.RECHARGE_FACTOR * (stored + recorded - limit) : 0;
    return Math.max(chargedS, fromS + MemorySpec.offloadS(excess, ground.service().offloadPerS()));
  }

  private boolean charges() {
    return ground != null && ground.stopover() && !ground.swaps();
  }

  private double chargedS(double gain) {
    return fromS + ground.replenishment().stayS(gain);
  }
}
