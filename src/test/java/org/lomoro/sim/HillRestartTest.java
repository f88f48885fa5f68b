package org.lomoro.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.VehicleState;
import org.lomoro.px4.Meadow;
import org.lomoro.record.Audit;
import org.lomoro.record.Frame;
import org.lomoro.record.RunObserver;
import org.lomoro.scenario.Fault;
import org.lomoro.scenario.Scenario;

class HillRestartTest {
  @Test
  void aVehicleThatHoldsLowOverItsPadWhileItsExecutorIsDownKeepsTheClearanceRule() {
    Scenario scenario = Meadow.hillside();
    Audit audit = new Audit(scenario);
    List<Frame.VehicleTruth> flown = new ArrayList<>();
    RunObserver log =
        new RunObserver() {
          @Override
          public void frame(Frame frame) {
            flown.add(frame.vehicles().get(0));
          }
        };
    Simulation simulation = new Simulation(scenario, RunObserver.all(audit, log));
    while (!simulation.finished()
        && (flown.isEmpty() || flown.get(flown.size() - 1).position().z() < 1)) {
      simulation.step();
    }

    simulation.inject(
        new Fault(simulation.timeS(), Fault.Kind.RESTART_EXECUTOR, "uav_1", 5, 0, Vec2.ZERO));
    simulation.run();

    assertThat(flown)
        .anyMatch(truth -> truth.state() == VehicleState.WAIT && truth.position().z() < 3);
    assertThat(audit.summary().violations().clearance()).isZero();
  }
}
