package org.lomoro.executor;

/** A quadrotor as its executor sees it, in the map's frame. No method blocks. */
public interface Vehicle {
  VehicleStatus status(double nowS);

  /**
   * Arms, and starts to follow setpoints. The phase goes from grounded through arming to flying.
   */
  void launch(double nowS);

  /** Gives the next setpoint. The executor calls it at every step while arming or flying. */
  void fly(Setpoint setpoint, double nowS);

  /** Descends on the spot and disarms. The phase goes through landing to grounded. */
  void land(double nowS);

  /** Takes the vehicle back from a pilot or a failsafe, because the operator has said so. */
  void resume(double nowS);
}
