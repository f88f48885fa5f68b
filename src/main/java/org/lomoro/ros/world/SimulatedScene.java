package org.lomoro.ros.world;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lomoro.executor.VehicleStatus;
import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.mission.Command;
import org.lomoro.mission.Detection;
import org.lomoro.mission.Measurement;
import org.lomoro.mission.StationReport;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.Frame;
import org.lomoro.ros.convert.EnumCodes;
import org.lomoro.ros.msg.GeometryMsgs.Point;
import org.lomoro.ros.msg.GeometryMsgs.Vector3;
import org.lomoro.ros.msg.Lomoro;
import org.lomoro.ros.msg.StdMsgs;
import org.lomoro.scenario.Fault;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.sim.Population;
import org.lomoro.sim.Radio;
import org.lomoro.sim.World;

/**
 * All that is true in a simulated fleet: the {@link World}, the vehicles in it, and their faults.
 */
final class SimulatedScene {
  private final Scenario scenario;
  private final World world;
  private final Airframes airframes;
  private final Lockstep lockstep;
  private final Outages outages = new Outages();
  private final StationVisits visits;
  private final Radio<Detection> radio;
  private double nowS;

  SimulatedScene(Scenario scenario, Airframes airframes, Lockstep lockstep) {
    this.scenario = scenario;
    this.airframes = airframes;
    this.lockstep = lockstep;
    world = new World(scenario);
    visits = new StationVisits(scenario, airframes, outages);
    radio = world.radio("detections");
  }

  double nowS() {
    return nowS;
  }

  /** Moves everything on to a time. The first is 0. */
  World.Changes advanceTo(double timeS) {
    if (timeS > nowS) {
      visits.serve(world.turnarounds(), this::claimedState);
      airframes.advance(timeS, timeS - nowS, world, this::claimedState);
    }
    nowS = timeS;
    World.Changes changes = world.advanceTo(timeS);
    visits.serve(world.turnarounds(), this::claimedState);
    world.placeTargets(id -> airframes.targetPosition(id, timeS));
    changes.begun().forEach(this::carryOut);
    return changes;
  }

  /** The detections that reach the ground now, over the scenario's radio. */
  List<Detection> detections() {
    world.sense(vehicles()).forEach(seen -> radio.send(seen.vehicle(), seen, nowS));
    List<Detection> arrived = new ArrayList<>();
    radio.deliver(nowS, (vehicle, seen) -> arrived.add(seen));
    return arrived;
  }

  /** What tags and fixed cameras report now. */
  List<Measurement> measurements() {
    return world.senseFromGround();
  }

  Population population() {
    return world.population();
  }

  List<StationReport> stationReports() {
    return world.stationReports();
  }

  double memoryUsed(String vehicle) {
    return world.memoryUsed(vehicle);
  }

  Frame frame() {
    return world.frame(vehicles());
  }

  void follow(Command accepted) {
    world.follow(accepted);
    airframes.source().ifPresent(source -> source.follow(accepted, nowS));
  }

  void inject(Fault fault) {
    world.inject(fault);
    airframes.source().ifPresent(source -> source.inject(fault, nowS));
  }

  Lomoro.SimStep step(StdMsgs.Header header, boolean running) {
    return new Lomoro.SimStep(
        header,
        running,
        outages.isDown(Lockstep.COORDINATOR, nowS),
        outages.restarts(Lockstep.COORDINATOR),
        scenario.vehicles().stream().map(spec -> describe(spec.id())).toList());
  }

  private Lomoro.SimVehicle describe(String id) {
    VehicleStatus truth = airframes.truth(id);
    return new Lomoro.SimVehicle(
        id,
        EnumCodes.of(truth.phase()),
        truth.reason(),
        Point.of(truth.position()),
        Vector3.of(truth.velocityMps()),
        truth.battery(),
        truth.charging(),
        world.suffers(Fault.Kind.LINK_LOSS, id),
        outages.isDown(id, nowS),
        outages.restarts(id));
  }

  private void carryOut(Fault fault) {
    if (fault.kind() == Fault.Kind.RESTART_COORDINATOR) {
      outages.begin(Lockstep.COORDINATOR, fault, nowS);
    }
    for (VehicleSpec spec : scenario.vehicles()) {
      if (fault.subject().isEmpty() || fault.subject().equals(spec.id())) {
        if (fault.kind() == Fault.Kind.CRASH) {
          airframes.crash(spec.id());
        } else if (fault.kind() == Fault.Kind.RESTART_EXECUTOR) {
          outages.begin(spec.id(), fault, nowS);
        }
      }
    }
  }

  private List<Frame.VehicleTruth> vehicles() {
    return scenario.vehicles().stream().map(spec -> truthOf(spec.id())).toList();
  }

  /** What a vehicle is doing is its executor's word while that runs. All else is the world's. */
  private Frame.VehicleTruth truthOf(String id) {
    VehicleStatus truth = airframes.truth(id);
    Optional<Lomoro.SimAnswer> claim = claim(id).filter(answer -> truth.phase() != Phase.FAILED);
    VehicleState state =
        visits.trueState(id, claim.map(SimulatedScene::stateIn).orElseGet(() -> unattended(truth)));
    return new Frame.VehicleTruth(
        id,
        truth.position(),
        truth.battery(),
        state,
        state == VehicleState.MONITOR ? claim.orElseThrow().target() : "");
  }

  private Optional<Lomoro.SimAnswer> claim(String id) {
    return outages.isDown(id, nowS) ? Optional.empty() : lockstep.latest(id, nowS);
  }

  private Optional<VehicleState> claimedState(String id) {
    return claim(id).map(SimulatedScene::stateIn);
  }

  private static VehicleState stateIn(Lomoro.SimAnswer answer) {
    return EnumCodes.read(VehicleState.class, answer.state());
  }

  private static VehicleState unattended(VehicleStatus truth) {
    return switch (truth.phase()) {
      case FAILED -> VehicleState.FAILED;
      case ARMING -> VehicleState.TAKEOFF;
      case LANDING -> VehicleState.LAND;
      case FLYING, TAKEN_OVER -> VehicleState.WAIT;
      case GROUNDED, UNREADY, DISCONNECTED ->
          truth.charging() ? VehicleState.CHARGE : VehicleState.IDLE;
    };
  }
}
