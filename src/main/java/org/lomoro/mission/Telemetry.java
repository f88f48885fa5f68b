package org.lomoro.mission;

import org.lomoro.geo.Vec3;

/**
 * An executor's report. Each one is complete, so any may be lost.
 *
 * @param battery NaN if unknown
 * @param look the look in progress, or else the last one, or {@link Look#NONE}
 * @param plan the newest plan received, which acknowledges it
 * @param action the index of the action in progress; the number of actions once all are done
 * @param pad the pad that it stands on, or is between the ground and the gate of; otherwise empty
 * @param landingPad the pad on which its flight, present or planned, ends; otherwise empty
 * @param layer the layer that it flies in or is still to take off for, or {@link Plan#NO_LAYER}
 * @param reason why its health is not ready, in the autopilot's words where there are any
 * @param heldStop names the swap for which it is held on the ground, until a {@link Heartbeat}
 *     releases that very stop; otherwise {@link #NOT_HELD}. It is drawn at random, anew at each
 *     landing and each time that the power returns, so it has no order and no other meaning
 * @param memoryUsed how much of its memory its looks have filled, in the scenario's unit
 */
public record Telemetry(
    String vehicle,
    double timeS,
    Vec3 position,
    Vec3 velocity,
    double battery,
    VehicleState state,
    Look look,
    PlanId plan,
    int action,
    String pad,
    String landingPad,
    int layer,
    Health health,
    String reason,
    long heldStop,
    double memoryUsed) {
  public static final long NOT_HELD = 0;

  /** The report of a vehicle that is not held, and whose memory is empty. */
  public Telemetry(
      String vehicle,
      double timeS,
      Vec3 position,
      Vec3 velocity,
      double battery,
      VehicleState state,
      Look look,
      PlanId plan,
      int action,
      String pad,
      String landingPad,
      int layer,
      Health health,
      String reason) {
    this(
        vehicle,
        timeS,
        position,
        velocity,
        battery,
        state,
        look,
        plan,
        action,
        pad,
        landingPad,
        layer,
        health,
        reason,
        NOT_HELD,
        0);
  }

  /** This report with another hold and memory. */
  public Telemetry with(long newHeldStop, double newMemoryUsed) {
    return new Telemetry(
        vehicle,
        timeS,
        position,
        velocity,
        battery,
        state,
        look,
        plan,
        action,
        pad,
        landingPad,
        layer,
        health,
        reason,
        newHeldStop,
        newMemoryUsed);
  }

  /** Whether it waits for a swap or for its release, and will not arm until it has the latter. */
  public boolean held() {
    return heldStop != NOT_HELD;
  }

  /**
   * Whether the autopilot itself says that it is disarmed. Under a pilot or after a failure it may
   * be armed on the ground, and an executor that cannot hear it reports no battery.
   */
  public boolean disarmed() {
    return !state.airborne()
        && state != VehicleState.FAILED
        && (health == Health.READY || health == Health.UNREADY && !Double.isNaN(battery));
  }
}
