package org.lomoro.px4;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.px4.mavsdk.ServerSocket;
import org.lomoro.px4.standin.StandInFleet;
import org.lomoro.scenario.AutopilotSpec;
import org.lomoro.scenario.Scenario;

class ServerSocketTest {
  /** An address of the test's own, in a network namespace that has no way out. */
  private static final String OUTSIDE = "192.0.2.1";

  private static final String NETWORK =
      "ip link set lo up && ip link add name near type veth peer name far && ip address add "
          + OUTSIDE
          + "/24 dev near && ip link set near up && ip link set far up";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "0100007F, true",
    "0200007F, true",
    "010200C0, false",
    "7F0000C0, false",
    "0000000000000000FFFF00000100007F, true",
    "0000000000000000FFFF0000010200C0, false",
    "00000000000000000000000001000000, true",
    "000080FE00000000000000000100007F, false"
  })
  void knowsLoopbackInProcsNotation(String address, boolean loopback) {
    assertThat(ServerSocket.isLoopback(address)).isEqualTo(loopback);
  }

  @Test
  void theServersPortAnswersOnLoopbackOnly() throws Exception {
    String text = inNamespace("free");
    assumeTrue(
        !text.contains("could not be kept to loopback"), "this kernel or container forbids it");
    assertThat(text)
        .contains("GROUNDED", "loopback true, outside false, an ordinary port from outside true")
        .contains("armed true");
  }

  @Test
  void aRealVehicleDoesNotArmWhileThePortIsOpen() throws Exception {
    assertThat(inNamespace("contained"))
        .contains("UNREADY", "SYS_PTRACE", "allow_open_port:=true", "outside true,", "armed false");
  }

  @Test
  void unlessItIsToldTo() throws Exception {
    assertThat(inNamespace("contained and allowed"))
        .contains("could not be kept to loopback", "GROUNDED", "outside true,", "armed true");
  }

  private String inNamespace(String setting) throws Exception {
    assumeTrue(
        new ProcessBuilder("bash", "-c", "unshare -rn sh -c '" + NETWORK + "'").start().waitFor()
            == 0,
        "network namespaces cannot be made here");
    List<String> command =
        new ArrayList<>(List.of("unshare", "-rn", "sh", "-c", NETWORK + " && exec \"$@\"", "sh"));
    command.addAll(
        Processes.java(
            ServerSocketTest.class, MavsdkBinary.locate(Optional.empty()).toString(), setting));
    Path output = folder.resolve("output");
    Process inside =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(inside.waitFor(120, TimeUnit.SECONDS)).isTrue();
    } finally {
      inside.destroyForcibly();
    }
    return Files.readString(output);
  }

  /** Runs in the namespace. */
  public static void main(String[] arguments) throws IOException {
    if (arguments[1].startsWith("contained")) {
      Containment.denyBorrowingSockets();
    }
    Scenario scenario = Meadow.fenced(1);
    SimulatedLinks links = Meadow.links(scenario);
    AutopilotSpec link = links.autopilot(OnStandIn.ID);
    Px4Options options =
        new Px4Options(
            link,
            false,
            Px4Options.BatterySource.AUTOPILOT,
            true,
            Optional.of(Path.of(arguments[0])),
            arguments[1].endsWith("allowed"));
    try (StandInFleet fleet = StandInFleet.start(scenario, links, OnStandIn.SPEED);
        Hand hand = new Hand(scenario, OnStandIn.ID, options, fleet);
        java.net.ServerSocket ordinary = new java.net.ServerSocket(0)) {
      hand.until(
          "it is ready, or names its port",
          () -> hand.status.phase() == Phase.GROUNDED || hand.status.reason().contains("loopback"));
      System.out.println(hand.status);
      int port =
          ServerSocket.of(Processes.server(ProcessHandle.current(), link.url()).orElseThrow().pid())
              .stream()
              .filter(socket -> socket.kind() == ServerSocket.Kind.LISTENER)
              .findAny()
              .orElseThrow()
              .port();
      System.out.printf(
          "loopback %s, outside %s, an ordinary port from outside %s%n",
          answers("127.0.0.1", port),
          answers(OUTSIDE, port),
          answers(OUTSIDE, ordinary.getLocalPort()));
      hand.vehicle.launch(hand.nowS());
      hand.until("any launch is over", () -> hand.status.phase() != Phase.ARMING);
      hand.pass(5);
      System.out.println("armed " + fleet.standIn(OnStandIn.ID).orders().contains("arm"));
    }
  }

  private static boolean answers(String address, int port) {
    try (Socket socket = new Socket()) {
      socket.connect(new InetSocketAddress(address, port), 5000);
      return true;
    } catch (IOException refused) {
      return false;
    }
  }
}
