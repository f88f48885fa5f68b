package org.lomoro.coordinator;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.lomoro.coordinator.dispatch.PlanPublisher;
import org.lomoro.coordinator.events.Journal;
import org.lomoro.coordinator.events.Triggers;
import org.lomoro.coordinator.fleet.Fleet;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.coordinator.targets.TargetRegistry;
import org.lomoro.input.Internal;
import org.lomoro.input.Words;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.Command;
import org.lomoro.mission.Detection;
import org.lomoro.mission.Event;
import org.lomoro.mission.FleetStatus;
import org.lomoro.mission.Heartbeat;
import org.lomoro.mission.Measurement;
import org.lomoro.mission.Plan;
import org.lomoro.mission.StationReport;
import org.lomoro.mission.Telemetry;
import org.lomoro.mission.TrackReport;
import org.lomoro.planner.Margins;
import org.lomoro.planner.Planner;
import org.lomoro.planner.Planners;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.WatchRule;

/**
 * Keeps every target under watch (III-C). Time and messages go in; plans and events come out. It
 * owns no thread or socket, reads wall time only to time and bound a replan, and is not
 * thread-safe.
 */
public final class Coordinator {
  private static final double REVIEW_EVERY_S = 0.5;
  private static final double HEARTBEAT_EVERY_S = 0.5;
  private static final double SAVE_EVERY_S = 2;
  private static final double EPSILON_S = 1e-6;

  /** The saved state shows what silent vehicles hold, so a restart waits for only one report. */
  private static final double RESTART_ROLL_CALL_S = 1.2;

  private final Journal journal = new Journal();
  private final Triggers triggers = new Triggers();
  private final InputGuard guard;
  private final Fleet fleet;
  private final TargetRegistry targets;
  private final Intake intake;
  private final PlanPublisher publisher;
  private final Pipeline pipeline;
  private final Checkpoints checkpoints;
  private final Commands commands;
  private final StatusBoard board;
  private final StationBoard stationBoard;

  /** Until then it plans only once all have reported, since a silent one may be in the air. */
  private final double rollCallEndS;

  /** When the mission started; negative until it has. */
  private double startedS;

  private double reviewedS = Double.NEGATIVE_INFINITY;
  private double heartbeatS = Double.NEGATIVE_INFINITY;
  private double savedS = Double.NEGATIVE_INFINITY;

  /**
   * What one step gives.
   *
   * @param state save it before sending the plans, so that a restart knows all that they lend
   */
  public record Output(
      List<Plan> plans,
      Optional<Heartbeat> heartbeat,
      List<Event> events,
      Optional<CoordinatorState> state) {}

  /** Starts a mission, or goes on with a saved one. */
  public Coordinator(
      Scenario scenario,
      CoordinatorOptions options,
      Optional<CoordinatorState> saved,
      double nowS) {
    scenario.model().requireFlyable();
    Airspace airspace = new Airspace(scenario);
    Margins margins = Margins.of(scenario);
    guard = new InputGuard(scenario);
    fleet = new Fleet(scenario, airspace, journal, triggers);
    Planner planner = Planners.of(scenario, airspace);
    // A target that is followed is tracked through every junction, whatever its rule.
    Scenario tracked = planner.follows() ? scenario.withWatch(WatchRule.CROSSINGS) : scenario;
    targets = new TargetRegistry(tracked, margins, journal, triggers);
    intake = new Intake(guard, fleet, targets, this::countLook);
    long nextEpoch = saved.map(state -> state.epoch() + 1).orElse(1L);
    publisher = new PlanPublisher(fleet, Math.max(Math.max(1, options.leastEpoch()), nextEpoch));
    pipeline =
        Pipeline.of(tracked, airspace, planner, options.wallBudgetS(), targets, publisher, journal);
    commands = new Commands(scenario, fleet, targets, journal);
    Situations situations =
        new Situations(targets, margins, scenario.link(), fleet.swaps().confirmS());
    board = new StatusBoard(fleet, targets, pipeline.patrol(), situations, planner.follows());
    stationBoard = new StationBoard(fleet, new SwapCommands(fleet));
    checkpoints = new Checkpoints(scenario, fleet, targets);
    rollCallEndS =
        nowS
            + (saved.isPresent()
                ? Math.min(RESTART_ROLL_CALL_S, scenario.link().timeoutS())
                : scenario.link().timeoutS());
    startedS = options.awaitStart() ? -1 : 0;
    saved.ifPresent(state -> restore(state, nowS));
  }

  private void restore(CoordinatorState state, double nowS) {
    checkpoints.restore(state, nowS);
    startedS = Math.max(startedS, state.startedS());
    double ageS = nowS - state.timeS();
    String news = Words.format("The coordinator restarted from its state of %.1f s ago", ageS);
    journal.add(nowS, Event.Kind.RESTARTED, "", news);
    triggers.replan("the coordinator restarted");
  }

