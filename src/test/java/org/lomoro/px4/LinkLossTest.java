package org.lomoro.px4;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.geo.Vec3;
import org.lomoro.input.InputException;
import org.lomoro.px4.mavsdk.LinkAddress;
import org.lomoro.px4.standin.Mode;
import org.lomoro.scenario.AutopilotSpec;

class LinkLossTest extends OnStandIn {
  @Test
  void replacesAServerKilledInFlightButWaitsForTheOperator() {
    Hand hand = airborne();
    ProcessHandle first = server();
    first.destroyForcibly();
    assertThat(hand.until(Phase.DISCONNECTED).reason()).contains("mavsdk_server");
    assertThat(hand.until(Phase.TAKEN_OVER).reason()).endsWith("it was found armed, in Hold mode");
    assertThat(server()).isNotEqualTo(first);
    hand.pass(10);
    assertThat(standIn.mode()).isEqualTo(Mode.HOLD);
    assertThat(hand.status.position().distanceTo(standIn.position())).isLessThan(0.1);

    hand.vehicle.resume(hand.nowS());
    hand.arrive();
    hand.land();
  }

  @Test
  void seesALandingThroughWhenTheServerIsKilledDuringIt() {
    Hand hand = airborne();
    hand.vehicle.land(hand.nowS());
    hand.until("it descends", () -> standIn.position().z() < 4);
    server().destroyForcibly();
    hand.until(Phase.DISCONNECTED);
    hand.until(Phase.GROUNDED);
    assertThat(hand.phases).doesNotContain(Phase.TAKEN_OVER);
  }

  @Test
  void neverBlocksOnAFrozenServerAndReplacesIt() throws Exception {
    Hand hand = airborne();
    ProcessHandle frozen = server();
    Processes.signal("STOP", frozen);
    assertThat(hand.until(Phase.DISCONNECTED).reason()).isEqualTo("the autopilot fell silent");
    hand.until(Phase.TAKEN_OVER);
    assertThat(Processes.runs(frozen)).isFalse();
  }

  @Test
  void doesNotRetakeTheVehicleWhenACutLinkComesBack() {
    Hand hand = airborne();
    standIn.setLinked(false);
    hand.until(Phase.DISCONNECTED);
    hand.until("the failsafe holds it", () -> standIn.mode() == Mode.HOLD);
    hand.pass(5);
    long lastNanos = standIn.setpointNanos();
    standIn.setLinked(true);
    hand.until(Phase.TAKEN_OVER);
    hand.pass(10);
    assertThat(standIn.setpointNanos()).isEqualTo(lastNanos);
    assertThat(standIn.mode()).isEqualTo(Mode.HOLD);
  }

  /** The server itself calls three silent seconds a disconnection. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.2})
  void fliesOnThroughAPausedOrSlowSimulator(double speed) {
    Hand hand = airborne();
    fleet.setSpeed(speed);
    long endNanos = System.nanoTime() + TimeUnit.SECONDS.toNanos(4);
    hand.until("the pause is over", () -> System.nanoTime() > endNanos);
    fleet.setSpeed(SPEED);
    hand.goTo(new Vec3(8, 8, 4));
    hand.arrive();
    hand.land();
    assertThat(hand.phases).endsWith(Phase.ARMING, Phase.FLYING, Phase.LANDING, Phase.GROUNDED);
  }

  @Test
  void fliesOverASerialLink() throws Exception {
    Process cable =
        new ProcessBuilder(
                "python3",
                "src/test/python/px4/serial_cable.py",
                Integer.toString(links.port(ID, SimulatedLinks.Port.SERVER)),
                Integer.toString(links.port(ID, SimulatedLinks.Port.AUTOPILOT)))
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      String url = "serial://" + cable.inputReader().readLine() + ":921600";
      Hand hand = connect(Meadow.real(new AutopilotSpec(url, link.systemId()), true));
      hand.until(Phase.GROUNDED);
      hand.takeOff();
      assertThat(standIn.position().z()).isCloseTo(5, within(0.35));
      hand.land();
      assertThat(standIn.isArmed()).isFalse();
    } finally {
      cable.destroyForcibly();
    }
  }

  @Test
  void reportsAServerThatEndsAsItStarts(@TempDir Path folder) throws IOException {
    Path broken =
        Files.writeString(
            folder.resolve("server"),
            "#!/bin/sh\necho '[Info ] MAVSDK version: v1.4.17'\necho '[12:00:00|Error] out of memory'\n");
    assertThat(broken.toFile().setExecutable(true)).isTrue();
    connect(new Px4Options(link, true, Px4Options.BatterySource.MODEL, false, Optional.of(broken)))
        .untilReason("mavsdk_server ended: out of memory");
  }

  @Test
  void saysWhatItWaitsForAndRefusesAPortInUse() {
    standIn.setLinked(false);
    Hand hand = connect();
    assertThat(hand.untilReason("no autopilot").reason())
        .isEqualTo("no autopilot has been heard on " + link.url());
    hand.until("its server listens", () -> LinkAddress.parse(link.url()).obstacle().isPresent());
    assertThatThrownBy(this::connect)
        .isInstanceOf(InputException.class)
        .hasMessageContaining(
            "uav_1: UDP port " + links.port(ID, SimulatedLinks.Port.SERVER) + " cannot be opened");
    standIn.setLinked(true);
    hand.until(Phase.GROUNDED);

    Hand unplugged =
        connect(Meadow.real(new AutopilotSpec("serial:///dev/lomoro-absent:57600", 1), false));
    unplugged.untilReason("/dev/lomoro-absent does not exist");
  }
}
