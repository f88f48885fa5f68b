package org.lomoro.ros.ground;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.lomoro.coordinator.Coordinator;
import org.lomoro.coordinator.CoordinatorOptions;
import org.lomoro.coordinator.CoordinatorState;
import org.lomoro.input.InputException;
import org.lomoro.mission.Command;
import org.lomoro.mission.Event;
import org.lomoro.mission.FleetStatus;
import org.lomoro.mission.Heartbeat;
import org.lomoro.mission.StatedStarts;
import org.lomoro.ros.NodeBehaviour;
import org.lomoro.ros.NodeKind;
import org.lomoro.ros.Settings;
import org.lomoro.ros.convert.MissionTime;
import org.lomoro.ros.convert.PlanMessages;
import org.lomoro.ros.convert.ReportMessages;
import org.lomoro.ros.convert.StationFixes;
import org.lomoro.ros.convert.Topic;
import org.lomoro.ros.convert.VehicleTraffic;
import org.lomoro.ros.msg.Lomoro;
import org.lomoro.ros.node.Diagnostics;
import org.lomoro.ros.node.Diagnostics.Condition;
import org.lomoro.ros.node.MeasurementInputs;
import org.lomoro.ros.node.MissionClock;
import org.lomoro.ros.node.RealTimePeriod;
import org.lomoro.ros.node.WorldLink;
import org.lomoro.ros.rcl.Node;
import org.lomoro.ros.rcl.Parameters;
import org.lomoro.ros.rcl.Publisher;
import org.lomoro.ros.rcl.Subscription;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;

/** Runs the {@link Coordinator}: after all input, and at 20 Hz without any. */
final class CoordinatorNode implements NodeBehaviour {
  private static final Duration PERIOD = Duration.ofMillis(50);

  private final Node node;
  private final Scenario scenario;
  private final Diagnostics diagnostics;
  private final MissionStore store;
  private final Optional<WorldLink> world;
  private final MissionClock clock;
  private final Map<String, Publisher<Lomoro.Plan>> plans = new LinkedHashMap<>();
  private final List<Subscription<?>> inputs = new ArrayList<>();
  private final Consumer<Heartbeat> heartbeats;
  private final Publisher<Lomoro.Event> events;
  private final Displays displays;
  private final TrackFeed tracks;
  private final Optional<FieldRecord> record;
  private final OperatorDesk desk;
  private final RealTimePeriod period = new RealTimePeriod(PERIOD);
  private Coordinator coordinator;
  private boolean begun;
  private int restarts;
  private boolean ending;

  CoordinatorNode(Node node, Scenario scenario) {
    this.node = node;
    this.scenario = scenario;
    diagnostics = new Diagnostics(node, scenario.name());
    store = new MissionStore(node);
    world = WorldLink.of(node, step -> {});
    if (world.isEmpty() && !awaitsStart()) {
      throw new InputException(
          "Real vehicles arm only after the start command. Leave out await_start, which can be false only in a simulated fleet.");
    }
    clock = WorldLink.clock(node, world, store.originNanos());
    tracks = new TrackFeed(node);
    // Until the clock runs, this one only shows the fleet, and refuses a scenario or state that
    // will not do.
    coordinator = newCoordinator(store.state().map(CoordinatorState::timeS).orElse(0.0));
    ReportMessages reports = new ReportMessages(clock.time());
    for (VehicleSpec spec : scenario.vehicles()) {
      plans.put(spec.id(), Topic.plan(spec.id()).publisher(node));
      inputs.add(
          VehicleTraffic.subscribeToReports(
              node,
              scenario,
              spec.id(),
              clock.time(),
              report -> take(nowS -> coordinator.onTelemetry(report, nowS))));
    }
    inputs.add(
        Topic.DETECTIONS.subscribe(
            node, seen -> take(nowS -> coordinator.onDetection(reports.read(seen), nowS))));
    // These are not among the inputs that the start waits for, since either may be silent.
    StationFixes.subscribe(
        node, scenario, clock.time(), fix -> take(nowS -> coordinator.onStationReport(fix, nowS)));
    MeasurementInputs.subscribe(
        node, scenario, clock.time(), seen -> take(nowS -> coordinator.onMeasurement(seen, nowS)));
    node.onDrop(cause -> coordinator.onMalformed(cause));
    heartbeats = VehicleTraffic.heartbeats(node, scenario, clock.time());
    events = Topic.EVENTS.publisher(node);
    displays = new Displays(node, scenario, clock.time());
    desk = new OperatorDesk(node, scenario, clock, this::status, this::obey);
    record =
        Settings.path(node.parameters(), Settings.OUT)
            .filter(out -> world.isEmpty())
            .map(
                out ->
                    new FieldRecord(node.parameters(), scenario, out, store.state().isPresent()));
    if (awaitsStart() && startedS().isEmpty()) {
      node.logger()
          .info(
              "No vehicle arms until the start command. Give it on the live page, or call the service 'start'.");
    }
  }

  @Override
  public boolean spinOnce() {
    node.spinOnce(period.untilDue());
    period.isDue();
    take(this::step);
    world.ifPresent(
        link ->
            link.answer(
                header ->
                    WorldLink.plain(
                        header,
                        "",
                        link.isRunning() || isMatched() ? "" : "it has not found every node")));
    displays.publishIfDue(this::status, desk::commandClockS);
    desk.pollPage();
    diagnostics.publishIfDue(this::condition);
    return !isOver();
  }

  @Override
  public int finish() {
    if (world.isEmpty() && status().vehicles().stream().anyMatch(CoordinatorNode::isFlying)) {
      node.logger()
          .warn(
              "Stopping with vehicles in the air. Each executor that still runs will finish its plan on a pad.");
    }
    return record.map(FieldRecord::finish).orElse(0);
  }

