package org.lomoro.ros;

import org.lomoro.executor.Vehicle;
import org.lomoro.input.InputException;
import org.lomoro.ros.rcl.Parameters;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;

/** The vehicle that an executor node's parameters choose, and how to let go of it. */
record Autopilot(Vehicle vehicle, Runnable release) {
  static Autopilot open(
      Parameters parameters, Scenario scenario, VehicleSpec spec, SimulatedVehicle world) {
    boolean simulated = parameters.get(Settings.SIMULATED);
    if (parameters.get(Settings.AUTOPILOT).equals("embedded")) {
      if (!simulated) {
        throw new InputException(
            "An embedded vehicle lives in the world node. Add: -p simulated:=true -p use_sim_time:=true");
      }
      return new Autopilot(world, () -> {});
    }
    throw new InputException("PX4 is not part of this build.");
  }
}
