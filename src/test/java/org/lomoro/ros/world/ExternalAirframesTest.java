package org.lomoro.ros.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lomoro.executor.VehicleStatus;
import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.InputException;
import org.lomoro.mission.VehicleState;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;
import org.lomoro.sim.PoseSource;
import org.lomoro.sim.World;

class ExternalAirframesTest {
  private static final Scenario FIELD = Scenarios.load("field-small").withFleetSize(1);

  private final World world = new World(FIELD);
  private final List<String> crashed = new ArrayList<>();
  private OptionalDouble simulatorS = OptionalDouble.empty();
  private Optional<Vec3> place = Optional.empty();
  private Optional<String> failure = Optional.empty();
  private final ExternalAirframes airframes =
      new ExternalAirframes(
          FIELD,
          new PoseSource() {
            @Override
            public OptionalDouble timeS() {
              return simulatorS;
            }

            @Override
            public Optional<Vec3> position(String vehicle, double timeS) {
              return place;
            }

            @Override
            public Optional<String> failure() {
              return failure;
            }

            @Override
            public void crash(String vehicle) {
              crashed.add(vehicle);
            }

            @Override
            public void close() {}
          },
          (vehicle, carriedTo) -> {});

  private void begin(Vec3 at) {
    simulatorS = OptionalDouble.of(30);
    place = Optional.of(at);
    airframes.begin();
  }

  private VehicleStatus after(int seconds, Optional<VehicleState> state) {
    IntStream.range(0, seconds)
        .forEach(
            t -> {
              airframes.advance(t, 1, world, id -> state);
              airframes.serve("uav_1", world.turnarounds(), false);
            });
    return airframes.truth("uav_1");
  }

  @Test
  void missionTimeCountsFromTheSimulatorsTimeAtTheStart() {
    assertThat(airframes.waitingFor()).contains("its clock is not running");
    simulatorS = OptionalDouble.of(29);
    assertThat(airframes.waitingFor()).contains("uav_1 has not appeared");
    begin(Vec3.ZERO);
    simulatorS = OptionalDouble.of(32);
    assertThat(airframes.secondsUntil(2)).isZero();
    assertThat(airframes.secondsUntil(2.05)).isPositive();
    failure = Optional.of("it ended");
    assertThatThrownBy(() -> airframes.secondsUntil(3))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("it ended");
  }

  @Test
  void theModelDrainsInTheAirEvenWithNoExecutorAndChargesOnlyOnThePad() {
    Vec2 pad = FIELD.stations().get(0).pads().get(0).position();
    begin(pad.atHeight(8));
    assertThat(after(20, Optional.empty()).battery()).isCloseTo(100 - 20 * 0.55, within(1e-9));
    place = Optional.of(pad.atHeight(0));
    assertThat(after(2, Optional.of(VehicleState.LAND)).charging()).isFalse();
    assertThat(after(5, Optional.of(VehicleState.CHARGE)).battery())
        .isCloseTo(100 - 22 * 0.55 + 4 * 1.5, within(1e-9));
  }

  @Test
  void anEmptyBatteryDropsTheVehicleOnce() {
    begin(new Vec3(0, 0, 8));
    assertThat(after(200, Optional.of(VehicleState.WAIT)).phase()).isEqualTo(Phase.FAILED);
    assertThat(crashed).containsExactly("uav_1");
  }
}
