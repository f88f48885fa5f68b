package org.lomoro.px4;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Finds, starts and signals processes of a test's own. */
public final class Processes {
  private static final long PATIENCE_S = 90;

  private Processes() {}

  /** The server under a process that listens on this link. */
  static Optional<ProcessHandle> server(ProcessHandle owner, String url) {
    return owner
        .descendants()
        .filter(process -> process.info().command().orElse("").endsWith("mavsdk_server"))
        .filter(process -> List.of(process.info().arguments().orElse(new String[0])).contains(url))
        .findAny();
  }

  static List<String> java(Class<?> main, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    return command;
  }

  static void signal(String name, ProcessHandle process) throws IOException, InterruptedException {
    assertThat(
            new ProcessBuilder("bash", "-c", "kill -" + name + " " + process.pid())
                .start()
                .waitFor())
        .isZero();
  }

  /** A killed process whose parent has died too may linger as a zombie, which has no command. */
  static boolean runs(ProcessHandle process) {
    return process.isAlive() && process.info().command().isPresent();
  }

  public static void await(String what, BooleanSupplier condition) {
    long endNanos = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_S);
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime()).as("waiting until " + what).isLessThan(endNanos);
      LockSupport.parkNanos(10_000_000);
    }
  }
}
