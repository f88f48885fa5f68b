package org.lomoro.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.coordinator.Coordinator;
import org.lomoro.coordinator.CoordinatorOptions;
import org.lomoro.mission.Command;
import org.lomoro.mission.FleetStatus;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;

class SeenReleaseTest {
  /** Beyond what a double holds exactly. */
  private static final long STOP = Long.MIN_VALUE + 7;

  private static final Scenario SCENARIO = Scenarios.load("field-small");

  private final List<Command> done = new ArrayList<>();
  private long heldStop = STOP;
  private final OrderReader reader =
      new OrderReader(
          SCENARIO,
          LiveSource.fleet(
              this::status,
              command -> {
                done.add(command);
                return new Command.Reply(true, "Done.");
              }));

  private FleetStatus status() {
    FleetStatus.VehicleView parked =
        new Coordinator(SCENARIO, new CoordinatorOptions(true, 1, 1), Optional.empty(), 0)
            .status(0)
            .vehicles()
            .get(0);
    FleetStatus.VehicleView held =
        new FleetStatus.VehicleView(
            parked.telemetry().with(heldStop, 0), parked.plan(), true, 0, false, true, 1, "");
    return new FleetStatus(
        0, 1, true, List.of(held), List.of(), List.of(), List.of(), List.of(), Map.of(), 0);
  }

  private OrderReader.Request request(String keys) throws HttpRefusal {
    String json = "{'command': 'release', 'id': 'a', " + keys + "}";
    return reader.parse(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
  }

  private OrderReader.Request release(long stop) throws HttpRefusal {
    return request("'vehicle': 'uav_1', 'stop': '" + stop + "'");
  }

  @Test
  void theStopThatWasSeenIsReleased() throws HttpRefusal {
    assertThat(release(STOP).order().action().apply(0).accepted()).isTrue();
    assertThat(done).containsExactly(new Command.Release("uav_1"));
  }

  @Test
  void aStopThatBeganWhileTheCommandWaitedIsNotReleased() throws HttpRefusal {
    OrderReader.Request request = release(STOP);
    heldStop = STOP + 1;
    assertThat(request.order().action().apply(0).message()).contains("stays held");
    assertThat(done).isEmpty();
  }

  @Test
  void aReleaseOfNoStopIsToldWhichToName() throws HttpRefusal {
    assertThat(release(0).order().action().apply(0).message()).contains("with stop " + STOP);
    assertThat(done).isEmpty();
  }

  @Test
  void anIdThatIsUsedForAnotherStopIsANewCommand() throws HttpRefusal {
    assertThat(release(1).id()).isEqualTo(release(1).id()).isNotEqualTo(release(2).id());
  }

  @Test
  void aLateReleaseExpires() throws HttpRefusal {
    OrderReader.Order order = release(STOP).order();
    try (CommandGate gate = CommandGate.open()) {
      CommandGate.Ticket ticket =
          gate.ticket("", OptionalDouble.of(gate.nowS() - CommandGate.LIFE_S - 1), order.command());
      assertThat(gate.pass(ticket, order.command(), () -> order.action().apply(0)).fate())
          .isEqualTo(CommandGate.Fate.WITHDRAWN);
    }
    assertThat(done).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'vehicle': 'uav_1'",
        "'vehicle': 'uav_1', 'stop': 7",
        "'vehicle': 'uav_1', 'stop': 'now'",
        "'vehicle': '', 'stop': '7'"
      })
  void aReleaseNamesItsVehicleAndItsStop(String keys) {
    assertThatThrownBy(() -> request(keys)).isInstanceOf(HttpRefusal.class);
  }
}