  /** Takes an executor's report. A bad one is dropped and counted. */
  public void onTelemetry(Telemetry report, double nowS) {
    Optional<FleetVehicle> known = fleet.vehicle(report.vehicle());
    Optional<String> fault =
        known.isEmpty()
            ? Optional.of("telemetry from an unknown vehicle")
            : guard.fault(report, known.get().spec(), nowS);
    if (fault.isPresent()) {
      guard.drop(fault.get());
      return;
    }
    FleetVehicle vehicle = fleet.hear(report, nowS);
    publisher.outrank(vehicle);
    if (vehicle.isMemoryFull() && vehicle.report().state().cruising()) {
      // It records nothing, so its look does not count, and its silence clears no road.
      return;
    }
    countLook(vehicle.report());
    targets.patrolled().hear(vehicle.report(), vehicle.spec(), nowS);
    if (report.state().cruising()) {
      targets
          .tracks()
          .observe(vehicle.id(), report.timeS(), report.position(), vehicle.spec().sensor());
    }
  }

  /** Takes a detection. A new id becomes a target; a bad one is dropped and counted. */
  public void onDetection(Detection detection, double nowS) {
    intake.take(detection, startedS, nowS);
  }

  /**
   * Takes a measurement from a vehicle, a fixed sensor or a tag. A bad one is dropped and counted.
   */
  @Internal
  public void onMeasurement(Measurement measurement, double nowS) {
    intake.take(measurement, startedS, nowS);
  }

  /** Asks to be told of each vehicle's measurement, once it has been put down to a target. */
  @Internal
  public void onAttributed(Consumer<Detection> listener) {
    targets.onAttributed(listener);
  }

  /** Where it believes each target to be. Asking changes nothing. */
  @Internal
  public List<TrackReport> tracks(double nowS) {
    return targets.reports(nowS);
  }

  private void countLook(Telemetry report) {
    targets.countLook(report).ifPresent(target -> pipeline.tasks().hear(target, report.look()));
  }

  /** Takes the position of a moving station. A bad one is dropped and counted. */
  @Internal
  public void onStationReport(StationReport report, double nowS) {
    if (!fleet.stations().moving().containsKey(report.station())) {
      guard.drop("position of a station that does not move");
    } else if (!report.position().isFinite() || !Double.isFinite(report.timeS())) {
      guard.drop("station's position that is not a number");
    } else if (report.timeS() > nowS + InputGuard.CLOCK_TOLERANCE_S) {
      guard.drop("station's position from the future");
    } else {
      fleet.stations().hear(report, nowS);
    }
  }

  /** Counts a message that could not even be decoded. */
  public void onMalformed(String cause) {
    guard.drop(cause);
  }

  /** Carries out a command, or says why not. */
  public Command.Reply onCommand(Command command, double nowS) {
    boolean repeated =
        command instanceof Command.Release again
            && fleet.swaps().releases().containsKey(again.vehicle());
    Command.Reply reply =
        command instanceof Command.Start ? start(nowS) : commands.apply(command, nowS);
    if (reply.accepted() && !repeated) {
      if (command instanceof Command.Release release) {
        journal.add(nowS, Event.Kind.RELEASE, release.vehicle(), reply.message());
      } else {
        journal.add(nowS, Event.Kind.COMMAND, "", reply.message());
      }
      triggers.replan("a command");
      savedS = Double.NEGATIVE_INFINITY;
    }
    return reply;
  }

  private Command.Reply start(double nowS) {
    boolean already = startedS >= 0;
    startedS = already ? startedS : Math.max(0, nowS);
    return new Command.Reply(
        true, already ? "The mission had already started." : "The mission has started.");
  }

  /** Does all that is due by now. Call it at least ten times a second. */
  public Output step(double nowS) {
    fleet.review(nowS);
    if (startedS >= 0) {
      targets.followTimetable(nowS, startedS);
    }
    targets.advance(nowS);
    guard.report(nowS, journal);
    boolean mustSave = nowS >= savedS + SAVE_EVERY_S - EPSILON_S;
    boolean rollCalled =
        nowS >= rollCallEndS
            || fleet.vehicles().stream().allMatch(vehicle -> vehicle.contact().heard());
    if (rollCalled && (triggers.takeStale() || nowS >= reviewedS + REVIEW_EVERY_S - EPSILON_S)) {
      reviewedS = nowS;
      boolean started = startedS >= 0;
      mustSave |=
          pipeline.run(
              fleet.snapshot(started, nowS),
              started ? targets.all() : List.of(),
              triggers.takeReason());
    }
    Optional<Heartbeat> heartbeat = Optional.empty();
    if (nowS >= heartbeatS + HEARTBEAT_EVERY_S - EPSILON_S) {
      heartbeatS = nowS;
      heartbeat = Optional.of(new Heartbeat(publisher.epoch(), nowS, fleet.swaps().releases()));
    }
    savedS = mustSave ? nowS : savedS;
    return new Output(
        publisher.drain(nowS),
        heartbeat,
        journal.drain(),
        mustSave
            ? Optional.of(checkpoints.save(publisher.epoch(), startedS, nowS))
            : Optional.empty());
  }

  /** Ends a plug-in planner's process. If it goes on after this, a built-in planner plans. */
  public void close() {
    pipeline.replanner().close();
  }

  /** What it believes now. The result is immutable. */
  public FleetStatus status(double nowS) {
    return new FleetStatus(
        nowS,
        publisher.epoch(),
        startedS >= 0,
        board.vehicles(startedS >= 0, nowS),
        board.targets(nowS),
        board.pads(nowS),
        fleet.sites().closed(),
        journal.alerts(),
        guard.dropped(),
        pipeline.replanner().replans() + pipeline.patrol().replans(),
        stationBoard.swaps(nowS),
        stationBoard.stations(nowS));
  }
}
