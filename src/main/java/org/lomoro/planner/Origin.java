package org.lomoro.planner;

import java.util.List;
import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.mission.FlightModel;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.VehicleSpec;

/**
 * One vehicle, at the first moment at which a new plan can change what it does.
 *
 * @param ground the pad that it stands on then; empty in the air
 * @param layer the layer that it flies in, or is likely to get
 * @param watching the target that it is monitoring; empty if none
 * @param lookDoneS when that look has lasted long enough
 * @param landings the pads that it may end on, at most one at each site; none if it cannot fly
 * @param fresh whether it has never flown
 * @param heldUntilS when the swap that it is in or waits for should end. It cannot leave before
 *     then, and is taken to be full then. Minus infinity if it is not held, so that a swap station
 *     gives it nothing more
 */
public record Origin(
    VehicleSpec spec,
    FlightModel flight,
    double timeS,
    Vec2 position,
    Vec2 velocityMps,
    Energy energy,
    Optional<Landing> ground,
    int layer,
    String watching,
    double lookDoneS,
    List<Landing> landings,
    boolean fresh,
    MemoryBudget memory,
    double heldUntilS) {

  /** A vehicle whose memory never fills, and which is not held for a swap. */
  public Origin(
      VehicleSpec spec,
      FlightModel flight,
      double timeS,
      Vec2 position,
      Vec2 velocityMps,
      Energy energy,
      Optional<Landing> ground,
      int layer,
      String watching,
      double lookDoneS,
      List<Landing> landings,
      boolean fresh) {
    this(
        spec,
        flight,
        timeS,
        position,
        velocityMps,
        energy,
        ground,
        layer,
        watching,
        lookDoneS,
        landings,
        fresh,
        MemoryBudget.UNLIMITED,
        Double.NEGATIVE_INFINITY);
  }

  @Internal
  public boolean isHeld() {
    return heldUntilS > Double.NEGATIVE_INFINITY;
  }

  /**
   * The first moment at which it may take off, or its own if it is in the air; infinite if none.
   */
  @Internal
  public double readyS() {
    return Layover.of(this).readyS();
  }

  public boolean airborne() {
    return ground.isEmpty();
  }

  /** Whether the look in progress can simply go on as this task. */
  public boolean continuesInto(Task task) {
    return watching.equals(task.target())
        && !task.where().floating()
        && sees(position, task.where().track().at(timeS));
  }

  /** Whether it has a point in range from over a place, in its layer. Something may hide it. */
  @Internal
  public boolean sees(Vec2 place, Vec2 point) {
    double heightM = flight.layerZ(layer, place) - flight.airspace().landscape().groundZ(point);
    return spec.sensor().sees(place.atHeight(heightM), point);
  }

  /** How far it sees from its layer. */
  @Internal
  public double sightM() {
    return flight.sightM(layer);
  }

  /**
   * Vehicles with equal keys are interchangeable: one type, on one site, equally charged, full and
   * free.
   */
  public Object likeness() {
    return ground
        .<Object>map(pad -> List.of(type(), pad.pad().site(), energy, timeS, memory, heldUntilS))
        .orElse(spec.id());
  }

  /** Equal for vehicles that differ only in name and home. */
  public Object type() {
    return spec.type();
  }

  /** The same vehicle, allowed to spend its safety margin but not its reserve. */
  public Origin relaxed() {
    return with(energy.relaxed(), memory.relaxed(), layer, landings);
  }

  /** The same vehicle with a given layer and choice of pads. */
  public Origin granted(int newLayer, List<Landing> newLandings) {
    return with(energy, memory, newLayer, newLandings);
  }

  @Internal
  public Origin withEnergy(Energy newEnergy) {
    return with(newEnergy, memory, layer, landings);
  }

  private Origin with(
      Energy newEnergy, MemoryBudget newMemory, int newLayer, List<Landing> newLandings) {
    return new Origin(
        spec,
        flight,
        timeS,
        position,
        velocityMps,
        newEnergy,
        ground,
        newLayer,
        watching,
        lookDoneS,
        newLandings,
        fresh,
        newMemory,
        heldUntilS);
  }

  /** Its pad at the same site as this one, if it has one there that charges. */
  public Optional<Landing> stopoverLike(Landing old) {
    return landings.stream()
        .filter(landing -> landing.stopover() && landing.pad().site().equals(old.pad().site()))
        .findFirst();
  }

  /** The drain at a speed, as learnt for this vehicle. */
  public double drainPerS(double speedMps) {
    return spec.drainPerS(speedMps) * energy.drainFactor();
  }

  /** The most that it drains while it travels, at whatever speed. */
  public double travelDrainPerS() {
    return mostDrainPerS(spec.maxSpeedMps());
  }

  /** The most that it drains at any speed up to this one. Drain need not rise with speed. */
  @Internal
  public double mostDrainPerS(double upToMps) {
    return spec.mostDrainPerS(upToMps) * energy.drainFactor();
  }

  /** What a take-off drains beyond level flight: from the pad that it is on, or else its home. */
  @Internal
  public double climbEnergy() {
    return climbEnergy(ground.isPresent() ? ground.get().pad() : spec.home());
  }

  /** What a take-off from this pad drains beyond level flight. */
  @Internal
  public double climbEnergy(Landing from) {
    return climbEnergy(from.pad());
  }

  /** What the climbs on the legal route between two places drain beyond level flight. */
  @Internal
  public double ascentEnergy(Vec2 from, Vec2 to) {
    return LegTimes.ascentEnergy(flight, from, to) * energy.drainFactor();
  }

  /** The same along straight lines through these points. */
  @Internal
  public double ascentEnergy(List<Vec2> points) {
    return flight.ascentEnergy(points) * energy.drainFactor();
  }

  /** No way of this length drains more in climbs. */
  @Internal
  public double mostAscentEnergy(double distanceM) {
    return flight.mostAscentEnergy(distanceM) * energy.drainFactor();
  }

  /** Its top speed, or on hills the speed that it can hold on every slope. */
  double sureSpeedMps() {
    return flight.slopes().isGentle() ? spec.maxSpeedMps() : flight.slopes().slowestMps();
  }

  private double climbEnergy(Pad pad) {
    return flight.climbEnergy(pad, layer) * energy.drainFactor();
  }

  /** Whether all its pads stay put and do no more than charge, so that the nearest is the best. */
  @Internal
  public boolean hasPlainPads() {
    for (Landing landing : landings) {
      if (!landing.isPlain()) {
        return false;
      }
    }
    return true;
  }

  public double waitDrainPerS() {
    return spec.freeWaiting() ? 0 : drainPerS(0);
  }
}
