package org.lomoro.px4;

import java.util.concurrent.locks.LockSupport;
import org.lomoro.executor.Setpoint;
import org.lomoro.executor.VehicleStatus;
import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.geo.Vec3;
import org.lomoro.scenario.AutopilotSpec;

/** A process that flies east until it is stopped, or with "idle" connects and just ends. */
final class LoneExecutor {
  private LoneExecutor() {}

  public static void main(String[] arguments) {
    AutopilotSpec link = new AutopilotSpec(arguments[0], Integer.parseInt(arguments[1]));
    Px4Vehicle vehicle = Px4Vehicle.open(Meadow.fenced(1), OnStandIn.ID, Hand.simulated(link));
    long startNanos = System.nanoTime();
    while (true) {
      double nowS = (System.nanoTime() - startNanos) * 1e-9;
      VehicleStatus status = vehicle.status(nowS);
      if (arguments[2].equals("fly")) {
        vehicle.launch(nowS);
        vehicle.fly(new Setpoint(status.position().xy().atHeight(3), new Vec3(1, 0, 0), 0), nowS);
      } else if (status.phase() == Phase.GROUNDED) {
        return;
      }
      LockSupport.parkNanos(20_000_000);
    }
  }
}
