package org.lomoro.px4;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import org.lomoro.executor.Setpoint;
import org.lomoro.executor.VehicleStatus;
import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.geo.Vec3;
import org.lomoro.scenario.AutopilotSpec;
import org.lomoro.scenario.Scenario;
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

  private final PoseSource world;
  private double steeredS;

  Hand(Scenario scenario, String id, Px4Options options, PoseSource world) {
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

  void land() {
    vehicle.land(nowS());
    until(Phase.GROUNDED);
  }

  @Override
  public void close() {
    vehicle.close();
  }
}
