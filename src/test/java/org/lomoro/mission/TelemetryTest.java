package org.lomoro.mission;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lomoro.executor.Executor;
import org.lomoro.executor.Setpoint;
import org.lomoro.executor.Vehicle;
import org.lomoro.executor.VehicleStatus;
import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.geo.Vec3;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;

/** An executor's reports of a vehicle that stays on its pad, whatever its autopilot's phase. */
class TelemetryTest implements Vehicle {
  private static final Scenario FIELD = Scenarios.load("field-small");

  private Phase phase = Phase.GROUNDED;

  @ParameterizedTest
  @EnumSource(Phase.class)
  void saysDisarmedOnlyWhileTheAutopilotDoes(Phase next) {
    Executor executor = new Executor(FIELD, new Airspace(FIELD), "uav_1", this);
    List<Telemetry> reports = new ArrayList<>();
    executor.step(0).ifPresent(reports::add);
    phase = next;
    executor.step(0.1).ifPresent(reports::add);

    assertThat(reports.get(reports.size() - 1).disarmed())
        .isEqualTo(next == Phase.GROUNDED || next == Phase.UNREADY);
  }

  @Override
  public VehicleStatus status(double nowS) {
    Vec3 home = FIELD.vehicles().get(0).home().position().atHeight(0);
    return new VehicleStatus(phase, home, Vec3.ZERO, 80, false, "");
  }

  @Override
  public void launch(double nowS) {}

  @Override
  public void fly(Setpoint setpoint, double nowS) {}

  @Override
  public void land(double nowS) {}

  @Override
  public void resume(double nowS) {}
}
