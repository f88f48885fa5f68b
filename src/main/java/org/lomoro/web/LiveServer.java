package org.lomoro.web;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.lomoro.input.Background;
import org.lomoro.input.InputException;
import org.lomoro.input.Internal;
import org.lomoro.mission.FleetStatus;
import org.lomoro.scenario.Scenario;

/**
 * Serves the live page. The coordinator's thread calls {@link #poll}, which only swaps a snapshot
 * and empties a queue; browsers are answered on other threads, so a slow one cannot hold it up.
 */
public final class LiveServer implements AutoCloseable {
  private static final double SNAPSHOT_S = 0.1;
  private static final double UNWATCHED_SNAPSHOT_S = 1;
  private static final long WATCHED_NANOS = Duration.ofSeconds(2).toNanos();
  private static final Duration PATIENCE = Duration.ofSeconds(5);
  private static final Duration FAREWELL = Duration.ofMillis(700);
  private static final int MOST_THREADS = 64;

  static {
    // Without these the JDK's server waits for ever on a browser that stalls, and delays small
    // replies.
    System.getProperties().putIfAbsent("sun.net.httpserver.maxReqTime", "10");
    System.getProperties().putIfAbsent("sun.net.httpserver.maxRspTime", "30");
    System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
  }

  private final LiveSource source;
  private final RequestGuard guard;
  private final CommandGate gate;
  private final OrderQueue queue;
  private final HttpServer http;
  private final ExecutorService threads =
      new ThreadPoolExecutor(
          0,
          MOST_THREADS,
          30,
          TimeUnit.SECONDS,
          new SynchronousQueue<>(),
          Background.threads("live-page"));
  private volatile StatusSnapshot latest;
  private volatile long askedNanos = System.nanoTime() - WATCHED_NANOS;

  LiveServer(Scenario scenario, LiveOptions options, LiveSource source, Duration patience) {
    this(scenario, options, source, CommandGate::open, patience);
  }

  private LiveServer(
      Scenario scenario,
      LiveOptions options,
      LiveSource source,
      Supplier<CommandGate> opener,
      Duration patience) {
    this.source = source;
    guard = new RequestGuard(options);
    try {
      http =
          HttpServer.create(
              new InetSocketAddress(InetAddress.getByName(options.bind()), options.port()), 0);
    } catch (IOException e) {
      throw new InputException(
          "Cannot serve the live page on "
              + options
              + ": "
              + e.getMessage()
              + ". Give another --live-port (0 takes any free one), or a --live-bind address of this machine.",
          e);
    }
    gate = opener.get();
    queue = new OrderQueue(gate, patience);
    http.createContext("/", new LiveRoutes(scenario, source, guard, queue, gate, this::ask));
    http.setExecutor(threads);
    http.start();
  }

  /** Starts listening. The page shows nothing until the first {@link #poll}. */
  public static LiveServer start(Scenario scenario, LiveOptions options, LiveSource source) {
    return new LiveServer(scenario, options, source, PATIENCE);
  }

  /** Starts listening, with a gate that other routes share. Closing the server closes it. */
  @Internal
  public static LiveServer start(
      Scenario scenario, LiveOptions options, LiveSource source, CommandGate gate) {
    return new LiveServer(scenario, options, source, () -> gate, PATIENCE);
  }

  /** The address to open. It holds the token, in the fragment, which browsers never send. */
  public String url() {
    InetAddress address = http.getAddress().getAddress();
    String host =
        address.isAnyLocalAddress()
            ? "localhost"
            : address instanceof Inet6Address
                ? "[" + address.getHostAddress() + "]"
                : address.getHostAddress();
    return "http://" + host + ":" + port() + "/#token=" + guard.token();
  }

  public int port() {
    return http.getAddress().getPort();
  }

  /**
   * Carries out waiting commands, and takes a snapshot if one is due. Call it at every step, from
   * the thread that owns the source. It never waits.
   */
  public void poll() {
    double nowS = gate.nowS();
    if (!queue.isEmpty()) {
      queue.carryOut(source.status().get().timeS());
    } else if (latest != null
        && nowS - latest.takenS() < (isWatched() ? SNAPSHOT_S : UNWATCHED_SNAPSHOT_S)) {
      return;
    }
    FleetStatus status = source.status().get();
    latest =
        new StatusSnapshot(
            status,
            nowS,
            source.pace().map(pace -> pace.pastS(status.timeS())).orElse(0.0),
            source.pace().map(Pace::paused).orElse(false),
            source.pace().map(Pace::speed).orElse(Double.NaN),
            false);
  }

  /** Stops listening, after a moment in which an open page learns that the run has ended. */
  @Override
  public void close() {
    StatusSnapshot last = latest;
    if (last != null && !last.ended()) {
      latest =
          new StatusSnapshot(
              last.status(), last.takenS(), last.behindS(), false, last.speed(), true);
      if (isWatched()) {
        LockSupport.parkNanos(FAREWELL.toNanos());
      }
    }
    http.stop(0);
    threads.shutdownNow();
    gate.close();
  }

  private StatusSnapshot ask() {
    askedNanos = System.nanoTime();
    return latest;
  }

  private boolean isWatched() {
    return System.nanoTime() - askedNanos < WATCHED_NANOS;
  }
}
