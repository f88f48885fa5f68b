package org.lomoro.scenario;

import org.lomoro.input.Internal;

/**
 * One vehicle. Energy is in the unit of {@code battery}.
 *
 * @param altitudeM the lowest cruising height; 0 in a flat world
 * @param reserve the charge that no plan goes below
 * @param freeWaiting whether waits in the air are free, as the paper counts them
 * @param home the depot pad on which it starts
 */
public record VehicleSpec(
    String id,
    double maxSpeedMps,
    double maxAccelMps2,
    double altitudeM,
    double climbMps,
    double descentMps,
    double battery,
    double hoverDrainPerS,
    double cruiseDrainPerS,
    double reserve,
    double sensorRangeM,
    int maxTargets,
    boolean freeWaiting,
    Pad home,
    AutopilotSpec autopilot) {
  /** The speed rule allows this many times {@code maxSpeedMps}, for sampling and tracking. */
  public static final double SPEED_SLACK = 1.05;

  /** The drain in the air, which rises from the hover rate to the cruise rate with speed. */
  public double drainPerS(double speedMps) {
    double share = Math.min(1, speedMps / maxSpeedMps);
    return hoverDrainPerS + (cruiseDrainPerS - hoverDrainPerS) * share * share;
  }

  /** Whether it flies in the paper's flat world. What that means for it is its flight profile. */
  @Internal
  public boolean isFlat() {
    return altitudeM == 0;
  }

  @Internal
  public SensorModel sensor() {
    return new SensorModel.Disc(sensorRangeM);
  }

  /** How far it sees from its lowest cruising height, and so from any other. */
  @Internal
  public double sightM() {
    return sensor().rangeM(altitudeM);
  }

  /** Equal for vehicles that differ only in name, home and autopilot. */
  @Internal
  public Object type() {
    return copy("", maxTargets, freeWaiting, null, null);
  }

  public VehicleSpec withHome(Pad home) {
    return copy(id, maxTargets, freeWaiting, home, autopilot);
  }

  /** The same vehicle under another name and on another pad, with other rules for its plans. */
  @Internal
  public VehicleSpec variant(String newId, Pad newHome, int capacity, boolean waitsFree) {
    return copy(newId, capacity, waitsFree, newHome, autopilot);
  }

  /** A vehicle of the same type under another name, with the default autopilot for its place. */
  VehicleSpec copy(String newId, int index) {
    return copy(newId, maxTargets, freeWaiting, home, new AutopilotSpec("", index + 1));
  }

  private VehicleSpec copy(
      String newId, int capacity, boolean waitsFree, Pad newHome, AutopilotSpec newAutopilot) {
    return new VehicleSpec(
        newId,
        maxSpeedMps,
        maxAccelMps2,
        altitudeM,
        climbMps,
        descentMps,
        battery,
        hoverDrainPerS,
        cruiseDrainPerS,
        reserve,
        sensorRangeM,
        capacity,
        waitsFree,
        newHome,
        newAutopilot);
  }
}
