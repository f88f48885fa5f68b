package org.lomoro.planner;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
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
 * @param ride empty if it stays put. If it moves, {@code pad} and {@code gate} are where it is at
 *     some moment, and {@link #at} gives them for another
 */
public record Landing(
    Pad pad,
    Vec2 gate,
    Replenishment replenishment,
    boolean exclusive,
    double onwardEnergy,
    double penaltyS,
    PadService service,
    Optional<Ride> ride)
    implements Stop {

  /** A pad that stays put, serves at once and takes no memory. */
  public Landing(
      Pad pad,
      Vec2 gate,
      Replenishment replenishment,
      boolean exclusive,
      double onwardEnergy,
      double penaltyS) {
    this(
        pad,
        gate,
        replenishment,
        exclusive,
        onwardEnergy,
        penaltyS,
        PadService.PLAIN,
        Optional.empty());
  }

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

  @Internal
  public Landing serving(PadService newService) {
    return new Landing(
        pad, gate, replenishment, exclusive, onwardEnergy, penaltyS, newService, ride);
  }

  @Internal
  public Landing riding(Ride newRide) {
    return new Landing(
        pad, gate, replenishment, exclusive, onwardEnergy, penaltyS, service, Optional.of(newRide));
  }

  /** The same pad, on which a vehicle must land with so much in hand. */
  @Internal
  public Landing keeping(double newOnwardEnergy) {
    return new Landing(
        pad, gate, replenishment, exclusive, newOnwardEnergy, penaltyS, service, ride);
  }

  /** Whether every landing here is a whole swap. */
  @Internal
  public boolean swaps() {
    return replenishment.isAllOrNothing();
  }

  @Internal
  public boolean offloads() {
    return service.offloadPerS() > 0;
  }

  @Internal
  public boolean moves() {
    return ride.isPresent();
  }

  /** When a vehicle that lands at a time is free again: at once, or after its wait and its swap. */
  @Internal
  public double releasedS(double landedS) {
    return swaps()
        ? service.beginsS().applyAsDouble(landedS) + replenishment.stayS(Double.POSITIVE_INFINITY)
        : landedS;
  }

  /** The same pad and its gate, where they are at a time. */
  @Internal
  public Landing at(double timeS) {
    if (ride.isEmpty()) {
      return this;
    }
    Pad moved = padAt(timeS);
    Vec2 movedGate = ride.get().airspace().gate(moved);
    return new Landing(
        moved, movedGate, replenishment, exclusive, onwardEnergy, penaltyS, service, ride);
  }

  /** About where its gate is at a time, which is quicker to find. */
  @Internal
  public Vec2 placeAt(double timeS) {
    return ride.isEmpty() ? gate : padAt(timeS).position();
  }

  /** The soonest landing here for a vehicle that is in the air at a place and a time. */
  @Internal
  public Meeting meet(Origin origin, Vec2 place, Vec2 velocityMps, double timeS) {
    return meet(origin, timeS, to -> LegTimes.travelS(origin.flight(), place, velocityMps, to));
  }

  /** The same, given the vehicle's flight to a gate. */
  Meeting meet(Origin origin, double timeS, ToDoubleFunction<Vec2> travelS) {
    if (ride.isPresent()) {
      return ride.get().meet(origin, this, timeS, travelS);
    }
    double landingS = origin.flight().landingS(pad, origin.layer());
    return new Meeting(this, timeS + travelS.applyAsDouble(gate) + landingS, onwardEnergy);
  }

  /** Whether it stays put and does no more than charge. */
  boolean isPlain() {
    return !moves() && !swaps() && !offloads();
  }

  double takeoffFromS(Origin origin, double timeS) {
    return ride.isEmpty() ? timeS : ride.get().takeoffFromS(origin, this, timeS);
  }

  double takeoffByS(Origin origin, double timeS) {
    return ride.isEmpty() ? timeS : ride.get().takeoffByS(origin, this, timeS);
  }

  private Pad padAt(double timeS) {
    return ride.get().site().padAt(pad, ride.get().timetable().placeAt(timeS));
  }
}
