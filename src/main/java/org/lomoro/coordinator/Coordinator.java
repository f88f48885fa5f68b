package org.lomoro.coordinator;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lomoro.input.InputException;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.Command;
import org.lomoro.mission.Detection;
import org.lomoro.mission.Event;
import org.lomoro.mission.FleetStatus;
import org.lomoro.mission.Heartbeat;
import org.lomoro.mission.Plan;
import org.lomoro.mission.Telemetry;
import org.lomoro.mission.VehicleState;
import org.lomoro.scenario.Scenario;

/**
 * Keeps every target under watch (III-C). Time and messages go in; plans and events come out. It
 * owns no clock, thread or socket, and it is not thread-safe.
 */
public final class Coordinator {
  private static final double REVIEW_EVERY_S = 0.5;
  private static final double HEARTBEAT_EVERY_S = 0.5;
  private static final double SAVE_EVERY_S = 2;
  private static final double EPSILON_S = 1e-6;

  private final Scenario scenario;
  private final Journal journal = new Journal();
  private final Triggers triggers = new Triggers();
  private final Holds holds = new Holds();
  private final InputGuard guard;
  private final Fleet fleet;
  private final Roster roster;
  private final Publisher publisher;
  private final Review review;
  private final Commands commands;
  private final StatusBoard board;

  /**
   * Until then it plans only once every vehicle has reported, since a silent one may be in the air.
   */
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
    this.scenario = scenario;
    Airspace airspace = new Airspace(scenario);
    Margins margins = Margins.of(scenario);
    guard = new InputGuard(scenario);
    fleet = new Fleet(scenario, airspace, journal, triggers);
    roster = new Roster(scenario, margins, journal, triggers);
    publisher =
        new Publisher(
            Math.max(
                Math.max(1, options.leastEpoch()),
                saved.map(state -> state.epoch() + 1).orElse(1L)),
            margins);
    commands = new Commands(scenario, fleet, holds, roster, journal);
    board =
        new StatusBoard(
            fleet,
            roster,
            new Sites(scenario),
            airspace,
            new Situations(holds, roster, margins, scenario.link()));
    review = new Review(scenario, airspace, options, fleet, roster, publisher, journal);
    rollCallEndS =
        nowS
            + (saved.isPresent()
                ? Math.min(1.2, scenario.link().timeoutS())
                : scenario.link().timeoutS());
    startedS = options.awaitStart() ? -1 : 0;
    saved.ifPresent(state -> restore(state, nowS));
  }

  private void restore(CoordinatorState state, double nowS) {
    if (!state.scenario().equals(scenario.name())) {
      throw new InputException(
          "The saved state is of the scenario '"
              + state.scenario()
              + "', not '"
              + scenario.name()
              + "'. Use that scenario, or another state file.");
    }
    startedS = Math.max(startedS, state.startedS());
    state
        .vehicles()
        .forEach(entry -> fleet.member(entry.id()).ifPresent(member -> member.restore(entry)));
    fleet
        .members()
        .forEach(
            member -> holds.restore(member, state.recalledByName().contains(member.id()), nowS));
    fleet.closedStations().addAll(state.closedStations());
    roster.restore(state);
    journal.add(
        nowS,
        Event.Kind.RESTARTED,
        "",
        String.format(
            Locale.ROOT,
            "The coordinator restarted from its state of %.1f s ago",
            nowS - state.timeS()));
    triggers.replan("the coordinator restarted");
  }

  /** Takes an executor's report. A bad one is dropped and counted. */
  public void onTelemetry(Telemetry report, double nowS) {
    Optional<Member> known = fleet.member(report.vehicle());
    Optional<String> fault =
        known.isEmpty()
            ? Optional.of("telemetry from an unknown vehicle")
            : guard.fault(report, known.get().spec, nowS);
    if (fault.isPresent()) {
      guard.drop(fault.get());
      return;
    }
    Member member = known.get();
    fleet.hear(member, report, nowS);
    publisher.outrank(member);
    roster.credit(member);
    if (report.state().airborne()
        && report.state() != VehicleState.TAKEOFF
        && report.state() != VehicleState.LAND) {
      roster
          .tracks()
          .observe(member.id(), report.timeS(), report.position().xy(), member.spec.sensorRangeM());
    }
  }

  /** Takes a detection. A new id becomes a target; a bad one is dropped and counted. */
  public void onDetection(Detection detection, double nowS) {
    if (startedS >= 0 && roster.watch(detection.target()).isEmpty()) {
      // A target that is seen as it enters keeps its stated direction.
      roster.followTimetable(nowS, startedS);
    }
    Optional<Member> from = fleet.member(detection.vehicle());
    (from.isEmpty()
            ? Optional.of("detection from an unknown vehicle")
            : guard.fault(detection, nowS))
        .or(() -> roster.see(detection, from.get(), nowS))
        .ifPresent(guard::drop);
  }

  /** Counts a message that could not even be decoded. */
  public void onMalformed(String cause) {
    guard.drop(cause);
  }

  /** Carries out a command, or says why not. */
  public Command.Reply onCommand(Command command, double nowS) {
    Command.Reply reply =
        command instanceof Command.Start ? start(nowS) : commands.apply(command, nowS);
    if (reply.accepted()) {
      journal.add(nowS, Event.Kind.COMMAND, "", reply.message());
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
    fleet.checkLinks(nowS);
    if (startedS >= 0) {
      roster.followTimetable(nowS, startedS);
    }
    roster.advance(nowS);
    guard.report(nowS, journal);
    boolean mustSave = nowS >= savedS + SAVE_EVERY_S - EPSILON_S;
    boolean rollCalled = nowS >= rollCallEndS || fleet.members().stream().allMatch(Member::heard);
    if (rollCalled && (triggers.takeStale() || nowS >= reviewedS + REVIEW_EVERY_S - EPSILON_S)) {
      reviewedS = nowS;
      mustSave |= review.run(triggers.takeReason(), startedS >= 0, nowS);
    }
    Optional<Heartbeat> heartbeat = Optional.empty();
    if (nowS >= heartbeatS + HEARTBEAT_EVERY_S - EPSILON_S) {
      heartbeatS = nowS;
      heartbeat = Optional.of(new Heartbeat(publisher.epoch(), nowS));
    }
    savedS = mustSave ? nowS : savedS;
    return new Output(
        publisher.drain(fleet.members(), nowS),
        heartbeat,
        journal.drain(),
        mustSave ? Optional.of(state(nowS)) : Optional.empty());
  }

  private CoordinatorState state(double nowS) {
    return new CoordinatorState(
        CoordinatorState.VERSION,
        scenario.name(),
        publisher.epoch(),
        nowS,
        startedS,
        roster.timetableS(),
        fleet.members().stream().map(member -> member.save(nowS)).toList(),
        roster.save(),
        roster.tracks().state(),
        roster.removed(),
        List.copyOf(fleet.closedStations()),
        holds.recalledByName());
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
        List.copyOf(fleet.closedStations()),
        journal.alerts(),
        guard.dropped(),
        review.replans());
  }
}
