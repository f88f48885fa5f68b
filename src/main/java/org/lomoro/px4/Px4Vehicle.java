package org.lomoro.px4;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.lomoro.executor.Setpoint;
import org.lomoro.executor.Vehicle;
import org.lomoro.executor.VehicleStatus;
import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec3;
import org.lomoro.input.InputException;
import org.lomoro.input.Internal;
import org.lomoro.mission.Footing;
import org.lomoro.px4.mavsdk.LinkAddress;
import org.lomoro.px4.mavsdk.LinkLost;
import org.lomoro.px4.mavsdk.MavsdkServer;
import org.lomoro.px4.mavsdk.PayloadCalls;
import org.lomoro.px4.mavsdk.Refusal;
import org.lomoro.px4.vehicle.BatteryGauge;
import org.lomoro.px4.vehicle.Connection;
import org.lomoro.px4.vehicle.PhaseControl;
import org.lomoro.px4.vehicle.PhaseLoop;
import org.lomoro.px4.vehicle.Preflight;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A PX4 quadrotor, flown in offboard mode through a {@code mavsdk_server} of its own. A thread
 * keeps the link and makes every slow call. In flight, the caller must come back at least once a
 * second: otherwise the server is killed, and PX4's failsafe takes the vehicle.
 */
public final class Px4Vehicle implements Vehicle, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Px4Vehicle.class);
  private static final Vec3 NOWHERE = new Vec3(Double.NaN, Double.NaN, Double.NaN);
  private static final long DISCOVERY_POLL_MS = 40;
  private static final long RESTART_MS = 500;
  private static final double STALE_SETPOINT_S = 0.5;
  private static final int OPENING_TRIES = 20;

  private final Px4Options options;
  private final Path binary;
  private final LocalFrame map;
  private final Footing footing;
  private final boolean hasTerrain;
  private final Preflight preflight;
  private final PhaseControl control;
  private final BatteryGauge battery;
  private final Thread worker;
  private volatile Optional<MavsdkServer> server = Optional.empty();
  private volatile Optional<Connection> connection = Optional.empty();
  private double steeredS;

  private Px4Vehicle(Scenario scenario, VehicleSpec spec, Px4Options options, Path binary) {
    this.options = options;
    this.binary = binary;
    map = new LocalFrame(scenario.origin());
    footing = new Footing(scenario);
    hasTerrain = scenario.landscape().hasTerrain();
    preflight = new Preflight(scenario, spec, options.precautions());
    control = new PhaseControl(spec.id());
    battery = new BatteryGauge(spec.battery());
    worker = Daemons.start("px4-" + spec.id(), this::keepConnected);
  }

  /** Starts the server, after installing it if need be. It does not wait for the autopilot. */
  public static Px4Vehicle open(Scenario scenario, String vehicleId, Px4Options options) {
    String unknown = "The scenario has no vehicle '" + vehicleId + "'. Name one of its fleet.";
    VehicleSpec spec = scenario.vehicle(vehicleId).orElseThrow(() -> new InputException(unknown));
    requireHeight(spec);
    if (!options.simulated() && !scenario.isGeoreferenced()) {
      throw new InputException(
          "The scenario '%s' does not say where on Earth its map lies, so no real vehicle can fly it. Give it an origin, or use a georeferenced map."
              .formatted(scenario.name()));
    }
    if (LinkAddress.parse(options.link().url()) instanceof LinkAddress.Udp port) {
      requireFree(port, vehicleId);
    }
    return new Px4Vehicle(scenario, spec, options, MavsdkBinary.locate(options.server()));
  }

  static void requireHeight(VehicleSpec spec) {
    if (spec.isFlat()) {
      throw new InputException(
          "%s has altitude_m: 0, and PX4 cannot fly in a flat world. Give it a height, or use a scenario such as field-small."
              .formatted(spec.id()));
    }
  }

  /** The server of an executor that has just been killed may hold the port a moment longer. */
  private static void requireFree(LinkAddress.Udp port, String vehicleId) {
    Optional<String> obstacle = port.obstacle();
    for (int i = 0; i < OPENING_TRIES && obstacle.isPresent(); i++) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
      obstacle = port.obstacle();
    }
    if (obstacle.isPresent()) {
      throw new InputException(vehicleId + ": " + obstacle.get() + ".");
    }
  }

  @Override
  public VehicleStatus status(double nowS) {
    control.setTime(nowS);
    PhaseControl.State state = control.state();
    Phase phase = state.phase();
    // An executor that reads but no longer steers is as good as dead.
    steeredS = phase == Phase.FLYING ? steeredS : nowS;
    if (nowS - steeredS <= STALE_SETPOINT_S) {
      feed();
    }
    Optional<Connection> link = connection.filter(any -> phase != Phase.DISCONNECTED);
    boolean disarmed = phase == Phase.GROUNDED || phase == Phase.UNREADY;
    battery.observe(
        link.filter(any -> options.battery() == Px4Options.BatterySource.AUTOPILOT)
            .map(open -> open.readings().batteryShare())
            .orElse(Double.NaN),
        disarmed,
        nowS);
    Optional<Connection.Fix> motion = link.flatMap(Connection::fix);
    Vec3 at = motion.map(Connection.Fix::position).orElse(NOWHERE);
    return new VehicleStatus(
        phase,
        at.xy().atHeight(disarmed ? footing.restZ(at.xy()) : flyingZ(at)),
        disarmed ? Vec3.ZERO : motion.map(Connection.Fix::velocityMps).orElse(NOWHERE),
        battery.level(),
        battery.isCharging(),
        state.reason());
  }

  @Override
  public void launch(double nowS) {
    control.setTime(nowS);
    if (control.phase() == Phase.GROUNDED) {
      server.ifPresent(running -> running.feed(true));
      control.move(Phase.GROUNDED, Phase.ARMING, "");
    }
  }

  /** Drops a setpoint that is not finite, because PX4 takes NaN to mean "uncontrolled". */
  @Override
  public void fly(Setpoint setpoint, double nowS) {
    Phase phase = control.phase();
    if ((phase == Phase.ARMING || phase == Phase.FLYING)
        && setpoint.position().isFinite()
        && setpoint.velocityMps().isFinite()) {
      steeredS = nowS;
      feed();
      connection.ifPresent(link -> link.setpoints().offer(setpoint));
    }
  }

  @Override
  public void land(double nowS) {
    if (control.move(Phase.ARMING, Phase.LANDING, "")
        || control.move(Phase.FLYING, Phase.LANDING, "")) {
      connection.ifPresent(link -> link.setpoints().brake());
    }
  }

  @Override
  public void resume(double nowS) {
    feed();
    control.askResume();
  }

  /** The calls that a camera needs, while there is a connection. */
  @Internal
  public Optional<PayloadCalls> payload() {
    return connection.map(open -> open.client().payload());
  }

  /** Stops the server. A vehicle in the air is left to PX4's failsafe. */
  @Override
  public void close() {
    Daemons.stop(worker);
  }

  /** Terrain may be too high, and a vehicle that is sinking to its pad must be able to pass it. */
  private double flyingZ(Vec3 at) {
    return hasTerrain ? at.z() : Math.max(0, at.z());
  }

  /** On the ground there are no setpoints to cut off, so the caller may take its time. */
  private void feed() {
    Phase phase = control.phase();
    boolean idle = phase == Phase.DISCONNECTED || phase == Phase.UNREADY || phase == Phase.GROUNDED;
    server.ifPresent(running -> running.feed(!idle));
  }

  private void keepConnected() {
    try {
      while (true) {
        try {
          serve();
        } catch (LinkLost lost) {
          control.lose(lost.getMessage());
        } catch (RuntimeException e) {
          LOG.error("The link to the autopilot failed", e);
          control.lose("the link to the autopilot failed: " + e);
        }
        Thread.sleep(RESTART_MS);
      }
    } catch (InterruptedException closed) {
      control.lose("the executor has closed the link");
    }
  }

  private void serve() throws LinkLost, InterruptedException {
    LinkAddress link = LinkAddress.parse(options.link().url());
    try (MavsdkServer started = new MavsdkServer(binary, link, options.simulated())) {
      server = Optional.of(started);
      control.move(Phase.DISCONNECTED, Phase.DISCONNECTED, waitingOn(link));
      OptionalInt port = started.port();
      for (; port.isEmpty(); port = started.port()) {
        Thread.sleep(DISCOVERY_POLL_MS);
      }
      try (Connection opened =
          new Connection(started, port.getAsInt(), control, map, footing, NedConversion::of)) {
        greet(opened);
        connection = Optional.of(opened);
        new PhaseLoop(opened, control, preflight).run();
      } catch (LinkLost lost) {
        control.lose(lost.getMessage());
        throw lost;
      }
    } finally {
      connection = Optional.empty();
      server = Optional.empty();
    }
  }

  /** The reason for an earlier loss says more than that the new server is still listening. */
  private String waitingOn(LinkAddress link) {
    String reason = control.state().reason();
    return reason.equals(PhaseControl.STARTING) || reason.contains(link.resource())
        ? "no autopilot has been heard on " + link.url()
        : reason;
  }

  private void greet(Connection opened) throws LinkLost, InterruptedException {
    try {
      preflight.identify(opened.client());
      opened.client().requestRates();
      preflight.introduce(opened.client());
    } catch (Refusal refusal) {
      throw new LinkLost(refusal.getMessage());
    }
    opened.tick();
  }
}
