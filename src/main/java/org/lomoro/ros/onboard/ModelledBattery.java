package org.lomoro.ros.onboard;

import org.lomoro.executor.Setpoint;
import org.lomoro.executor.Vehicle;
import org.lomoro.executor.VehicleStatus;
import org.lomoro.executor.VehicleStatus.Phase;

/**
 * A simulated autopilot's vehicle, with the battery that the world node models for it. It fails
 * when the world says so, as when that battery is empty.
 */
record ModelledBattery(Vehicle autopilot, SimulatedVehicle world) implements Vehicle {
  @Override
  public VehicleStatus status(double nowS) {
    VehicleStatus own = autopilot.status(nowS);
    VehicleStatus model = world.status(nowS);
    VehicleStatus ruling = model.phase() == Phase.FAILED ? model : own;
    return new VehicleStatus(
        ruling.phase(),
        own.position(),
        own.velocityMps(),
        model.battery(),
        model.charging(),
        ruling.reason());
  }

  @Override
  public void launch(double nowS) {
    autopilot.launch(nowS);
  }

  @Override
  public void fly(Setpoint setpoint, double nowS) {
    autopilot.fly(setpoint, nowS);
  }

  @Override
  public void land(double nowS) {
    autopilot.land(nowS);
  }

  @Override
  public void resume(double nowS) {
    autopilot.resume(nowS);
  }
}
