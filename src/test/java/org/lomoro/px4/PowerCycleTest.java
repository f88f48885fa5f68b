package org.lomoro.px4;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lomoro.executor.Executor;
import org.lomoro.executor.ExecutorMemory;
import org.lomoro.executor.MemoryFile;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.Action;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.Health;
import org.lomoro.mission.Heartbeat;
import org.lomoro.mission.Plan;
import org.lomoro.mission.PlanId;
import org.lomoro.mission.Telemetry;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;

/**
 * A battery swap through the real mavsdk_server. The test plays a coordinator that orders a
 * take-off every second, so only the hold keeps the vehicle down.
 */
class PowerCycleTest extends OnStandIn {
  /** Longer than an order stays due, and many times what arming takes. */
  private static final double TEMPTED_S = 20;

  private static final Vec2 IN_NO_FLY_ZONE = new Vec2(-65, -65);

  private final Scenario swapping = Meadow.swapping();
  private final Airspace airspace = new Airspace(swapping);
  private final List<Pad> swapPads = swapping.stations().get(0).pads();

  @TempDir private Path stateDir;
  private Hand hand;
  private Executor executor;
  private Telemetry report;
  private Optional<ExecutorMemory> written = Optional.empty();
  private Pad wanted = swapPads.get(0);
  private long released = Telemetry.NOT_HELD;
  private double clockErrorS;
  private double orderedS = Double.NEGATIVE_INFINITY;
  private long plans;

  @Test
  void landsLosesAllPowerAndArmsAgainOnlyOnceReleased() {
    standIn.setBatteryPercent(30);
    boot();
    hand.until("it comes down", () -> written.filter(ExecutorMemory::held).isPresent());
    assertThat(standIn.isArmed()).as("the hold is on disk before anybody can touch it").isTrue();
    hand.until("it is held", this::isHeldAndReady);
    long beforeSwap = report.heldStop();
    wanted = swapping.vehicles().get(0).home();
    assertStaysDisarmed();

    hand.close();
    standIn.powerOff();
    standIn.clearFence();
    standIn.setParameter("COM_OBL_RC_ACT", 0);
    standIn.powerOn(97, new Vec3(-70, 55, 11));
    released = beforeSwap;
    boot();
    hand.until("it is ready again", this::isHeldAndReady);

    assertThat(report.battery()).isCloseTo(0.97 * 200, within(0.01));
    assertThat(report.pad()).isEqualTo(swapPads.get(0).id());
    assertThat(report.position().distanceTo(standIn.position())).isLessThan(0.1);
    assertThat(standIn.fenceAllows(IN_NO_FLY_ZONE)).isFalse();
    assertThat(standIn.parameter("COM_OBL_RC_ACT")).isEqualTo(5);
    assertStaysDisarmed();

    released = report.heldStop();
    hand.until("it has flown home", () -> report.disarmed() && report.pad().equals(wanted.id()));
    assertThat(standIn.position().distanceTo(home.atHeight(0))).isLessThan(0.5);
    assertThat(report.held()).isFalse();
  }

  @Test
  void staysDownWithNoFileAWrongClockOrANearlyEmptyPack() throws IOException {
    standIn.carryTo(swapPads.get(1).position());
    standIn.setBatteryPercent(100);
    wanted = swapping.vehicles().get(0).home();
    Files.writeString(file(), "");
    clockErrorS = 1e6;
    boot();
    hand.until("it is held", this::isHeldAndReady);
    released = report.heldStop();
    assertStaysDisarmed();

    // This time the companion computer has a supply of its own.
    standIn.powerOff();
    hand.until("it misses its autopilot", () -> report.health() == Health.UNREADY);
    clockErrorS = 0;
    standIn.powerOn(8, new Vec3(80, -20, -6));
    hand.until("it is ready again", this::isHeldAndReady);
    assertStaysDisarmed();

    released = report.heldStop();
    hand.until("it refuses the flight", () -> report.reason().contains("too little charge"));
    assertThat(standIn.orders()).doesNotContain("arm");
    assertThat(report.position().distanceTo(standIn.position())).isLessThan(0.1);
  }

  private Path file() {
    return stateDir.resolve("executor_uav_1.json");
  }

  /** Starts a server and an executor, which knows only what its file says. */
  private void boot() {
    hand = connect(swapping, Hand.simulated(link));
    executor = new Executor(swapping, airspace, ID, hand.vehicle, MemoryFile.read(file()));
    hand.steering = this::step;
    report = null;
    hand.until("it reports", () -> report != null);
  }

  private void step(double nowS) {
    double groundS = nowS - clockErrorS;
    executor.onHeartbeat(new Heartbeat(1, groundS, Map.of(ID, released)), nowS);
    if (nowS >= orderedS + 1) {
      orderedS = nowS;
      Action landing = new Action.Travel(groundS, groundS + 100, wanted.position(), wanted.id());
      executor.onPlan(new Plan(ID, new PlanId(1, ++plans), groundS, 0, -1, List.of(landing)), nowS);
    }
    executor.step(nowS).ifPresent(next -> report = next);
    if (!written.equals(Optional.of(executor.memory()))) {
      MemoryFile.write(file(), executor.memory());
      written = MemoryFile.read(file());
    }
  }

  private boolean isHeldAndReady() {
    return report.held() && report.health() == Health.READY;
  }

  private void assertStaysDisarmed() {
    int armings = Collections.frequency(standIn.orders(), "arm");
    hand.pass(TEMPTED_S);
    assertThat(Collections.frequency(standIn.orders(), "arm")).isEqualTo(armings);
    assertThat(standIn.isArmed()).isFalse();
    assertThat(isHeldAndReady()).isTrue();
  }
}
