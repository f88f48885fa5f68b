package org.lomoro.px4;

import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.lomoro.executor.Executor;
import org.lomoro.executor.Setpoint;
import org.lomoro.executor.VehicleStatus;
import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.Action;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.Heartbeat;
import org.lomoro.mission.Plan;
import org.lomoro.mission.PlanId;
import org.lomoro.mission.VehicleState;
import org.lomoro.scenario.AutopilotSpec;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.sim.PoseSource;

/** Plays the executor for one vehicle: it steers towards a goal while a test waits. */
public final class Hand implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(90);
  private static final double STEP_S = 0.05;

  final Px4Vehicle vehicle;
  final List<Phase> phases = new ArrayList<>();
  VehicleStatus status;
  DoubleFunction<Setpoint> goal;

  /** Called at 20 Hz with the time. A test may put a real executor here. */
  DoubleConsumer steering = this::steerToGoal;

  private final String id;
  private final PoseSource world;
  private double steeredS;

  Hand(Scenario scenario, String id, Px4Options options, PoseSource world) {
    this.id = id;
    this.world = world;
    vehicle = Px4Vehicle.open(scenario, id, options);
    goTo(scenario.vehicle(id).orElseThrow().home().position().atHeight(5));
  }

  public static Px4Options simulated(AutopilotSpec link) {
    return new Px4Options(link, true, Px4Options.BatterySource.AUTOPILOT, false, Optional.empty());
  }

  double nowS() {
    return world.timeS().orElse(0);
  }

  void goTo(Vec3 place) {
    goal = nowS -> new Setpoint(place, Vec3.ZERO, 0);
  }

  void step() {
    double nowS = nowS();
    status = vehicle.status(nowS);
    if (phases.isEmpty() || phases.get(phases.size() - 1) != status.phase()) {
      phases.add(status.phase());
    }
    if (nowS >= steeredS + STEP_S - 1e-6) {
      steeredS = nowS;
      steering.accept(nowS);
    }
  }

  private void steerToGoal(double nowS) {
    vehicle.fly(goal.apply(nowS), nowS);
  }

  void until(String what, BooleanSupplier condition) {
    long endNanos = System.nanoTime() + PATIENCE.toNanos();
    for (step(); !condition.getAsBoolean(); step()) {
      if (System.nanoTime() > endNanos) {
        throw new AssertionError(
            "Waited in vain until " + what + ": " + status + " after " + phases);
      }
      LockSupport.parkNanos(2_000_000);
    }
  }

  VehicleStatus until(Phase phase) {
    until("it is " + phase, () -> status.phase() == phase);
    return status;
  }

  VehicleStatus untilReason(String words) {
    until("it says '" + words + "'", () -> status.reason().contains(words));
    return status;
  }

  /** Lets simulated time pass. */
  void pass(double durationS) {
    double endS = nowS() + durationS;
    until(durationS + " s have passed", () -> nowS() >= endS);
  }

  void arrive() {
    until(
        "it is at its goal",
        () ->
            status.phase() == Phase.FLYING
                && status.position().distanceTo(goal.apply(nowS()).position()) < 0.3
                && status.velocityMps().norm() < 0.3);
  }

  void takeOff() {
    until(Phase.GROUNDED);
    vehicle.launch(nowS());
    arrive();
  }

  /** How one flight went. */
  record Sortie(double mostOffLayerM, double landingS) {}

  /** Has an executor fly it to a pad in the lowest layer, and measures a position against that. */
  Sortie flyTo(Scenario scenario, Pad pad, Supplier<Vec3> position) {
    Airspace airspace = new Airspace(scenario);
    VehicleSpec spec = scenario.vehicle(id).orElseThrow();
    Executor executor = new Executor(scenario, airspace, id, vehicle);
    DoubleSummaryStatistics offM = new DoubleSummaryStatistics();
    steering =
        nowS -> {
          executor.onHeartbeat(new Heartbeat(1, nowS), nowS);
          executor.step(nowS);
          Vec3 at = position.get();
          if (executor.state() == VehicleState.TRAVEL) {
            offM.accept(Math.abs(at.z() - airspace.layerZ(spec, 0, at.xy())));
          }
        };
    double startS = nowS();
    Action landing = new Action.Travel(startS, startS + 200, pad.position(), pad.id());
    executor.onPlan(new Plan(id, new PlanId(1, 1), startS, 0, -1, List.of(landing)), startS);
    until("it lands", () -> executor.state() == VehicleState.LAND);
    double landS = nowS();
    until("it is down", () -> !executor.state().airborne());
    steering = this::steerToGoal;
    return new Sortie(offM.getCount() > 0 ? offM.getMax() : Double.NaN, nowS() - landS);
  }

  void land() {
    vehicle.land(nowS());
    until(Phase.GROUNDED);
  }

  @Override
  public void close() {
    vehicle.close();
  }
}
