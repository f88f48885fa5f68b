package org.lomoro.ros.world;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.lomoro.executor.Setpoint;
import org.lomoro.executor.VehicleStatus;
import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.VehicleState;
import org.lomoro.ros.msg.Lomoro;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.sim.PoseSource;
import org.lomoro.sim.Quadrotor;
import org.lomoro.sim.Turnarounds;
import org.lomoro.sim.World;

/** The embedded simulator's quadrotors, flown by executors in other processes. */
final class EmbeddedAirframes implements Airframes {
  /** After a hold-up, the clock makes up no more real time than this. */
  private static final double MOST_CATCH_UP_S = 0.1;

  private final Scenario scenario;
  private final DoubleSupplier speed;
  private final Map<String, Quadrotor> quadrotors = new HashMap<>();
  private double allowedS;
  private long pacedNanos;

  EmbeddedAirframes(Scenario scenario, DoubleSupplier speed) {
    this.scenario = scenario;
    this.speed = speed;
    scenario
        .vehicles()
        .forEach(spec -> quadrotors.put(spec.id(), new Quadrotor(spec, scenario.landscape())));
  }

  @Override
  public double longestStepS() {
    return 0.1;
  }

  @Override
  public boolean isStepped() {
    return true;
  }

  @Override
  public Optional<String> waitingFor() {
    return Optional.empty();
  }

  @Override
  public void begin() {
    pacedNanos = System.nanoTime();
  }

  @Override
  public double secondsUntil(double timeS) {
    long nanos = System.nanoTime();
    double factor = speed.getAsDouble();
    allowedS =
        Math.min(allowedS + factor * (nanos - pacedNanos) / 1e9, timeS + factor * MOST_CATCH_UP_S);
    pacedNanos = nanos;
    return (timeS - allowedS) / factor;
  }

  @Override
  public void obey(Lomoro.SimAnswer answer) {
    Quadrotor quadrotor = quadrotors.get(answer.vehicle());
    if (answer.resume()) {
      quadrotor.resume(0);
    }
    if (answer.land()) {
      quadrotor.land(0);
    }
    if (answer.launch()) {
      quadrotor.launch(0);
    }
    if (answer.hasSetpoint()) {
      quadrotor.fly(
          new Setpoint(answer.position().vec3(), answer.velocity().vec3(), answer.yawRad()), 0);
    }
  }

  @Override
  public void advance(
      double timeS, double stepS, World world, Function<String, Optional<VehicleState>> claimed) {
    for (VehicleSpec spec : scenario.vehicles()) {
      Quadrotor quadrotor = quadrotors.get(spec.id());
      Optional<VehicleState> state = claimed.apply(spec.id());
      if (state.isEmpty() && quadrotor.phase() == Phase.FLYING) {
        failsafe(quadrotor, spec, timeS);
      }
      quadrotor.setWaiting(state.equals(Optional.of(VehicleState.WAIT)));
      quadrotor.battery().setDrainFactor(world.drainFactor(spec.id()));
      quadrotor.advance(stepS, world.windMps());
    }
  }

  @Override
  public Turnarounds.Care serve(String vehicle, Turnarounds turnarounds, boolean held) {
    Quadrotor quadrotor = quadrotors.get(vehicle);
    Vec2 place = quadrotor.position().xy();
    Turnarounds.Care care =
        turnarounds.serve(vehicle, quadrotor.battery(), place, quadrotor.contact(), held);
    quadrotor.receive(care);
    return care;
  }

  @Override
  public VehicleStatus truth(String vehicle) {
    return quadrotors.get(vehicle).status(0);
  }

  @Override
  public void crash(String vehicle) {
    quadrotors.get(vehicle).crash();
  }

  @Override
  public Optional<PoseSource> source() {
    return Optional.empty();
  }

  /** With no executor a vehicle hovers, and at its reserve it lands where it is. */
  private static void failsafe(Quadrotor quadrotor, VehicleSpec spec, double timeS) {
    if (quadrotor.battery().level() <= spec.reserve()) {
      quadrotor.land(timeS);
    } else {
      quadrotor.fly(new Setpoint(quadrotor.position(), Vec3.ZERO, 0), timeS);
    }
  }
}
