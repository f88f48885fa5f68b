package org.lomoro.px4.vehicle;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.lomoro.executor.Setpoint;
import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;
import org.lomoro.mission.Footing;
import org.lomoro.px4.mavsdk.LinkLost;
import org.lomoro.px4.mavsdk.MavsdkClient;
import org.lomoro.px4.mavsdk.MavsdkServer;
import org.lomoro.px4.mavsdk.Readings;
import org.lomoro.px4.mavsdk.Refusal;
import org.lomoro.px4.mavsdk.SetpointStream;
import org.lomoro.px4.mavsdk.TelemetryStreams;

/** One server's link to its autopilot, from discovery until either falls silent. */
@Internal
public final class Connection implements AutoCloseable {
  private static final long TICK_MS = 20;
  private static final long ORIGIN_EVERY_NANOS = TimeUnit.SECONDS.toNanos(1);
  private static final double LOST_AFTER_S = 3;

  private final MavsdkServer server;
  private final PhaseControl control;
  private final LocalFrame map;
  private final Footing footing;
  private final Conversions conversions;
  private final MavsdkClient client;
  private final Readings readings = new Readings();
  private final TelemetryStreams streams;
  private final SetpointStream setpoints;
  private final Silence beats = new Silence();
  private final Silence motions = new Silence();
  private volatile double groundM = Double.NaN;
  private Vec2 zeroedAt = Vec2.ZERO;
  private double offboardLossS = 1;
  private long originAskedNanos = System.nanoTime() - ORIGIN_EVERY_NANOS;

  /** Where the vehicle is and how it moves, on the map. */
  public record Fix(Vec3 position, Vec3 velocityMps) {}

  /** Converts between the map's frame and this autopilot's. */
  public interface Conversion {
    Fix toMap(Readings.Motion motion);

    MavsdkClient.LocalSetpoint toAutopilot(Setpoint setpoint);
  }

  /** Makes the conversion, once the estimator's origin and the ground's altitude are known. */
  public interface Conversions {
    Conversion of(LocalFrame map, Readings.Origin origin, double groundM);
  }

  /** A call that may be refused. */
  interface Call {
    void run() throws Refusal, LinkLost, InterruptedException;
  }

  public Connection(
      MavsdkServer server,
      int port,
      PhaseControl control,
      LocalFrame map,
      Footing footing,
      Conversions conversions) {
    this.server = server;
    this.control = control;
    this.map = map;
    this.footing = footing;
    this.conversions = conversions;
    client = new MavsdkClient(port);
    streams = client.listen(readings);
    setpoints = new SetpointStream(this::send);
  }

  public MavsdkClient client() {
    return client;
  }

  public Readings readings() {
    return readings;
  }

  public SetpointStream setpoints() {
    return setpoints;
  }

  LocalFrame map() {
    return map;
  }

  Footing footing() {
    return footing;
  }

  /** The altitude, in this autopilot's reckoning, at which the map's z is 0; NaN if unknown. */
  double groundM() {
    return groundM;
  }

  /** The place from whose footing its heights count. */
  Vec2 zeroedAt() {
    return zeroedAt;
  }

  /** Sets the silence after which PX4 gives up on offboard. */
  void setOffboardLossS(double limitS) {
    offboardLossS = Math.min(limitS, LOST_AFTER_S);
  }

  /**
   * Gives the vehicle the z of what it stands on, which cancels any offset or drift in its
   * altitude.
   */
  void zeroHeight() {
    readings
        .origin()
        .map(origin -> conversions.of(map, origin, 0))
        .flatMap(seaLevel -> readings.motion().map(seaLevel::toMap))
        .ifPresent(fix -> setGround(fix.position().xy(), fix.position().z()));
  }

  /** Measures heights from where the vehicle armed, unless they already have a zero. */
  void zeroHeightAtHome() {
    Optional<Readings.Origin> origin = readings.origin();
    Optional<Vec2> home =
        footing.isLevel() ? Optional.of(Vec2.ZERO) : readings.home().map(map::toLocal);
    if (Double.isNaN(groundM) && origin.isPresent() && home.isPresent()) {
      readings
          .homeDownM()
          .ifPresent(downM -> setGround(home.get(), origin.get().altitudeM() - downM));
    }
  }

