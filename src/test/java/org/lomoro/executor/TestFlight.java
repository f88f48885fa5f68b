package org.lomoro.executor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.Action;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.FlightModel;
import org.lomoro.mission.Heartbeat;
import org.lomoro.mission.Plan;
import org.lomoro.mission.PlanId;
import org.lomoro.mission.Purpose;
import org.lomoro.mission.Telemetry;
import org.lomoro.mission.Trajectory;
import org.lomoro.mission.VehicleState;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.sim.Quadrotor;

/** One executor and one simulated quadrotor in closed loop, with the test as coordinator. */
final class TestFlight {
  final Scenario scenario;
  final VehicleSpec spec;
  final Airspace airspace;
  final FlightModel model;
  final Quadrotor quadrotor;
  final List<Telemetry> reports = new ArrayList<>();
  final List<Sample> samples = new ArrayList<>();
  Executor executor;
  Vec2 windMps = Vec2.ZERO;
  boolean linked = true;
  boolean powered = true;
  Runnable beforeStep = () -> {};
  double mostClimbMps = Double.POSITIVE_INFINITY;
  double stepS = 0.1;
  double resumedS = -1;
  private long steps;
  private long sequence;

  /** The truth at one step, after the executor has acted. */
  record Sample(
      double timeS,
      Vec3 position,
      Vec3 velocityMps,
      VehicleState state,
      String target,
      double errorM) {}

  TestFlight(Scenario scenario) {
    this.scenario = scenario;
    spec = scenario.vehicles().get(0);
    airspace = new Airspace(scenario);
    model = new FlightModel(spec, airspace);
    quadrotor = new Quadrotor(spec, scenario.landscape());
    executor = new Executor(scenario, airspace, spec.id(), new Switched());
  }

  /** The quadrotor, which says nothing while it has no power. */
  private final class Switched implements Vehicle {
    @Override
    public VehicleStatus status(double nowS) {
      return powered ? quadrotor.status(nowS) : VehicleStatus.unheard(Vec3.ZERO, "");
    }

    @Override
    public void launch(double nowS) {
      quadrotor.launch(nowS);
    }

    @Override
    public void fly(Setpoint setpoint, double nowS) {
      Vec3 velocityMps = setpoint.velocityMps();
      double pullMps = setpoint.position().z() - quadrotor.position().z();
      Vec3 weakMps = velocityMps.xy().atHeight(Math.min(velocityMps.z(), mostClimbMps - pullMps));
      quadrotor.fly(new Setpoint(setpoint.position(), weakMps, setpoint.yawRad()), nowS);
    }

    @Override
    public void land(double nowS) {
      quadrotor.land(nowS);
    }

    @Override
    public void resume(double nowS) {
      quadrotor.resume(nowS);
    }
  }

  double nowS() {
    return steps * stepS;
  }

  Vec2 place() {
    return quadrotor.position().xy();
  }

  Telemetry report() {
    return reports.get(reports.size() - 1);
  }

  Pad pad(String id) {
    return scenario.sites().stream()
        .flatMap(site -> site.pads().stream())
        .filter(pad -> pad.id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  Plan plan(int layer, Action... actions) {
    return new Plan(
        spec.id(), new PlanId(1, ++sequence), nowS(), layer, resumedS, List.of(actions));
  }

  Plan send(int layer, Action... actions) {
    Plan plan = plan(layer, actions);
    executor.onPlan(plan, nowS());
    return plan;
  }

  static Action.Travel travel(double startS, double endS, Vec2 to) {
    return new Action.Travel(startS, endS, to, "");
  }

  Action.Travel land(double startS, String pad) {
    return new Action.Travel(startS, startS + 300, pad(pad).position(), pad);
  }

  /** A look from overhead at a target that is at {@code from} at {@code startS}. */
  static Action.Monitor monitor(
      double startS, double endS, String target, Vec2 from, Vec2 velocityMps) {
    Trajectory track =
        new Trajectory(
            new double[] {startS, endS + 60},
            List.of(from, from.plus(velocityMps.times(endS + 60 - startS))));
    return new Action.Monitor(
        startS, endS, target, Purpose.REVISIT, track, track.between(startS, endS));
  }

  /** Sends it to wait at a place, with a landing at home much later. */
  void sendTo(int layer, Vec2 place) {
    send(layer, travel(nowS(), nowS() + 500, place), land(nowS() + 500, spec.home().id()));
  }

  void hoverAt(int layer, Vec2 place) {
    sendTo(layer, place);
    step();
    runUntil(VehicleState.WAIT);
    run(3);
  }

  void restart(boolean withMemory) {
    restart(Optional.of(executor.memory()).filter(kept -> withMemory));
  }

  void restart(Optional<ExecutorMemory> memory) {
    executor = new Executor(scenario, airspace, spec.id(), new Switched(), memory);
  }

  void step() {
    beforeStep.run();
    if (linked) {
      executor.onHeartbeat(new Heartbeat(1, nowS()), nowS());
    }
    executor.step(nowS()).ifPresent(reports::add);
    double errorM = executor.reference().map(at -> at.xy().distanceTo(place())).orElse(0.0);
    samples.add(
        new Sample(
            nowS(),
            quadrotor.position(),
            quadrotor.velocityMps(),
            executor.state(),
            executor.target(),
            errorM));
    Site station = scenario.stations().get(0);
    boolean onStation = place().distanceTo(station.position()) <= station.radiusM();
    quadrotor.setChargerPerS(onStation && !station.swaps() ? station.chargePerS() : 0);
    quadrotor.setWaiting(executor.state() == VehicleState.WAIT);
    quadrotor.advance(stepS, windMps);
    steps++;
  }

  void run(double forS) {
    for (long i = Math.round(forS / stepS); i > 0; i--) {
      step();
    }
  }

  /** Returns the time of the step after which the condition first held. */
  double runUntil(BooleanSupplier condition) {
    double limitS = nowS() + 2000;
    do {
      step();
      assertThat(nowS())
          .as("the time spent waiting, with %s", reports.isEmpty() ? "no report" : report())
          .isLessThan(limitS);
    } while (!condition.getAsBoolean());
    return nowS() - stepS;
  }

  double runUntil(VehicleState state) {
    return runUntil(() -> executor.state() == state);
  }

  double runUntilLanded() {
    runUntil(() -> executor.state().airborne());
    return runUntil(() -> !executor.state().airborne());
  }

  /** The states passed through, in order. */
  List<VehicleState> states() {
    List<VehicleState> states = new ArrayList<>();
    for (Sample sample : samples) {
      if (states.isEmpty() || states.get(states.size() - 1) != sample.state()) {
        states.add(sample.state());
      }
    }
    return states;
  }

  List<Sample> since(double fromS) {
    return samples.stream().filter(sample -> sample.timeS() >= fromS - 1e-9).toList();
  }
}
