package org.lomoro.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;
import org.lomoro.mission.Command;
import org.lomoro.mission.Detection;
import org.lomoro.mission.Event;
import org.lomoro.mission.Measurement;
import org.lomoro.mission.StationReport;
import org.lomoro.mission.Telemetry;
import org.lomoro.record.Frame;
import org.lomoro.scenario.Fault;
import org.lomoro.scenario.Replenishment;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.SensorModel;

/**
 * All that is true apart from the vehicles' own motion: targets, sensors, stations, memory, wind
 * and faults. The vehicles' positions may come from any source. It owns no clock, and is for one
 * thread.
 *
 * <p>At each step, call {@link #advanceTo}, then {@link #sense}, and {@link #frame} if one is due.
 */
public final class World {
  /**
   * What one step brought.
   *
   * @param begun the faults that began; restarts are for the caller to carry out
   * @param commands what the operator tells the coordinator because of faults, and the crews'
   *     releases
   * @param events for the run record
   */
  public record Changes(List<Fault> begun, List<Command> commands, List<Event> events) {}

  private final Scenario scenario;
  private final Population population;
  private final FaultSchedule faults = new FaultSchedule();
  private final Operator operator;
  private final Sensors sensors;
  private final BadInput nonsense;
  private final GroundSensors groundSensors;
  private final TrueSites sites;
  private final Turnarounds turnarounds;
  private final Recorders recorders;
  private double nowS;

  public World(Scenario scenario) {
    this.scenario = scenario;
    population = new Population(scenario);
    scenario.faults().forEach(faults::add);
    sites = new TrueSites(scenario, faults);
    turnarounds = new Turnarounds(scenario, sites, faults);
    recorders = new Recorders(scenario, turnarounds);
    operator = new Operator(scenario, faults);
    sensors = new Sensors(scenario);
    groundSensors = new GroundSensors(scenario);
    nonsense = new BadInput(scenario.seed());
  }

  /** Moves on to a time, by a step of any size. Start with 0. */
  public Changes advanceTo(double timeS) {
    if (!(timeS >= nowS) || Double.isInfinite(timeS)) {
      throw new IllegalArgumentException(
          "the world cannot go from " + nowS + " s to " + timeS + " s");
    }
    List<Fault> begun = faults.advanceTo(timeS);
    List<Event> events = new ArrayList<>();
    for (Fault fault : begun) {
      events.add(FaultSchedule.announce(fault, timeS));
      if (fault.kind() == Fault.Kind.TARGET_STOP) {
        population.stop(fault);
      }
    }
    recorders.advance(timeS - nowS);
    nowS = timeS;
    sites.advanceTo(nowS);
    population.advanceTo(nowS);
    List<Command> commands = new ArrayList<>(operator.commands());
    commands.addAll(turnarounds.advanceTo(nowS));
    return new Changes(begun, commands, events);
  }

  /**
   * Takes this step's positions of the targets from a simulator that drives them along their paths.
   * A target that it lacks stays on its path.
   */
  public void placeTargets(Function<String, Optional<Vec2>> actual) {
    population
        .present()
        .forEach(target -> actual.apply(target.spec().id()).ifPresent(target::placeAt));
  }

  /** Adds a fault to the scenario's own. If its time has come, it begins at the next step. */
  public void inject(Fault fault) {
    faults.add(fault);
  }

  /**
   * Follows a command that the coordinator has accepted: an added target appears on the nearest
   * road, unless it is there already or is outside, and a removed one vanishes. Other commands
   * change nothing.
   */
  public void follow(Command command) {
    population.follow(command);
  }

  /** The detections that are ready now. Vehicles in the air sample at the scenario's rate. */
  public List<Detection> sense(List<Frame.VehicleTruth> vehicles) {
    recorders.observe(vehicles, this::seesPatrolled);
    List<Detection> detections =
        sensors.sense(
            nowS,
            vehicles,
            id -> faults.affects(Fault.Kind.BLIND, id) || recorders.isFull(id),
            population.present());
    if (faults.affects(Fault.Kind.BAD_INPUT, "")) {
      detections.addAll(nonsense.detections(nowS, vehicles, population.present()));
    }
    return detections;
  }

  /** What tags and fixed cameras have ready now. It reaches the ground by no vehicle's radio. */
  @Internal
  public List<Measurement> senseFromGround() {
    return groundSensors.sense(nowS, population.present());
  }

  @Internal
  public Population population() {
    return population;
  }

  /** During a {@code bad_input} fault, a spoilt report to send along with the real one. */
  public Optional<Telemetry> spoilt(Telemetry real) {
    return faults.affects(Fault.Kind.BAD_INPUT, real.vehicle())
        ? Optional.of(nonsense.spoil(real))
        : Optional.empty();
  }

  /** The true state now. Each crossing shows in one frame only. */
  public Frame frame(List<Frame.VehicleTruth> vehicles) {
    return new Frame(nowS, recorders.gauged(vehicles), population.truths(), sites.truths());
  }

  /** The rate at which a vehicle that stands here charges; 0 unless at a working station. */
  public double chargerPerS(Vec2 position) {
    return replenishmentAt(position).meanPerS();
  }

  /** What a vehicle that stands here gets. */
  @Internal
  public Replenishment replenishmentAt(Vec2 position) {
    return sites.stationAt(position).map(sites::offer).orElse(Replenishment.NONE);
  }

  /**
   * What stations do with the vehicles on them. Its crews' releases are among a step's commands.
   */
  @Internal
  public Turnarounds turnarounds() {
    return turnarounds;
  }

  /** What the moving stations have reported at this step. */
  @Internal
  public List<StationReport> stationReports() {
    return sites.reports();
  }

  /** Where the moving stations truly are. */
  @Internal
  public List<Frame.StationTruth> stations() {
    return sites.truths();
  }

  /** How much of a vehicle's memory is in use. It follows the states given to {@link #sense}. */
  @Internal
  public double memoryUsed(String vehicle) {
    return recorders.used(vehicle);
  }

  /** The steady wind and any gusts. */
  public Vec2 windMps() {
    return scenario.windMps().plus(faults.gustMps());
  }

  /** How much faster than the model this vehicle's battery drains. */
  public double drainFactor(String vehicle) {
    return faults.factor(Fault.Kind.WEAK_BATTERY, vehicle);
  }

  /** Whether a fault of this kind is in force for a subject; empty for the coordinator. */
  public boolean suffers(Fault.Kind kind, String subject) {
    return faults.affects(kind, subject);
  }

  /** A channel with the scenario's losses and delays, which {@code link_loss} faults cut. */
  public <T> Radio<T> radio(String name) {
    return new Radio<>(scenario, name, vehicle -> !faults.affects(Fault.Kind.LINK_LOSS, vehicle));
  }

  private boolean seesPatrolled(SensorModel sensor, Vec3 pose) {
    return population.present().stream()
        .anyMatch(target -> target.spec().isPatrolled() && sensors.sees(sensor, pose, target));
  }
}