  /** Absent until the autopilot's frame is known. */
  public Optional<Fix> fix() {
    return frame().flatMap(frame -> readings.motion().map(frame::toMap));
  }

  /** Staying where it is, on its present heading. */
  Setpoint standstill() throws Refusal {
    Vec3 at = fix().orElseThrow(() -> new Refusal("its position is unknown")).position();
    return new Setpoint(at, Vec3.ZERO, Double.NaN);
  }

  /** Lets a moment pass, and checks the link. */
  public void tick() throws LinkLost, InterruptedException {
    control.pause(TICK_MS);
    server.checkRunning();
    if (readings.failure().isPresent() || setpoints.isClosed()) {
      server.awaitEnd();
      throw new LinkLost(readings.failure().orElse("setpoints could not be sent"));
    }
    long nowNanos = System.nanoTime();
    double beatsS =
        beats.measureS(
            readings.beat().number() + readings.motions(), control.nowS(), nowNanos * 1e-9);
    double motionsS = motions.measureS(readings.motions(), control.nowS(), nowNanos * 1e-9);
    // After PX4 has given up, a setpoint that the server repeats would take the vehicle back.
    if (beatsS > LOST_AFTER_S || control.phase() == Phase.FLYING && motionsS > offboardLossS) {
      throw new LinkLost("the autopilot fell silent");
    }
    if (nowNanos - originAskedNanos >= ORIGIN_EVERY_NANOS) {
      originAskedNanos = nowNanos;
      streams.requestOrigin();
    }
  }

  /** Waits for a condition, and says whether it came in time. */
  boolean await(double limitS, BooleanSupplier condition) throws LinkLost, InterruptedException {
    Deadline deadline = deadline(limitS);
    while (!condition.getAsBoolean()) {
      if (deadline.hasPassed()) {
        return false;
      }
      tick();
    }
    return true;
  }

  /**
   * Lets the autopilot's own time pass, unless a condition comes first. That time is counted in its
   * reports, so it follows a simulator's speed, and runs even before the mission's does.
   */
  void pass(double durationS, BooleanSupplier sooner) throws LinkLost, InterruptedException {
    double lastMotion = readings.motions() + durationS * MavsdkClient.MOTION_HZ;
    double lastBeat = readings.beat().number() + durationS + 1;
    while (readings.motions() < lastMotion
        && readings.beat().number() < lastBeat
        && !sooner.getAsBoolean()) {
      tick();
    }
  }

  /** Why other machines can command the server; empty if they cannot. */
  Optional<String> exposure() {
    return server.exposure();
  }

  Deadline deadline(double limitS) {
    return new Deadline(control, limitS);
  }

  /** Waits by the wall clock alone, which runs even before the mission's does. */
  void rest(long millis) throws LinkLost, InterruptedException {
    long endNanos = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    do {
      tick();
    } while (System.nanoTime() - endNanos < 0);
  }

  /** Repeats a call until it succeeds. Past the limit, it throws the last refusal. */
  void retry(double limitS, long everyMs, Call call)
      throws Refusal, LinkLost, InterruptedException {
    Deadline deadline = deadline(limitS);
    while (true) {
      try {
        call.run();
        return;
      } catch (Refusal refusal) {
        rest(everyMs);
        if (deadline.hasPassed()) {
          throw refusal;
        }
      }
    }
  }

  @Override
  public void close() {
    setpoints.close();
    client.close();
  }

  private void setGround(Vec2 place, double altitudeM) {
    zeroedAt = place;
    groundM = altitudeM - footing.restZ(place);
  }

  private Optional<Conversion> frame() {
    double zeroM = groundM;
    return readings
        .origin()
        .filter(o -> !Double.isNaN(zeroM))
        .map(o -> conversions.of(map, o, zeroM));
  }

  private void send(Setpoint setpoint) throws Refusal {
    Conversion frame = frame().orElseThrow(() -> new Refusal("the autopilot's frame is unknown"));
    client.setpoint(frame.toAutopilot(setpoint));
  }
}
