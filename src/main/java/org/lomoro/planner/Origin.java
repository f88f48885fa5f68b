package org.lomoro.planner;

import java.util.List;
import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.mission.FlightModel;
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
    boolean fresh) {

  public boolean airborne() {
    return ground.isEmpty();
  }

  /** Whether the look in progress can simply go on as this task. */
  public boolean continuesInto(Task task) {
    return watching.equals(task.target())
        && !task.where().floating()
        && sees(position, task.where().track().at(timeS));
  }

  /** Whether it has a point in view from over a place, in its layer. */
  @Internal
  public boolean sees(Vec2 place, Vec2 point) {
    return spec.sensor().sees(place.atHeight(flight.heightM(layer)), point);
  }

  /** How far it sees from its layer. */
  @Internal
  public double sightM() {
    return spec.sensor().rangeM(flight.heightM(layer));
  }

  /** Vehicles with equal keys are interchangeable: one type, on one site, equally charged. */
  public Object likeness() {
    return ground
        .<Object>map(pad -> List.of(type(), pad.pad().site(), energy, timeS))
        .orElse(spec.id());
  }

  /** Equal for vehicles that differ only in name and home. */
  public Object type() {
    return spec.type();
  }

  /** The same vehicle, allowed to spend its safety margin but not its reserve. */
  public Origin relaxed() {
    return with(energy.relaxed(), layer, landings);
  }

  /** The same vehicle with a given layer and choice of pads. */
  public Origin granted(int newLayer, List<Landing> newLandings) {
    return with(energy, newLayer, newLandings);
  }

  private Origin with(Energy newEnergy, int newLayer, List<Landing> newLandings) {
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
        fresh);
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
    return Math.max(drainPerS(0), drainPerS(spec.maxSpeedMps()));
  }

  public double waitDrainPerS() {
    return spec.freeWaiting() ? 0 : drainPerS(0);
  }
}
