package org.lomoro.ros.onboard;

import java.util.Optional;
import org.lomoro.executor.Setpoint;
import org.lomoro.executor.Vehicle;
import org.lomoro.executor.VehicleStatus;
import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.FlightProfile;
import org.lomoro.mission.VehicleState;
import org.lomoro.ros.convert.EnumCodes;
import org.lomoro.ros.msg.GeometryMsgs.Point;
import org.lomoro.ros.msg.GeometryMsgs.Vector3;
import org.lomoro.ros.msg.Lomoro;
import org.lomoro.ros.msg.MalformedMessageException;
import org.lomoro.ros.msg.StdMsgs;
import org.lomoro.scenario.VehicleSpec;

/**
 * A vehicle as the world node's steps show it. It is also the {@link Vehicle} of a quadrotor that
 * the world itself flies: orders gather here, and leave with the step's answer.
 */
final class SimulatedVehicle implements Vehicle {
  private final VehicleSpec spec;
  private Optional<Lomoro.SimVehicle> truth = Optional.empty();
  private Phase phase = Phase.DISCONNECTED;
  private boolean launch;
  private boolean land;
  private boolean resume;
  private Optional<Setpoint> setpoint = Optional.empty();

  SimulatedVehicle(VehicleSpec spec) {
    this.spec = spec;
  }

  void read(Lomoro.SimStep step) {
    Lomoro.SimVehicle mine =
        step.vehicles().stream()
            .filter(vehicle -> vehicle.id().equals(spec.id()))
            .findFirst()
            .orElseThrow(() -> new MalformedMessageException("the world has no such vehicle"));
    phase = EnumCodes.read(Phase.class, mine.phase());
    truth = Optional.of(mine);
  }

  boolean isLinked() {
    return truth.filter(Lomoro.SimVehicle::linkDown).isEmpty();
  }

  boolean isExecutorDown() {
    return truth.filter(Lomoro.SimVehicle::executorDown).isPresent();
  }

  int executorRestarts() {
    return truth.map(Lomoro.SimVehicle::executorRestarts).orElse(0);
  }

  /** Forgets the orders of the step before. */
  void beginStep() {
    launch = false;
    land = false;
    resume = false;
    setpoint = Optional.empty();
  }

  Lomoro.SimAnswer answer(StdMsgs.Header header, VehicleState state, String target) {
    Setpoint sent = setpoint.orElse(new Setpoint(Vec3.ZERO, Vec3.ZERO, 0));
    return new Lomoro.SimAnswer(
        header,
        spec.id(),
        "",
        EnumCodes.of(state),
        target,
        launch,
        land,
        resume,
        setpoint.isPresent(),
        Point.of(sent.position()),
        Vector3.of(sent.velocityMps()),
        sent.yawRad());
  }

  @Override
  public VehicleStatus status(double nowS) {
    if (truth.isEmpty()) {
      Vec3 home = spec.home().point();
      return new VehicleStatus(
          phase, home, Vec3.ZERO, Double.NaN, false, "the world node has not been heard");
    }
    Lomoro.SimVehicle mine = truth.get();
    Vec3 at = mine.position().vec3();
    return new VehicleStatus(
        phase, at, mine.velocity().vec3(), mine.battery(), mine.charging(), mine.reason());
  }

  /** A flat world's take-off and landing take no time, so they show before the next step. */
  @Override
  public void launch(double nowS) {
    launch = true;
    if (phase == Phase.GROUNDED) {
      phase = FlightProfile.of(spec).lags().launchesAtOnce() ? Phase.FLYING : Phase.ARMING;
    }
  }

  @Override
  public void fly(Setpoint next, double nowS) {
    setpoint = Optional.of(next);
  }

  @Override
  public void land(double nowS) {
    land = true;
    if (phase == Phase.FLYING) {
      phase = FlightProfile.of(spec).lags().landsAtOnce() ? Phase.GROUNDED : Phase.LANDING;
    }
  }

  @Override
  public void resume(double nowS) {
    resume = true;
  }
}
