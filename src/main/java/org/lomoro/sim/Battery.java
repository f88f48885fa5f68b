package org.lomoro.sim;

import org.lomoro.input.Internal;
import org.lomoro.mission.Drain;
import org.lomoro.scenario.Replenishment;
import org.lomoro.scenario.VehicleSpec;

/** One vehicle's charge under the scenario's energy model. It starts full. */
public final class Battery {
  private final VehicleSpec vehicle;
  private double level;
  private double drainFactor = 1;

  public Battery(VehicleSpec vehicle) {
    this.vehicle = vehicle;
    level = vehicle.battery();
  }

  /** The charge left, in the scenario's unit. */
  public double level() {
    return level;
  }

  public void setLevel(double newLevel) {
    level = Math.max(0, Math.min(vehicle.battery(), newLevel));
  }

  double share() {
    return level / vehicle.battery();
  }

  /** Changes the pack for one with this share of a full charge. */
  void fit(double share) {
    setLevel(share * vehicle.battery());
  }

  public boolean isFull() {
    return level >= vehicle.battery();
  }

  public boolean isEmpty() {
    return level <= 0;
  }

  /** Multiplies all later drain, as a weak battery does; 1 is a sound battery. */
  public void setDrainFactor(double factor) {
    if (!(factor > 0) || Double.isInfinite(factor)) {
      throw new IllegalArgumentException("a drain factor must be above 0, not " + factor);
    }
    drainFactor = factor;
  }

  /** Pays for a stretch of flight. */
  public void drain(double dtS, double airspeedMps) {
    setLevel(level - Drain.perS(vehicle, airspeedMps) * drainFactor * dtS);
  }

  /** Pays for height gained, on top of the flight that it took. */
  @Internal
  public void climb(double heightM) {
    setLevel(level - vehicle.climbEnergy(heightM) * drainFactor);
  }

  /** Charges for a while, and stops when full. */
  public void charge(double dtS, double ratePerS) {
    replenish(new Replenishment.Charger(ratePerS), 0, dtS);
  }

  /** Takes what a further stay gives, after one of {@code stayedS}. */
  @Internal
  public void replenish(Replenishment replenishment, double stayedS, double dtS) {
    setLevel(replenishment.chargeAfter(level, vehicle.battery(), stayedS, dtS));
  }
}
