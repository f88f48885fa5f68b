package org.lomoro.px4;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.lomoro.coordinator.Coordinator;
import org.lomoro.coordinator.CoordinatorOptions;
import org.lomoro.executor.Executor;
import org.lomoro.executor.Setpoint;
import org.lomoro.executor.Vehicle;
import org.lomoro.executor.VehicleStatus;
import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.Command;
import org.lomoro.mission.Event;
import org.lomoro.mission.Plan;
import org.lomoro.mission.Telemetry;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.Frame;
import org.lomoro.record.RunObserver;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.sim.Battery;
import org.lomoro.sim.PoseSource;
import org.lomoro.sim.World;

/** The coordinator and real executors in one thread, flying autopilots through mavsdk_server. */
final class LocalFleet implements AutoCloseable {
  private static final double STEP_S = 0.05;

  final List<Event> events = new ArrayList<>();
  final Map<String, Member> members = new LinkedHashMap<>();

  /** The squares of the distances from true positions to references, by what was being done. */
  final Map<VehicleState, DoubleSummaryStatistics> squaredErrors =
      new EnumMap<>(VehicleState.class);

  /** The same from true positions to the autopilots' estimates of them, while they are steered. */
  final DoubleSummaryStatistics squaredEstimateErrors = new DoubleSummaryStatistics();

  /** The greatest distances from true positions to references, along the ground and in height. */
  double mostHorizontalErrorM;

  double mostVerticalErrorM;

  private final PoseSource source;
  private final RunObserver observer;
  private final World world;
  private final Coordinator coordinator;
  private double startS = Double.NaN;
  private long steps;

  /** One vehicle, with the scenario's battery unless its autopilot's is chosen. */
  static final class Member implements Vehicle {
    final Executor executor;
    final Px4Vehicle px4;
    private final Battery battery;
    private final boolean modelled;
    private boolean charging;
    Telemetry report;
    int relaunches;
    private boolean charged;

    Member(Scenario scenario, Airspace airspace, VehicleSpec spec, Px4Options options) {
      px4 = Px4Vehicle.open(scenario, spec.id(), options);
      battery = new Battery(spec);
      modelled = options.battery() == Px4Options.BatterySource.MODEL;
      executor = new Executor(scenario, airspace, spec.id(), this);
    }

    @Override
    public VehicleStatus status(double nowS) {
      VehicleStatus own = px4.status(nowS);
      return modelled
          ? new VehicleStatus(
              own.phase(),
              own.position(),
              own.velocityMps(),
              battery.level(),
              charging,
              own.reason())
          : own;
    }

    @Override
    public void launch(double nowS) {
      relaunches += charged ? 1 : 0;
      charged = false;
      px4.launch(nowS);
    }

    @Override
    public void fly(Setpoint setpoint, double nowS) {
      px4.fly(setpoint, nowS);
    }

    @Override
    public void land(double nowS) {
      px4.land(nowS);
    }

    @Override
    public void resume(double nowS) {
      px4.resume(nowS);
    }

    private void spend(double chargerPerS, double speedMps) {
      boolean airborne = executor.state().airborne();
      if (airborne) {
        battery.drain(STEP_S, speedMps);
      } else if (charging) {
        battery.charge(STEP_S, chargerPerS);
        charged = true;
      }
      charging = !airborne && chargerPerS > 0 && !battery.isFull();
    }
  }

  LocalFleet(
      Scenario scenario,
      SimulatedLinks links,
      PoseSource source,
      Px4Options.BatterySource batteries,
      RunObserver observer) {
    this.source = source;
    this.observer = observer;
    world = new World(scenario);
    coordinator = new Coordinator(scenario, CoordinatorOptions.SIMULATION, Optional.empty(), 0);
    Airspace airspace = new Airspace(scenario);
    for (VehicleSpec spec : scenario.vehicles()) {
      Px4Options options =
          new Px4Options(links.autopilot(spec.id()), true, batteries, false, Optional.empty());
      members.put(spec.id(), new Member(scenario, airspace, spec, options));
    }
  }

