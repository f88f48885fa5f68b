package org.lomoro.planner;

import org.lomoro.geo.Vec2;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Replenishment;

/**
 * A pad that one vehicle may use.
 *
 * @param gate where the landing starts and the take-off ends
 * @param replenishment none at the depot and at a station out of service
 * @param exclusive whether it takes one vehicle at a time, so that it has to be lent
 * @param onwardEnergy what must be left on landing, to reach a charger later
 * @param penaltyS how much longer a flight to another pad may be and still be preferred
 */
public record Landing(
    Pad pad,
    Vec2 gate,
    Replenishment replenishment,
    boolean exclusive,
    double onwardEnergy,
    double penaltyS)
    implements Stop {

  /** A pad that charges at a steady rate, which may be 0. */
  public Landing(
      Pad pad,
      Vec2 gate,
      double chargePerS,
      boolean exclusive,
      double onwardEnergy,
      double penaltyS) {
    this(pad, gate, new Replenishment.Charger(chargePerS), exclusive, onwardEnergy, penaltyS);
  }

  public double chargePerS() {
    return replenishment.meanPerS();
  }

  /** Whether a route may charge here and fly on. */
  public boolean stopover() {
    return replenishment.isAvailable();
  }
}
