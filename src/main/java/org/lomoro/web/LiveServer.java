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
import org.lomoro.input.InputException;
import org.lomoro.scenario.Scenario;

/**
 * Serves the live page. The coordinator's thread calls {@link #poll}, which only swaps a snapshot
 * and empties a queue; browsers are answered on other threads, so a slow one cannot hold it up.
 */
public final class LiveServer implements AutoCloseable {
  private static final long SNAPSHOT_NANOS = Duration.ofMillis(100).toNanos();
  private static final long UNWATCHED_SNAPSHOT_NANOS = Duration.ofSeconds(1).toNanos();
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
  private final OrderQueue queue;
  private final HttpServer http;
  private final ExecutorService threads =
      new ThreadPoolExecutor(
          0,
          MOST_THREADS,
          30,
          TimeUnit.SECONDS,
          new SynchronousQueue<>(),
          task -> {
            Thread thread = new Thread(task, "live-page");
            thread.setDaemon(true);
            return thread;
          });
  private volatile Snapshot latest;
  private volatile long askedNanos = System.nanoTime() - WATCHED_NANOS;

  LiveServer(Scenario scenario, LiveOptions options, LiveSource source, Duration patience) {
    this.source = source;
    guard = new RequestGuard(options);
    queue = new OrderQueue(patience);
    LiveRoutes routes = new LiveRoutes(scenario, source, guard, queue, this::ask);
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
    http.createContext("/", routes);
    http.setExecutor(threads);
    http.start();
  }

  /** Starts listening. The page shows nothing until the first {@link #poll}. */
  public static LiveServer start(Scenario scenario, LiveOptions options, LiveSource source) {
    return new LiveServer(scenario, options, source, PATIENCE);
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
    long now = System.nanoTime();
    if (!queue.isEmpty()) {
      queue.carryOut(source.status().get().timeS());
    } else if (latest != null
        && now - latest.takenNanos() < (isWatched() ? SNAPSHOT_NANOS : UNWATCHED_SNAPSHOT_NANOS)) {
      return;
    }
    latest =
        new Snapshot(
            source.status().get(),
            now,
            source.pace().map(Pace::paused).orElse(false),
            source.pace().map(Pace::speed).orElse(Double.NaN),
            false);
  }

  /** Stops listening, after a moment in which an open page learns that the run has ended. */
  @Override
  public void close() {
    Snapshot last = latest;
    if (last != null && !last.ended()) {
      latest = new Snapshot(last.status(), last.takenNanos(), false, last.speed(), true);
      if (isWatched()) {
        LockSupport.parkNanos(FAREWELL.toNanos());
      }
    }
    http.stop(0);
    threads.shutdownNow();
  }

  private Snapshot ask() {
    askedNanos = System.nanoTime();
    return latest;
  }

  private boolean isWatched() {
    return System.nanoTime() - askedNanos < WATCHED_NANOS;
  }
}
