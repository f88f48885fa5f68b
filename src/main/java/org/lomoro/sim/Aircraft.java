package org.lomoro.sim;

import java.util.Optional;
import org.lomoro.executor.Executor;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.Event;
import org.lomoro.mission.Heartbeat;
import org.lomoro.mission.Plan;
import org.lomoro.mission.StationReport;
import org.lomoro.mission.Telemetry;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.Frame;
import org.lomoro.record.RunObserver;
import org.lomoro.scenario.Fault;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;

/**
 * A simulated quadrotor with the executor that flies it. The executor can go down and come back.
 */
final class Aircraft {
  private final Scenario scenario;
  private final Airspace airspace;
  private final VehicleSpec spec;
  private final Quadrotor quadrotor;
  private Executor executor;
  private boolean down;

  /** Whether it is down because its battery was taken out, which is no incident. */
  private boolean switchedOff;

  private Turnarounds.Care care;

  Aircraft(Scenario scenario, Airspace airspace, VehicleSpec spec) {
    this.scenario = scenario;
    this.airspace = airspace;
    this.spec = spec;
    quadrotor = new Quadrotor(spec, scenario.landscape());
    executor = new Executor(scenario, airspace, spec.id(), quadrotor);
    care = Turnarounds.Care.none(spec.home().position());
  }

  String id() {
    return spec.id();
  }

  void crash() {
    quadrotor.crash();
  }

  void onPlan(Plan plan, double nowS) {
    if (!down) {
      executor.onPlan(plan, nowS);
    }
  }

  void onHeartbeat(Heartbeat heartbeat, double nowS) {
    if (!down) {
      executor.onHeartbeat(heartbeat, nowS);
    }
  }

  void onStation(StationReport report, double nowS) {
    if (!down) {
      executor.onStation(report, nowS);
    }
  }

  /** Stops the executor. Without setpoints the autopilot brakes and holds, as PX4 does. */
  void stopExecutor() {
    if (!down) {
      down = true;
      quadrotor.brakeAndHold();
    }
  }

  /** Runs the executor, after starting a new one from what the last had saved if it is time. */
  Optional<Telemetry> control(World world, double nowS, RunObserver observer) {
    if (!care.powered()) {
      switchedOff |= !down;
      down = true;
    }
    if (down) {
      if (!care.powered() || world.suffers(Fault.Kind.RESTART_EXECUTOR, id())) {
        return Optional.empty();
      }
      down = false;
      executor = new Executor(scenario, airspace, id(), quadrotor, Optional.of(executor.memory()));
      if (!switchedOff) {
        observer.event(
            new Event(nowS, Event.Kind.RESTARTED, id(), "the executor of " + id() + " restarted"));
      }
      switchedOff = false;
    }
    if (spec.memory().isLimited()) {
      executor.onMemoryUsed(world.memoryUsed(id()), nowS);
    }
    return executor.step(nowS);
  }

  /** Gives it the station and the battery of this moment, before its executor looks at them. */
  void connect(World world) {
    care =
        world
            .turnarounds()
            .serve(
                id(),
                quadrotor.battery(),
                quadrotor.position().xy(),
                quadrotor.contact(),
                executor.isHeld());
    quadrotor.receive(care);
    quadrotor.battery().setDrainFactor(world.drainFactor(id()));
  }

  void advance(double dtS, Vec2 windMps) {
    quadrotor.setWaiting(state() == VehicleState.WAIT);
    quadrotor.advance(dtS, windMps);
  }

  Frame.VehicleTruth truth() {
    VehicleState state = state();
    String target = state == VehicleState.MONITOR ? executor.target() : "";
    double level = quadrotor.battery().level();
    return new Frame.VehicleTruth(id(), quadrotor.position(), level, state, target);
  }

  /** The executor's word for what it is doing counts only where the airframe bears it out. */
  private VehicleState state() {
    VehicleState said = down ? VehicleState.IDLE : executor.state();
    return switch (quadrotor.phase()) {
      case FAILED -> VehicleState.FAILED;
      case ARMING -> VehicleState.TAKEOFF;
      case LANDING -> VehicleState.LAND;
      case FLYING, TAKEN_OVER -> said.airborne() ? said : VehicleState.WAIT;
      default ->
          quadrotor.isCharging()
              ? VehicleState.CHARGE
              : said == VehicleState.QUEUE ? said : care.swap();
    };
  }
}
