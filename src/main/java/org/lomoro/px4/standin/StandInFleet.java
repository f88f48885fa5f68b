package org.lomoro.px4.standin;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.InputException;
import org.lomoro.px4.Daemons;
import org.lomoro.px4.PositionLog;
import org.lomoro.px4.SimulatedLinks;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.sim.PoseSource;

/** Runs a stand-in autopilot for each vehicle, on one thread and one clock. */
public final class StandInFleet implements PoseSource {
  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(4);

  /** Setpoints older than this show that an executor is not keeping up. */
  private static final double LATE_SETPOINT_S = 0.11;

  private static final double LATE_NODE_S = 0.3;
  private static final double IDLE_DISARM_S = 10;

  private final Map<String, StandIn> standIns = new LinkedHashMap<>();
  private final Map<String, PositionLog> logs = new HashMap<>();
  private final Thread thread;
  private volatile boolean nodesLag;
  private volatile double speed;
  private volatile long steps;
  private volatile Vec2 windMps;
  private volatile Optional<String> failure = Optional.empty();

  private StandInFleet(Scenario scenario, SimulatedLinks links, double speed) {
    this.speed = speed;
    windMps = scenario.windMps();
    try {
      for (VehicleSpec spec : scenario.vehicles()) {
        StandIn standIn = new StandIn(scenario, spec, links);
        standIns.put(spec.id(), standIn);
        // Entering offboard takes real time, however fast this clock runs.
        standIn.setParameter("COM_DISARM_PRFLT", IDLE_DISARM_S * Math.max(1, speed));
        logs.put(spec.id(), new PositionLog());
      }
    } catch (InputException e) {
      standIns.values().forEach(StandIn::close);
      throw e;
    }
    thread = Daemons.start("stand-ins", this::run);
  }

  /**
   * Starts the stand-ins on their home pads.
   *
   * @param speed the most simulated seconds in one real second; time slows to real time whenever
   *     setpoints are late or a fence is on its way, so a busy machine makes a slower run and not a
   *     worse flight
   */
  public static StandInFleet start(Scenario scenario, SimulatedLinks links, double speed) {
    if (!(speed > 0) || Double.isInfinite(speed)) {
      throw new InputException(
          "The stand-in cannot run at speed " + speed + ". Give --speed a number above 0.");
    }
    return new StandInFleet(scenario, links, speed);
  }

  public StandIn standIn(String vehicle) {
    return Objects.requireNonNull(standIns.get(vehicle), vehicle);
  }

  /** Changes the speed; 0 pauses. */
  public void setSpeed(double nextSpeed) {
    speed = nextSpeed;
  }

  @Override
  public OptionalDouble timeS() {
    return steps == 0 ? OptionalDouble.empty() : OptionalDouble.of(steps * StandIn.STEP_S);
  }

  @Override
  public Optional<Vec3> position(String vehicle, double timeS) {
    return logs.get(vehicle).at(timeS);
  }

  @Override
  public Optional<String> failure() {
    return failure;
  }

  @Override
  public void crash(String vehicle) {
    standIn(vehicle).crash();
  }

  @Override
  public void setWind(Vec2 nextWindMps) {
    windMps = nextWindMps;
  }

  /** Drops to real time while a node is behind, as one that has just started often is. */
  @Override
  public void nodesLag(double lagS) {
    nodesLag = lagS > LATE_NODE_S;
  }

  @Override
  public void close() {
    Daemons.stop(thread);
  }

  private void run() {
    try {
      double owedS = 0;
      long lastNanos = System.nanoTime();
      while (!Thread.interrupted()) {
        LockSupport.parkNanos(POLL_NANOS);
        long nowNanos = System.nanoTime();
        // Time lost in a stall is not made up, since executors could not steer through the rush.
        double wallS = Math.min(nowNanos - lastNanos, 4 * POLL_NANOS) * 1e-9;
        lastNanos = nowNanos;
        if (speed > 0) {
          standIns.values().forEach(StandIn::listen);
        }
        owedS += wallS * (isWaiting() ? Math.min(1, speed) : speed);
        while (owedS >= StandIn.STEP_S) {
          step();
          owedS = isWaiting() ? owedS % StandIn.STEP_S : owedS - StandIn.STEP_S;
        }
      }
    } catch (RuntimeException e) {
      failure = Optional.of("the stand-in failed: " + e);
    } finally {
      standIns.values().forEach(StandIn::close);
    }
  }

  private boolean isWaiting() {
    return nodesLag
        || standIns.values().stream()
            .anyMatch(
                standIn -> standIn.awaitsSetpoint(LATE_SETPOINT_S) || standIn.awaitsFenceItem());
  }

  private void step() {
    long next = steps + 1;
    standIns.forEach(
        (id, standIn) -> {
          standIn.step(windMps);
          logs.get(id).add(next * StandIn.STEP_S, standIn.position());
        });
    steps = next;
  }
}
