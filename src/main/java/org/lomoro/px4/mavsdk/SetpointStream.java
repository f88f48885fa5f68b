package org.lomoro.px4.mavsdk;

import java.util.Optional;
import org.lomoro.executor.Setpoint;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Background;
import org.lomoro.input.Internal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Sends setpoints one at a time, so that they keep their order. A newer one replaces one unsent.
 */
@Internal
public final class SetpointStream implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(SetpointStream.class);

  private final Sender sender;
  private Optional<Setpoint> latest = Optional.empty();
  private boolean unsent;
  private boolean sending;
  private boolean closed;
  private long calls;

  public interface Sender {
    void send(Setpoint setpoint) throws Refusal;
  }

  public SetpointStream(Sender sender) {
    this.sender = sender;
    Background.start("px4-setpoints", this::run);
  }

  /** Begins with this setpoint, and returns once the server has it. */
  public synchronized void start(Setpoint first) throws InterruptedException {
    latest = Optional.of(first);
    resend();
  }

  /** Gives the server the latest setpoint again, in case that it has dropped it, and waits. */
  public synchronized void resend() throws InterruptedException {
    unsent = latest.isPresent();
    notifyAll();
    awaitOneCall();
    awaitOneCall();
  }

  /** Never blocks. It is ignored unless the stream has been started. */
  public synchronized void offer(Setpoint next) {
    if (latest.isPresent()) {
      latest = Optional.of(next);
      unsent = true;
      notifyAll();
    }
  }

  /** Keeps the latest setpoint's position, but takes its velocity away. */
  public synchronized void brake() {
    latest.ifPresent(last -> offer(new Setpoint(last.position(), Vec3.ZERO, last.yawRad())));
  }

  /** Returns once no setpoint can reach the server any more. */
  public synchronized void stop() throws InterruptedException {
    latest = Optional.empty();
    unsent = false;
    awaitOneCall();
  }

  @Override
  public synchronized void close() {
    closed = true;
    notifyAll();
  }

  private void awaitOneCall() throws InterruptedException {
    long before = calls;
    while (calls == before && (sending || unsent) && !closed) {
      wait();
    }
  }

  private void run() {
    try {
      for (Optional<Setpoint> next = take(); next.isPresent(); next = take()) {
        try {
          sender.send(next.get());
        } catch (Refusal e) {
          LOG.debug("{}", e.getMessage());
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      close();
    }
  }

  private synchronized Optional<Setpoint> take() throws InterruptedException {
    calls += sending ? 1 : 0;
    sending = false;
    notifyAll();
    while (!unsent && !closed) {
      wait();
    }
    unsent = false;
    sending = !closed;
    return closed ? Optional.empty() : latest;
  }

  public synchronized boolean isClosed() {
    return closed;
  }
}
