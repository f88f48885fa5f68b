package org.lomoro.sim;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lomoro.coordinator.Coordinator;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.Command;
import org.lomoro.mission.Detection;
import org.lomoro.mission.FleetStatus;
import org.lomoro.mission.Heartbeat;
import org.lomoro.mission.Plan;
import org.lomoro.mission.StationReport;
import org.lomoro.mission.Telemetry;
import org.lomoro.record.Audit;
import org.lomoro.record.Frame;
import org.lomoro.record.RunObserver;
import org.lomoro.record.Summary;
import org.lomoro.scenario.Fault;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;

/**
 * The embedded simulator: the coordinator, the executors and the world in one thread, in virtual
 * time. The coordinator hears only what comes over the radio, and never sees the truth.
 */
public final class Simulation {
  /** Faults begin and end at a step. */
  @Internal public static final double LONGEST_STEP_S = 0.1;

  private final RunObserver observer;
  private final World world;
  private final GroundStation ground;
  private final Map<String, Aircraft> fleet = new LinkedHashMap<>();
  private final Radio<Plan> plans;
  private final Radio<Heartbeat> heartbeats;
  private final Radio<Telemetry> telemetry;
  private final Radio<Detection> detections;
  private final Radio<StationReport> stationsToFleet;
  private final Radio<StationReport> stationsToGround;
  private final long stepsPerFrame;
  private final double stepS;
  private final double lastStep;
  private Consumer<Detection> tap = seen -> {};
  private long nextStep;
  private double nowS;

  public Simulation(Scenario stated, RunObserver observer) {
    Scenario scenario = Rehearsal.of(stated);
    this.observer = observer;
    world = new World(scenario);
    ground = new GroundStation(scenario);
    Airspace airspace = new Airspace(scenario);
    for (VehicleSpec vehicle : scenario.vehicles()) {
      fleet.put(vehicle.id(), new Aircraft(scenario, airspace, vehicle));
    }
    plans = world.radio("plans");
    heartbeats = world.radio("heartbeats");
    telemetry = world.radio("telemetry");
    detections = world.radio("detections");
    stationsToFleet = world.radio("stations to the fleet");
    stationsToGround = world.radio("stations");
    stepsPerFrame = (long) Math.ceil(scenario.traceStepS() / LONGEST_STEP_S - 1e-9);
    stepS = scenario.traceStepS() / stepsPerFrame;
    lastStep = Math.floor(scenario.durationS() / scenario.traceStepS() + 1e-6) * stepsPerFrame;
  }

  /** Runs a scenario to its end without writing anything, and returns the audit's verdict. */
  public static Summary audit(Scenario scenario) {
    Audit audit = new Audit(scenario);
    new Simulation(scenario, audit).run();
    return audit.summary();
  }

  /** The time of the latest step. */
  public double timeS() {
    return nowS;
  }

  public boolean finished() {
    return nextStep > lastStep;
  }

  /** Steps to the end. */
  public void run() {
    while (!finished()) {
      step();
    }
  }

  /** Simulates the next moment, at most 0.1 s on. The first is time 0. */
  public void step() {
    if (nextStep > 0) {
      Vec2 windMps = world.windMps();
      fleet.values().forEach(aircraft -> aircraft.advance(stepS, windMps));
    }
    nowS = Math.rint(nextStep * stepS * 1e6) / 1e6;
    World.Changes changes = world.advanceTo(nowS);
    changes.events().forEach(observer::event);
    changes.begun().forEach(this::strike);
    changes.commands().forEach(ground::insist);
    world.stationReports().forEach(this::broadcast);
    List<Frame.VehicleTruth> vehicles = stepFleet();
    world.sense(vehicles).forEach(seen -> detections.send(seen.vehicle(), seen, nowS));
    stepGround();
    if (nextStep++ % stepsPerFrame == 0) {
      observer.frame(world.frame(vehicles));
      observer.tracks(nowS, () -> ground.tracks(nowS));
      observer.patrol(nowS, () -> status().patrols());
    }
    if (finished()) {
      close();
    }
  }

  /** Ends a plug-in planner's process. Only a run that is left unfinished needs this. */
  public void close() {
    ground.close();
  }

  /** Gives the coordinator a command. A target that it adds or removes also comes or goes. */
  public Command.Reply command(Command command) {
    Command.Reply reply = ground.command(command, nowS);
    if (reply.accepted()) {
      world.follow(command);
    }
    return reply;
  }

  /** Adds a fault. If its time has come, it begins at the next step. */
  public void inject(Fault fault) {
    world.inject(fault);
  }

  /** What the coordinator believes. */
  public FleetStatus status() {
    return ground.status(nowS);
  }

  /** Tells a listener of each detection that reaches the ground. */
  @Internal
  public void onDetection(Consumer<Detection> listener) {
    tap = listener;
  }

  private void strike(Fault fault) {
    Stream<Aircraft> struck =
        fleet.values().stream().filter(aircraft -> FaultSchedule.covers(fault, aircraft.id()));
    switch (fault.kind()) {
      case CRASH -> struck.forEach(Aircraft::crash);
      case RESTART_EXECUTOR -> struck.forEach(Aircraft::stopExecutor);
      case RESTART_COORDINATOR -> ground.stop(nowS);
      default -> {}
    }
  }

  private List<Frame.VehicleTruth> stepFleet() {
    heartbeats.deliver(nowS, (id, heartbeat) -> fleet.get(id).onHeartbeat(heartbeat, nowS));
    stationsToFleet.deliver(nowS, (id, report) -> fleet.get(id).onStation(report, nowS));
    plans.deliver(nowS, (id, plan) -> fleet.get(id).onPlan(plan, nowS));
    List<Frame.VehicleTruth> vehicles = new ArrayList<>(fleet.size());
    for (Aircraft aircraft : fleet.values()) {
      aircraft.connect(world);
      aircraft.control(world, nowS, observer).ifPresent(this::report);
      aircraft.connect(world);
      vehicles.add(aircraft.truth());
    }
    return vehicles;
  }

  private void broadcast(StationReport report) {
    stationsToGround.send(report.station(), report, nowS);
    fleet.keySet().forEach(id -> stationsToFleet.send(id, report, nowS));
  }

  private void report(Telemetry real) {
    telemetry.send(real.vehicle(), real, nowS);
    world.spoilt(real).ifPresent(spoilt -> telemetry.send(real.vehicle(), spoilt, nowS));
  }

  private void hear(Detection seen) {
    tap.accept(seen);
    ground.onDetection(seen, nowS);
  }

  private void stepGround() {
    if (!world.suffers(Fault.Kind.RESTART_COORDINATOR, "")) {
      ground.start(nowS);
    }
    telemetry.deliver(nowS, (id, report) -> ground.onTelemetry(report, nowS));
    stationsToGround.deliver(nowS, (id, report) -> ground.onStationReport(report, nowS));
    detections.deliver(nowS, (id, seen) -> hear(seen));
    world.senseFromGround().forEach(measured -> ground.onMeasurement(measured, nowS));
    Coordinator.Output output = ground.step(nowS);
    output.events().forEach(observer::event);
    output
        .heartbeat()
        .ifPresent(heartbeat -> fleet.keySet().forEach(id -> heartbeats.send(id, heartbeat, nowS)));
    for (Plan plan : output.plans()) {
      observer.plan(plan);
      plans.send(plan.vehicle(), plan, nowS);
    }
  }
}
