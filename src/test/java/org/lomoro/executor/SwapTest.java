package org.lomoro.executor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Action;
import org.lomoro.mission.Health;
import org.lomoro.mission.Heartbeat;
import org.lomoro.mission.PlanId;
import org.lomoro.mission.Telemetry;
import org.lomoro.mission.VehicleState;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.SwapSpec;

/** A vehicle that lands for a swap stays down until it is released for that very stop. */
class SwapTest {
  private final TestFlight flight = new TestFlight(swapping(Ranges.field()));

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void armsForNoPlanUntilItIsReleased(boolean flat) {
    TestFlight one = flat ? new TestFlight(swapping(Ranges.flat())) : flight;
    String pad = one.scenario.stations().get(0).pads().get(0).id();
    one.send(0, one.land(0, pad), one.land(1, "depot_1"));
    one.runUntilLanded();

    assertStaysDown(one);
    assertThat(one.report().held()).isTrue();
    assertThat(one.report())
        .extracting(Telemetry::state, Telemetry::health, Telemetry::pad, Telemetry::reason)
        .containsExactly(VehicleState.QUEUE, Health.READY, pad, SwapHold.WAITING);

    release(one, one.report().heldStop());
    one.send(0, one.land(one.nowS(), "depot_1"));
    one.runUntilLanded();
    assertThat(one.report().pad()).isEqualTo("depot_1");
    assertThat(one.report().held()).isFalse();
  }

  @Test
  void aReleaseFreesNoLaterStopAndNoOtherVehicle() {
    long first = landForSwap();
    flight.executor.onHeartbeat(
        new Heartbeat(1, flight.nowS(), Map.of("uav_2", first)), flight.nowS());
    assertStaysDown(flight);
    release(flight, first);
    flight.send(0, flight.land(flight.nowS(), "east_2"));
    flight.runUntilLanded();

    release(flight, first);
    release(flight, Telemetry.NOT_HELD);

    assertStaysDown(flight);
    assertThat(flight.report().heldStop()).isNotIn(first, Telemetry.NOT_HELD);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void isHeldAnewAfterARestartEvenIfItWasReleased(boolean withMemory) {
    long before = landForSwap();
    flight.restart(withMemory);
    release(flight, before);
    assertStaysDown(flight);

    long after = flight.report().heldStop();
    release(flight, after);
    assertThat(flight.executor.isHeld()).isFalse();
    flight.restart(withMemory);
    release(flight, after);
    assertStaysDown(flight);
  }

  @Test
  void takesNoReleaseThatWasGivenBeforeItsAutopilotCameBack() {
    long before = landForSwap();
    flight.powered = false;
    flight.run(5);
    assertThat(flight.report().health()).isEqualTo(Health.UNREADY);
    release(flight, flight.report().heldStop());
    flight.powered = true;
    release(flight, before);
    assertStaysDown(flight);

    release(flight, flight.report().heldStop());
    flight.powered = false;
    flight.run(5);
    flight.powered = true;
    assertStaysDown(flight);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1e9, -60, 60, 1e9})
  void takesNoReleaseWhileItsClockIsWrong(double offS) {
    long stop = landForSwap();
    flight.executor.onHeartbeat(
        new Heartbeat(1, flight.nowS() + offS, Map.of("uav_1", stop)), flight.nowS());
    assertStaysDown(flight);
  }

  @Test
  void remembersTheHoldFromTheGateOnAndWhereverItIsCarried() {
    flight.send(0, flight.land(0, "east_1"));
    flight.runUntil(VehicleState.TRAVEL);
    ExecutorMemory cruising = flight.executor.memory();
    flight.runUntil(VehicleState.LAND);
    assertThat(flight.quadrotor.position().z()).isGreaterThan(19);
    assertThat(flight.executor.memory().held()).isTrue();
    assertThat(flight.report().held()).isFalse();

    for (ExecutorMemory memory : new ExecutorMemory[] {cruising, flight.executor.memory()}) {
      TestFlight atDepot = new TestFlight(flight.scenario);
      atDepot.restart(Optional.of(memory));
      assertStaysDown(atDepot);
    }
  }

  @Test
  void isHeldEvenIfItMissesThePadAndIsCarriedToTheDepot() {
    flight.send(0, flight.land(0, "east_1"));
    flight.runUntil(
        () -> flight.executor.state() == VehicleState.LAND && flight.quadrotor.position().z() == 0);
    flight.quadrotor.carryTo(new Vec2(250, 0));
    flight.runUntilLanded();
    flight.quadrotor.carryTo(flight.spec.home().position());
    assertStaysDown(flight);
  }