  @Override
  public void close() {
    desk.close();
    coordinator.close();
  }

  private boolean awaitsStart() {
    return node.parameters().given(Settings.AWAIT_START).orElse(world.isEmpty());
  }

  /** The epoch is at least the calendar's second, so that it rises even with no saved state. */
  private Coordinator newCoordinator(double nowS) {
    Parameters parameters = node.parameters();
    double budgetS =
        parameters
            .given(Settings.PLAN_BUDGET_S)
            .orElse(
                world.isPresent() ? Double.POSITIVE_INFINITY : Settings.PLAN_BUDGET_S.fallback());
    return tracks.following(
        new Coordinator(
            StatedStarts.known(scenario),
            new CoordinatorOptions(awaitsStart(), budgetS, Instant.now().getEpochSecond()),
            store.state(),
            nowS));
  }

  /** Does something with the coordinator at the present time, if it is running. */
  private boolean take(DoubleConsumer action) {
    double nowS = clock.tick();
    Optional<Lomoro.SimStep> step = world.flatMap(WorldLink::step);
    if (step.filter(Lomoro.SimStep::coordinatorDown).isPresent()) {
      return false;
    }
    if (!world.map(WorldLink::isRunning).orElse(node.clock().isKnown())) {
      step.ifPresent(held -> store.forget());
      return false;
    }
    int wanted = step.map(Lomoro.SimStep::coordinatorRestarts).orElse(0);
    if (!begun || wanted != restarts) {
      if (node.clock().isSimulated()
          && store.state().filter(saved -> saved.timeS() > nowS).isPresent()) {
        store.forget();
      }
      coordinator.close();
      coordinator = newCoordinator(nowS);
      begun = true;
      restarts = wanted;
    }
    action.accept(nowS);
    return true;
  }

  private Command.Reply obey(Command command) {
    List<Command.Reply> replies = new ArrayList<>();
    return take(nowS -> replies.add(coordinator.onCommand(command, nowS)))
        ? replies.get(0)
        : new Command.Reply(
            false, "The coordinator is not running yet. Try again once the clock is.");
  }

  private void step(double nowS) {
    Coordinator.Output output = coordinator.step(nowS);
    MissionTime time = clock.time();
    output.state().ifPresent(state -> store.save(state, time));
    output
        .plans()
        .forEach(plan -> plans.get(plan.vehicle()).publish(new PlanMessages(time).write(plan)));
    output.heartbeat().ifPresent(heartbeats);
    output.events().forEach(this::announce);
    if (startedS().isPresent()) {
      record.ifPresent(open -> open.record(nowS, output, this::status));
    }
    tracks.publishIfDue(coordinator, nowS, time);
  }

  private void announce(Event event) {
    events.publish(new ReportMessages(clock.time()).write(event));
    String line = String.format(Locale.ROOT, "%.1f s: %s", event.timeS(), event.message());
    if (event.kind().alert()) {
      node.logger().warn(line);
    } else if (event.kind() == Event.Kind.REPLAN) {
      node.logger().debug(line);
    } else {
      node.logger().info(line);
    }
  }

  private Optional<Double> startedS() {
    return store.state().map(CoordinatorState::startedS).filter(startS -> startS >= 0);
  }

  /**
   * A real mission that has run its length recalls its vehicles, and is over once they are down.
   */
  private boolean isOver() {
    double durationS = node.parameters().get(Settings.DURATION_S);
    if (world.isPresent()
        || durationS == 0
        || startedS().filter(startS -> clock.nowS() >= startS + durationS).isEmpty()) {
      return false;
    }
    if (!ending) {
      ending = obey(new Command.Recall("")).accepted();
      return false;
    }
    return status().vehicles().stream()
        .noneMatch(view -> isFlying(view) || !view.telemetry().landingPad().isEmpty());
  }

  private static boolean isFlying(FleetStatus.VehicleView view) {
    return view.telemetry().state().airborne();
  }

  private boolean isMatched() {
    return inputs.stream().allMatch(Subscription::hasPublishers)
        && plans.values().stream().allMatch(Publisher::hasSubscribers);
  }

  private FleetStatus status() {
    return coordinator.status(
        begun ? clock.nowS() : store.state().map(CoordinatorState::timeS).orElse(0.0));
  }

  private Condition condition() {
    if (!begun) {
      return Condition.warning("waiting for the clock");
    }
    FleetStatus status = status();
    List<String> troubles = new ArrayList<>();
    status.vehicles().stream()
        .filter(view -> !view.linked() && !view.telemetry().held())
        .forEach(view -> troubles.add("no link to " + view.telemetry().vehicle()));
    status.targets().stream()
        .filter(FleetStatus.TargetView::lost)
        .forEach(target -> troubles.add(target.id() + " is lost"));
    status.stations().stream()
        .filter(station -> station.state().withdrawn())
        .forEach(station -> troubles.add(station.id() + " is withdrawn"));
    status.swaps().stream()
        .filter(FleetStatus.SwapView::overdue)
        .forEach(swap -> troubles.add("the swap of " + swap.vehicle() + " is overdue"));
    if (store.isFailing()) {
      troubles.add("cannot write to state_dir");
    }
    return troubles.isEmpty()
        ? Condition.ok(
            status.started()
                ? "targets under watch: " + status.targets().size()
                : "waiting for the start command")
        : Condition.warning(String.join("; ", troubles));
  }

  /** Starts this node for {@link NodeKind#run}. */
  public static final class Provider implements Factory {
    @Override
    public NodeKind kind() {
      return NodeKind.COORDINATOR;
    }

    @Override
    public NodeBehaviour start(Node node, Scenario scenario) {
      return new CoordinatorNode(node, scenario);
    }
  }
}
