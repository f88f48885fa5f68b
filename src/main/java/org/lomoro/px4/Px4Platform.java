package org.lomoro.px4;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.lomoro.camera.Orientation;
import org.lomoro.camera.Platform;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.px4.mavsdk.PayloadCalls;
import org.lomoro.px4.mavsdk.PayloadCalls.GimbalAngles;
import org.lomoro.px4.mavsdk.PayloadCalls.NedAttitude;
import org.lomoro.scenario.CameraSpec;
import org.lomoro.scenario.Scenario;

/**
 * A PX4 vehicle's attitude and its gimbal. A thread of its own makes every call, so that a gimbal
 * that does not answer holds up no setpoint.
 */
@Internal
public final class Px4Platform implements Platform {
  /** The gimbal gets its aim ten times a second at most, which a telemetry radio can carry. */
  private static final long PERIOD_MS = 100;

  private static final long RETRY_MS = 2000;

  /** Over two of the slowest reports that PX4 sends of either. */
  private static final double STALE_S = 0.6;

  /** Steeper than this, the server's Euler angles do not say which way the image's top is. */
  private static final double STEEPEST_DEG = 89.95;

  private final LocalFrame map;
  private final Optional<CameraSpec> camera;
  private final boolean yawFromNorth;
  private final Supplier<Optional<PayloadCalls>> link;
  private final Latest<NedAttitude> body = new Latest<>();
  private final Latest<GimbalAngles> gimbal = new Latest<>();
  private final AtomicReference<GimbalAngles> aim = new AtomicReference<>();
  private final AtomicBoolean mustTake = new AtomicBoolean();
  private final Thread worker;
  private volatile boolean everRead;
  private double headingRad;

  /** The newest of a stream, which goes stale by the reader's clock. */
  private static final class Latest<T> {
    private final AtomicReference<T> unread = new AtomicReference<>();
    private Optional<T> last = Optional.empty();
    private double cameS;

    Optional<T> read(double nowS) {
      T next = unread.getAndSet(null);
      if (next != null) {
        last = Optional.of(next);
        cameS = nowS;
      }
      return last.filter(any -> nowS - cameS <= STALE_S);
    }
  }

  /**
   * Asks nothing of the server until it is first read, as attitudes can come 150 times a second.
   *
   * @param yawFromNorth whether the gimbal's yaw counts from north, and not from the nose
   * @param link the calls of the present connection: the same object for as long as that lasts
   */
  public Px4Platform(
      Scenario scenario,
      Optional<CameraSpec> camera,
      boolean yawFromNorth,
      Supplier<Optional<PayloadCalls>> link) {
    map = new LocalFrame(scenario.origin());
    this.camera = camera;
    this.yawFromNorth = yawFromNorth;
    this.link = link;
    worker = Daemons.start("px4-payload", this::run);
  }

  @Override
  public Attitudes read(Vec2 at, double nowS) {
    everRead = true;
    Optional<Orientation> own =
        body.read(nowS)
            .map(NedAttitudes.at(map, at)::toMap)
            .filter(turn -> Double.isFinite(turn.norm()));
    own.ifPresent(turn -> headingRad = turn.yawRad());
    return new Attitudes(
        own,
        gimbal
            .read(nowS)
            .filter(angles -> Math.abs(angles.pitchDeg()) <= STEEPEST_DEG)
            .map(angles -> gimbalFrame(at).toMap(angles))
            .filter(turn -> Double.isFinite(turn.norm())));
  }

  @Override
  public void takeGimbal() {
    mustTake.set(true);
  }

  @Override
  public void point(Orientation wanted, Vec2 at) {
    aim.set(gimbalFrame(at).toGimbal(wanted));
  }

  @Override
  public void close() {
    Daemons.stop(worker);
  }

  private NedAttitudes gimbalFrame(Vec2 at) {
    return yawFromNorth ? NedAttitudes.at(map, at) : new NedAttitudes(headingRad);
  }

  private void run() {
    try {
      while (true) {
        Optional<PayloadCalls> calls = link.get();
        if (everRead && calls.isPresent()) {
          serve(calls.get());
        }
        Thread.sleep(PERIOD_MS);
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  /** A vehicle with no camera takes its attitude at the link's own rate. */
  private void serve(PayloadCalls calls) throws InterruptedException {
    boolean hasGimbal = camera.filter(CameraSpec::gimbal).isPresent();
    calls.onAttitude(body.unread::set);
    if (hasGimbal) {
      calls.onGimbal(gimbal.unread::set);
      mustTake.set(true);
    }
    boolean hastened = camera.isEmpty();
    while (link.get().equals(Optional.of(calls))) {
      hastened = hastened || calls.hastenAttitude();
      boolean steered = !hasGimbal || steer(calls);
      Thread.sleep(steered && (hastened || hasGimbal) ? PERIOD_MS : RETRY_MS);
    }
  }

  private boolean steer(PayloadCalls calls) {
    if (mustTake.getAndSet(false) && !calls.takeGimbal(yawFromNorth)) {
      mustTake.set(true);
      return false;
    }
    GimbalAngles next = aim.getAndSet(null);
    return next == null || calls.point(next);
  }
}