  @Test
  void reportsItsSwapPadBeforeItsAutopilotIsBack() {
    landForSwap();
    flight.powered = false;
    flight.restart(true);
    flight.run(5);
    assertThat(flight.report().held()).isTrue();
    assertThat(flight.report().pad()).isEqualTo("east_1");
    assertThat(flight.report().position().xy()).isEqualTo(flight.pad("east_1").position());
  }

  @Test
  void refusesAFlightThatAHalfEmptyPackCannotMake() {
    long stop = landForSwap();
    flight.quadrotor.battery().setLevel(600);
    release(flight, stop);
    double nowS = flight.nowS();
    Action look =
        TestFlight.monitor(nowS + 40, nowS + 700, "target_1", new Vec2(200, 50), Vec2.ZERO);
    Action out = TestFlight.travel(nowS, nowS + 40, new Vec2(200, 50));
    flight.send(0, out, look, flight.land(nowS + 700, "east_1"));
    flight.run(2);
    assertThat(flight.quadrotor.isArmed()).isFalse();
    assertThat(flight.report())
        .extracting(Telemetry::battery, Telemetry::reason)
        .containsExactly(600.0, "too little charge to reach the plan's landing");

    flight.quadrotor.battery().setLevel(1200);
    flight.run(1);
    assertThat(flight.quadrotor.isArmed()).isTrue();
  }

  @Test
  void isHeldForASecondSwapOnlyByAPlanMadeAfterItsRelease() {
    release(flight, landForSwap());
    flight.send(-1, new Action.Charge(0, 1000, "east_1", 1200));
    flight.run(5);
    assertThat(flight.executor.isHeld()).isFalse();

    flight.send(-1, new Action.Charge(flight.nowS(), 1000, "east_1", 1200));
    assertStaysDown(flight);
  }

  @Test
  void learnsNothingAboutDrainFromAnotherPack() {
    flight.send(0, flight.land(0, "east_1"));
    flight.runUntil(
        () -> flight.executor.state() == VehicleState.LAND && flight.quadrotor.position().z() == 0);
    flight.powered = false;
    flight.run(15);
    flight.quadrotor.battery().setLevel(300);
    flight.powered = true;
    flight.run(1);
    assertThat(flight.executor.isHeld()).isTrue();
    assertThat(flight.executor.memory().drainFactor()).isEqualTo(1);
  }

  @Test
  void keepsTheHoldInItsFileAndOpensTheFirstVersion(@TempDir Path folder) throws IOException {
    landForSwap();
    Path file = folder.resolve("uav_1.json");
    MemoryFile.write(file, flight.executor.memory());
    assertThat(MemoryFile.read(file)).contains(ExecutorMemory.onGround("east_1", 1, true, 0));

    Files.writeString(
        file,
        """
        {"version":1,"memory":{"plan":{"epoch":7,"sequence":3},"action":2,"layer":1,
        "landing_pad":"east_2","pad":"east_2","landing":true,"returning":true,
        "taken_over_s":4.5,"drain_factor":1.3}}
        """);
    assertThat(MemoryFile.read(file))
        .contains(
            new ExecutorMemory(new PlanId(7, 3), 2, 1, "east_2", "east_2", true, true, 4.5, 1.3));
  }

  private static Scenario swapping(Scenario range) {
    double battery = range.vehicles().get(0).battery();
    return Ranges.with(range, range.stations().get(0).withSwap(SwapSpec.taking(60), battery));
  }

  private long landForSwap() {
    flight.send(0, flight.land(0, "east_1"));
    flight.runUntilLanded();
    return flight.report().heldStop();
  }

  private static void release(TestFlight one, long stop) {
    one.executor.onHeartbeat(new Heartbeat(1, one.nowS(), Map.of("uav_1", stop)), one.nowS());
  }

  /** Offers it a take-off every second, for longer than any plan stays due. */
  private static void assertStaysDown(TestFlight one) {
    for (int i = 0; i < 15; i++) {
      one.step();
      String other = one.report().pad().equals("depot_1") ? "east_1" : "depot_1";
      one.send(0, one.land(one.nowS(), other));
      one.run(1);
      assertThat(one.quadrotor.isArmed()).isFalse();
    }
    assertThat(one.executor.isHeld()).isTrue();
  }
}
