package org.lomoro.px4.mavsdk;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.lomoro.input.Background;
import org.lomoro.input.Internal;
import org.lomoro.input.Resources;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One running {@code mavsdk_server}, under a watchdog that kills it if this JVM dies or hangs. */
@Internal
public final class MavsdkServer implements AutoCloseable {
  /** How long the executor may be silent in flight before its setpoints are cut off. */
  static final double WATCHDOG_S = 1.5;

  private static final Logger LOG = LoggerFactory.getLogger(MavsdkServer.class);
  private static final long FEED_EVERY_NANOS = TimeUnit.MILLISECONDS.toNanos(50);
  private static final int OWNER_SILENT = 3;

  private final Process watchdog;
  private final boolean simulated;
  private final Map<Integer, Optional<String>> confined = new HashMap<>();
  private volatile Optional<ProcessHandle> server = Optional.empty();
  private volatile String lastWords = "";
  private volatile boolean ended;
  private boolean guarded;
  private long fedNanos;

  public MavsdkServer(Path binary, LinkAddress link, boolean simulated) throws LinkLost {
    Optional<String> obstacle = link.obstacle();
    if (obstacle.isPresent()) {
      throw new LinkLost(obstacle.get());
    }
    this.simulated = simulated;
    try {
      // gRPC shares a port that is in use, so two vehicles could be crossed: let it choose one.
      List<String> command =
          new ArrayList<>(List.of("bash", "-c", Resources.text("px4/watchdog.sh")));
      command.addAll(List.of("mavsdk-watchdog", Double.toString(WATCHDOG_S)));
      command.addAll(List.of(binary.toString(), "-p", "0", link.url()));
      watchdog = new ProcessBuilder(command).redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new LinkLost("mavsdk_server could not be started: " + e.getMessage());
    }
    Background.start("mavsdk-log", this::readLog);
  }

  /**
   * The gRPC port, which opens only once the server has heard an autopilot. It takes commands from
   * anyone, so it is kept to loopback from the moment that it is seen.
   */
  public OptionalInt port() throws LinkLost {
    checkRunning();
    if (server.isEmpty()) {
      server =
          watchdog.descendants().filter(child -> !ServerSocket.of(child.pid()).isEmpty()).findAny();
    }
    List<ServerSocket> sockets = server.map(s -> ServerSocket.of(s.pid())).orElse(List.of());
    OptionalInt port = OptionalInt.empty();
    for (ServerSocket socket : sockets) {
      if (socket.kind() == ServerSocket.Kind.LISTENER) {
        confine(socket);
        port = OptionalInt.of(socket.port());
      } else if (socket.kind() == ServerSocket.Kind.DATAGRAM && simulated) {
        confine(socket);
      }
    }
    if (port.isPresent()
        && ServerSocket.of(server.orElseThrow().pid()).stream().anyMatch(ServerSocket::remote)) {
      throw new LinkLost("another machine connected to mavsdk_server as it started");
    }
    return port;
  }

  /** Why the gRPC port is open to the network; empty if it is not. */
  public Optional<String> exposure() {
    server.map(running -> ServerSocket.of(running.pid())).orElse(List.of()).stream()
        .filter(socket -> socket.kind() == ServerSocket.Kind.LISTENER)
        .forEach(this::confine);
    return confined.values().stream().flatMap(Optional::stream).findFirst();
  }

  public void checkRunning() throws LinkLost {
    if (!watchdog.isAlive() && watchdog.exitValue() == OWNER_SILENT) {
      throw new LinkLost("the executor stalled, so its watchdog stopped mavsdk_server");
    }
    if (ended || !watchdog.isAlive()) {
      throw new LinkLost("mavsdk_server ended" + (lastWords.isEmpty() ? "" : ": " + lastWords));
    }
  }

  /** Gives a server that has stopped answering a moment to end, which would say more. */
  public void awaitEnd() throws LinkLost, InterruptedException {
    watchdog.waitFor(100, TimeUnit.MILLISECONDS);
    checkRunning();
  }

  /** Tells the watchdog that the executor lives. If {@code guard}, it must say so again in time. */
  public synchronized void feed(boolean guard) {
    long nowNanos = System.nanoTime();
    if (guard == guarded && (!guard || nowNanos - fedNanos < FEED_EVERY_NANOS)) {
      return;
    }
    guarded = guard;
    fedNanos = nowNanos;
    try {
      OutputStream pipe = watchdog.getOutputStream();
      pipe.write((guard ? "guard\n" : "rest\n").getBytes(StandardCharsets.US_ASCII));
      pipe.flush();
    } catch (IOException e) {
      ended = true;
    }
  }

  /** Returns once the server has let go of its link. */
  @Override
  public void close() {
    List<ProcessHandle> processes = new ArrayList<>(watchdog.descendants().toList());
    server.ifPresent(processes::add);
    processes.forEach(ProcessHandle::destroyForcibly);
    try {
      watchdog.getOutputStream().close();
      watchdog.waitFor(2, TimeUnit.SECONDS);
    } catch (IOException e) {
      LOG.debug("The watchdog had already ended", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      watchdog.destroyForcibly();
    }
  }

  /** Tries once for each socket, and notes why it stays open, if it does. */
  private void confine(ServerSocket socket) {
    if (confined.containsKey(socket.descriptor())) {
      return;
    }
    try {
      socket.confine();
      confined.put(socket.descriptor(), Optional.empty());
    } catch (IOException e) {
      String exposure =
          "mavsdk_server takes commands on port %s from every network, with no password, and could not be kept to loopback (%s)"
              .formatted(socket.port(), e.getMessage());
      LOG.warn("{}. See docs/field.md.", exposure);
      confined.put(socket.descriptor(), Optional.of(exposure));
    }
  }

  private void readLog() {
    try (Stream<String> lines = watchdog.inputReader(StandardCharsets.ISO_8859_1).lines()) {
      lines.forEach(
          line -> {
            String plain = line.replaceAll("\\e\\[\\d+m", "");
            LOG.debug("mavsdk_server: {}", plain);
            lastWords = plain.contains("|Error]") ? plain.split("] ", 2)[1] : lastWords;
          });
    } catch (UncheckedIOException e) {
      LOG.debug("The server's log has closed", e);
    }
    ended = true;
  }
}
