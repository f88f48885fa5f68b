package org.lomoro.coordinator.patrol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lomoro.record.Frame;
import org.lomoro.record.RunObserver;
import org.lomoro.scenario.Samples;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.ScenarioReader;
import org.lomoro.sim.Simulation;

class RationTest {
  @Test
  void oneVehicleMayAlwaysFlyAndALaunchIsNotUndoneAtOnce() {
    assertThat(new Ration(0).allowsMoreThan(0)).isTrue();
    assertThat(new Ration(0).isPassedBy(1)).isFalse();
    assertThat(new Ration(1.4).allowsMoreThan(1)).isFalse();
    assertThat(new Ration(1.5).allowsMoreThan(1)).isTrue();
    assertThat(new Ration(1.2).isPassedBy(2)).isFalse();
    assertThat(new Ration(1).isPassedBy(2)).isTrue();
  }

  /**
   * The batteries last about five minutes, and the targets would keep all three vehicles flying.
   */
  @Test
  void aShortFleetDoesNotRunFlatAllAtOnce() {
    String text =
        Samples.edited(
            "patrol",
            "battery: 100",
            "battery: 45",
            "count: 20",
            "count: 8",
            "revisit_s: 180",
            "revisit_s: 70");
    Scenario scenario =
        ScenarioReader.parse(text, Samples.FOLDER).withFleetSize(3).withDuration(36_000);
    List<Boolean> anyAirborne = new ArrayList<>();
    Simulation simulation =
        new Simulation(
            scenario,
            new RunObserver() {
              @Override
              public void frame(Frame frame) {
                anyAirborne.add(frame.vehicles().stream().anyMatch(one -> one.state().airborne()));
              }
            });
    while (simulation.timeS() < 700) {
      simulation.step();
    }
    assertThat(anyAirborne.stream().skip(1000).filter(any -> !any).count())
        .as("tenths of a second with none in the air")
        .isZero();
  }
}
