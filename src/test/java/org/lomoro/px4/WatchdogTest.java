package org.lomoro.px4;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.px4.mavsdk.LinkAddress;
import org.lomoro.px4.standin.Mode;

/**
 * The server repeats its last setpoint for ever, so it must not outlive its executor's attention.
 */
class WatchdogTest extends OnStandIn {
  private static final long LIMIT_NANOS = TimeUnit.SECONDS.toNanos(2);

  private Process executor(String task) throws IOException {
    return new ProcessBuilder(
            Processes.java(LoneExecutor.class, link.url(), Integer.toString(link.systemId()), task))
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  @ParameterizedTest
  @ValueSource(strings = {"KILL", "STOP"})
  void setpointsStopWithinTwoSecondsOfTheExecutor(String signal) throws Exception {
    Process executor = executor("fly");
    try {
      Processes.await("it flies", () -> standIn.position().z() > 2);
      fleet.setSpeed(1);
      ProcessHandle server = Processes.server(executor.toHandle(), link.url()).orElseThrow();
      Processes.signal(signal, executor.toHandle());
      long signalledNanos = System.nanoTime();
      Processes.await("the server has gone", () -> !Processes.runs(server));
      Processes.await("the failsafe holds it", () -> standIn.mode() == Mode.HOLD);
      assertThat(standIn.setpointNanos() - signalledNanos).isLessThan(LIMIT_NANOS);

      executor.destroyForcibly().waitFor();
      fleet.setSpeed(SPEED);
      Hand restarted = connect();
      assertThat(restarted.until(Phase.TAKEN_OVER).reason())
          .isEqualTo("it was found armed, in Hold mode");
      assertThat(restarted.status.position().z()).isCloseTo(standIn.position().z(), within(0.3));
    } finally {
      executor.destroyForcibly();
    }
  }

  @Test
  void setpointsStopWhenTheExecutorReadsButNoLongerSteers() {
    Hand hand = airborne();
    fleet.setSpeed(1);
    Processes.await(
        "the link is cut", () -> hand.vehicle.status(hand.nowS()).phase() == Phase.DISCONNECTED);
    assertThat(hand.vehicle.status(hand.nowS()).reason()).contains("watchdog");
  }

  @Test
  void aStallOnTheGroundCostsNothing() throws InterruptedException {
    Hand hand = connect();
    hand.until(Phase.GROUNDED);
    ProcessHandle server = server();
    TimeUnit.NANOSECONDS.sleep(LIMIT_NANOS);
    hand.takeOff();
    assertThat(server()).isEqualTo(server);
    hand.close();
    Processes.await("the server has gone", () -> !Processes.runs(server));
  }

  @Test
  void aJvmThatNeverClosesItsVehicleStillEndsAndLeavesNoServer() throws Exception {
    Process executor = executor("idle");
    try {
      assertThat(executor.waitFor(90, TimeUnit.SECONDS)).isTrue();
      assertThat(executor.exitValue()).isZero();
      Processes.await("the port is free", () -> LinkAddress.parse(link.url()).obstacle().isEmpty());
    } finally {
      executor.destroyForcibly();
    }
  }
}
