package org.lomoro.sim;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lomoro.coordinator.Coordinator;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.Command;
import org.lomoro.mission.Detection;
import org.lomoro.mission.FleetStatus;
import org.lomoro.mission.Heartbeat;
import org.lomoro.mission.Plan;
import org.lomoro.mission.StationReport;
import org.lomoro.mission.Telemetry;
import org.lomoro.record.Frame;
import org.lomoro.record.RunObserver;
import org.lomoro.scenario.Fault;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;

/**
 * Our own rules: the coordinator, the executors and the world. The coordinator hears only what
 * comes over the radio, and never sees the truth.
 */
final class FullEngine implements Engine {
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
  private Consumer<Detection> tap = seen -> {};
  private double nowS;

  FullEngine(Scenario stated, RunObserver observer) {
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
  }

  @Override
  public void step(double timeS, double passedS, boolean framed) {
    if (passedS > 0) {
      Vec2 windMps = world.windMps();
      fleet.values().forEach(aircraft -> aircraft.advance(passedS, windMps));
    }
    nowS = timeS;
    World.Changes changes = world.advanceTo(nowS);
    changes.events().forEach(observer::event);
    changes.begun().forEach(this::strike);
    changes.commands().forEach(ground::insist);
    world.stationReports().forEach(this::broadcast);
    List<Frame.VehicleTruth> vehicles = stepFleet();
    world.sense(vehicles).forEach(seen -> detections.send(seen.vehicle(), seen, nowS));
    stepGround();
    if (framed) {
      observer.frame(world.frame(vehicles));
      observer.tracks(nowS, () -> ground.tracks(nowS));
      observer.patrol(nowS, () -> status().patrols());
    }
  }

  @Override
  public Command.Reply command(Command command) {
    Command.Reply reply = ground.command(command, nowS);
    if (reply.accepted()) {
      world.follow(command);
    }
    return reply;
  }

  @Override
  public void inject(Fault fault) {
    world.inject(fault);
  }

  @Override
  public FleetStatus status() {
    return ground.status(nowS);
  }

  @Override
  public void onDetection(Consumer<Detection> listener) {
    tap = listener;
  }

  @Override
  public void close() {
    ground.close();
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