  double nowS() {
    return steps * STEP_S;
  }

  double rmsErrorM(VehicleState state) {
    return Math.sqrt(squaredErrors.get(state).getAverage());
  }

  Command.Reply command(Command command) {
    return coordinator.onCommand(command, nowS());
  }

  /** The first vehicle whose last report fits. */
  Optional<String> find(Predicate<Telemetry> fits) {
    return members.values().stream()
        .map(m -> m.report)
        .filter(r -> r != null && fits.test(r))
        .map(Telemetry::vehicle)
        .findFirst();
  }

  /** Flies on until a condition holds, which it must within this much mission time. */
  void until(String what, double limitS, BooleanSupplier condition) {
    if (Double.isNaN(startS)) {
      Processes.await("every autopilot is ready", this::isReady);
      startS = source.timeS().orElseThrow();
    }
    for (double endS = nowS() + limitS; !condition.getAsBoolean(); steps++) {
      assertThat(nowS()).as("waiting until %s; events: %s", what, events).isLessThanOrEqualTo(endS);
      while (source.timeS().orElseThrow() < startS + nowS()) {
        assertThat(source.failure()).isEmpty();
        members.values().forEach(member -> member.px4.status(Math.max(0, nowS() - STEP_S)));
        LockSupport.parkNanos(1_000_000);
      }
      step(Math.rint(nowS() * 1e6) / 1e6);
    }
  }

  void pass(double durationS) {
    double endS = nowS() + durationS;
    until("the time is up", durationS + 1, () -> nowS() > endS + STEP_S / 2);
  }

  @Override
  public void close() {
    members.values().forEach(member -> member.px4.close());
  }

  private boolean isReady() {
    return source.timeS().isPresent()
        && members.values().stream().allMatch(m -> m.px4.status(0).phase() == Phase.GROUNDED);
  }

  private void step(double nowS) {
    world.advanceTo(nowS);
    List<Frame.VehicleTruth> truths = new ArrayList<>();
    members.forEach((id, member) -> truths.add(fly(id, member, nowS)));
    world.sense(truths).forEach(seen -> coordinator.onDetection(seen, nowS));
    Coordinator.Output output = coordinator.step(nowS);
    output.events().forEach(observer::event);
    output.events().stream()
        .filter(event -> event.kind() != Event.Kind.REPLAN)
        .forEach(events::add);
    output
        .heartbeat()
        .ifPresent(beat -> members.values().forEach(m -> m.executor.onHeartbeat(beat, nowS)));
    for (Plan plan : output.plans()) {
      observer.plan(plan);
      members.get(plan.vehicle()).executor.onPlan(plan, nowS);
    }
    if (steps % 2 == 0) {
      observer.frame(world.frame(truths));
    }
  }

  private Frame.VehicleTruth fly(String id, Member member, double nowS) {
    Vec3 at = source.position(id, startS + nowS).orElseThrow();
    Vec3 before = source.position(id, startS + nowS - STEP_S).orElseThrow();
    member.spend(world.chargerPerS(at.xy()), at.xy().distanceTo(before.xy()) / STEP_S);
    Executor executor = member.executor;
    executor
        .step(nowS)
        .ifPresent(
            report -> {
              member.report = report;
              coordinator.onTelemetry(report, nowS);
            });
    executor
        .reference()
        .ifPresent(
            reference ->
                squaredErrors
                    .computeIfAbsent(executor.state(), state -> new DoubleSummaryStatistics())
                    .accept(Math.pow(reference.distanceTo(at), 2)));
    if (executor.reference().isPresent()) {
      Vec3 reference = executor.reference().orElseThrow();
      mostHorizontalErrorM = Math.max(mostHorizontalErrorM, reference.xy().distanceTo(at.xy()));
      mostVerticalErrorM = Math.max(mostVerticalErrorM, Math.abs(reference.z() - at.z()));
      squaredEstimateErrors.accept(Math.pow(member.px4.status(nowS).position().distanceTo(at), 2));
    }
    return new Frame.VehicleTruth(
        id, at, member.battery.level(), executor.state(), executor.target());
  }
}
