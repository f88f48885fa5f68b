package org.lomoro.ros.onboard;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.lomoro.executor.Executor;
import org.lomoro.executor.ExecutorMemory;
import org.lomoro.executor.VehicleStatus;
import org.lomoro.input.InputException;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.Health;
import org.lomoro.mission.Telemetry;
import org.lomoro.ros.NodeBehaviour;
import org.lomoro.ros.NodeKind;
import org.lomoro.ros.RosNames;
import org.lomoro.ros.Settings;
import org.lomoro.ros.convert.SensorMessages;
import org.lomoro.ros.convert.Topic;
import org.lomoro.ros.convert.VehicleTraffic;
import org.lomoro.ros.msg.Lomoro;
import org.lomoro.ros.msg.NavMsgs;
import org.lomoro.ros.msg.SensorMsgs;
import org.lomoro.ros.msg.StdMsgs;
import org.lomoro.ros.node.Diagnostics;
import org.lomoro.ros.node.Diagnostics.Condition;
import org.lomoro.ros.node.MissionClock;
import org.lomoro.ros.node.RealTimePeriod;
import org.lomoro.ros.node.WorldLink;
import org.lomoro.ros.rcl.Node;
import org.lomoro.ros.rcl.Publisher;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;

/** Runs one vehicle's {@link Executor}: at 20 Hz, or in simulation at each step of the world. */
final class ExecutorNode implements NodeBehaviour {
  /** A simulated clock moves in ticks, so a step is taken once this share of its period is over. */
  private static final double EARLIEST_STEP = 0.9;

  private static final Duration PERIOD = Duration.ofMillis(50);
  private static final double MOST_SKEW_S = 0.5;

  private final Node node;
  private final Scenario scenario;
  private final Airspace airspace;
  private final VehicleSpec spec;
  private final SimulatedVehicle simulated;
  private final Optional<WorldLink> world;
  private final MissionClock clock;
  private final Diagnostics diagnostics;
  private final GroundLink ground;
  private final Publisher<NavMsgs.Odometry> odometry;
  private final Publisher<SensorMsgs.BatteryState> battery;
  private final KeptMemory memory;
  private final ChosenVehicle autopilot;
  private final PoseOutput poses;
  private final RealTimePeriod period = new RealTimePeriod(PERIOD);
  private Executor executor;
  private Optional<Telemetry> report = Optional.empty();
  private OptionalDouble memoryUsed = OptionalDouble.empty();
  private double steppedS = Double.NEGATIVE_INFINITY;
  private int restarts;
  private boolean forgetful;

  ExecutorNode(Node node, Scenario scenario) {
    this.node = node;
    this.scenario = scenario;
    spec = vehicleOf(scenario, node.parameters().get(Settings.VEHICLE));
    airspace = new Airspace(scenario);
    diagnostics = new Diagnostics(node, spec.id());
    simulated = new SimulatedVehicle(spec);
    world = WorldLink.of(node, simulated::read);
    // A day back, so that the times in a plan from before this process are still positive.
    clock = WorldLink.clock(node, world, node.clock().nanos() - Duration.ofDays(1).toNanos());
    ground = new GroundLink(node, scenario, spec.id(), clock, world.map(link -> simulated));
    odometry = Topic.odometry(spec.id()).publisher(node);
    battery = Topic.battery(spec.id()).publisher(node);
    memory =
        new KeptMemory(
            Settings.path(node.parameters(), Settings.STATE_DIR)
                .map(folder -> folder.resolve(RosNames.executorOf(spec.id()) + ".json")));
    autopilot = ChosenVehicle.open(node.parameters(), scenario, spec, simulated);
    poses = new PoseOutput(node, scenario, spec, clock.time(), autopilot.payload());
    executor = newExecutor();
    if (spec.memory().isLimited()) {
      VehicleTraffic.memoryUsed(spec.id())
          .subscribe(node, used -> memoryUsed = OptionalDouble.of(used.data()));
    }
    if (world.isEmpty() && scenario.hasSwaps() && !memory.hasFile()) {
      node.logger()
          .warn(
              "With no state_dir, a swap makes "
                  + spec.id()
                  + " forget its pad until it has a fix, and its hold if it is carried off that pad. Name a folder that outlasts a power cut.");
    }
    node.logger().debug("Flies " + spec.id() + " of " + scenario.name() + ".");
  }

  @Override
  public boolean spinOnce() {
    node.spinOnce(period.untilDue());
    double nowS = clock.tick();
    boolean due = period.isDue();
    boolean running = world.map(WorldLink::isRunning).orElse(node.clock().isKnown());
    if (running && isStepDue(nowS, due)) {
      step(nowS);
    } else if (due) {
      // While time stands still, the autopilot must still connect, and know that this node lives.
      autopilot.vehicle().status(nowS);
    }
    if (world.flatMap(WorldLink::step).filter(step -> !step.running()).isPresent()) {
      forgetEarlierRun();
    }
    world.ifPresent(link -> link.answer(this::answer));
    diagnostics.publishIfDue(this::condition);
    return true;
  }

  @Override
  public int finish() {
    if (executor.state().airborne() && world.isEmpty()) {
      node.logger()
          .warn("Stopping with " + spec.id() + " in the air. Its autopilot's failsafe takes over.");
    }
    return 0;
  }

  @Override
  public void close() {
    poses.close();
    autopilot.release().run();
    memory.close();
  }

  private static VehicleSpec vehicleOf(Scenario scenario, String id) {
    String fleet =
        scenario.vehicles().stream().map(VehicleSpec::id).collect(Collectors.joining(", "));
    String cause =
        id.isEmpty() ? "No vehicle is given" : "The scenario has no vehicle '" + id + "'";
    String fix = ". Add -p vehicle:=ID with one of: " + fleet + ".";
    return scenario.vehicle(id).orElseThrow(() -> new InputException(cause + fix));
  }

  private boolean isStepDue(double nowS, boolean periodIsOver) {
    if (world.isPresent()) {
      return nowS > steppedS;
    }
    return node.clock().isSimulated()
        ? nowS - steppedS >= EARLIEST_STEP * PERIOD.toNanos() / 1e9
        : periodIsOver;
  }

  private Executor newExecutor() {
    return new Executor(scenario, airspace, spec.id(), autopilot.vehicle(), memory.latest());
  }

  /** A simulated world that has yet to begin has every vehicle at home, whatever a file says. */
  private void forgetEarlierRun() {
    if (memory.latest().filter(kept -> !kept.equals(ExecutorMemory.BLANK)).isPresent()) {
      remember(ExecutorMemory.BLANK);
      executor = newExecutor();
    }
  }

  private void step(double nowS) {
    steppedS = nowS;
    simulated.beginStep();
    if (simulated.executorRestarts() != restarts) {
      restarts = simulated.executorRestarts();
      executor = newExecutor();
    }
    if (simulated.isExecutorDown()) {
      return;
    }
    ground.deliver(executor);
    memoryUsed.ifPresent(used -> executor.onMemoryUsed(used, nowS));
    memoryUsed = OptionalDouble.empty();
    Optional<Telemetry> next = executor.step(nowS);
    remember(executor.memory());
    ground.send(next);
    next.ifPresent(this::show);
    poses.step(executor.position(), executor.setpoint(), executor.lookingAt(), nowS);
  }

  /** A disk that fails must not stop the flight. */
  private void remember(ExecutorMemory now) {
    memory.keep(now);
    Optional<String> failure = memory.failure();
    if (failure.isPresent() && !forgetful) {
      node.logger().error(failure.get() + ". Set state_dir to a folder that can be written to.");
    }
    forgetful = failure.isPresent();
  }

  private void show(Telemetry next) {
    SensorMessages messages = new SensorMessages(clock.time(), spec);
    if (odometry.hasSubscribers()) {
      odometry.publish(messages.odometry(next));
    }
    if (battery.hasSubscribers()) {
      battery.publish(messages.battery(next));
    }
    if (next.health() != Health.READY
        && !next.reason().equals(report.map(Telemetry::reason).orElse(""))) {
      node.logger().warn(spec.id() + ": " + next.reason());
    }
    report = Optional.of(next);
  }

  private Lomoro.SimAnswer answer(StdMsgs.Header header) {
    return world.orElseThrow().isRunning()
        ? simulated.answer(header, executor.state(), executor.target())
        : WorldLink.plain(header, spec.id(), waitingFor());
  }

  private String waitingFor() {
    VehicleStatus status = autopilot.vehicle().status(clock.nowS());
    if (status.phase() != VehicleStatus.Phase.GROUNDED) {
      return status.reason().isEmpty() ? "its autopilot is not ready" : status.reason();
    }
    return ground.isMatched() ? "" : "it has not found the coordinator";
  }

  private Condition condition() {
    if (report.isEmpty()) {
      return Condition.warning(
          node.clock().isSimulated() ? "waiting for the clock" : "waiting for the autopilot");
    }
    Telemetry last = report.get();
    if (last.health() != Health.READY) {
      return last.health() == Health.FAILED
          ? Condition.error(last.reason())
          : Condition.warning(last.reason());
    }
    if (ground.silentS() > scenario.link().timeoutS()) {
      return Condition.warning("no link to the coordinator");
    }
    if (world.isEmpty() && Math.abs(ground.skewS()) > MOST_SKEW_S) {
      String skewed = "this clock is %+.1f s off the coordinator's; synchronise them";
      return Condition.warning(String.format(Locale.ROOT, skewed, ground.skewS()));
    }
    if (poses.trouble().isPresent()) {
      return Condition.warning(poses.trouble().get());
    }
    return forgetful
        ? Condition.warning("cannot write to state_dir")
        : Condition.ok(last.state().label());
  }

  /** Starts this node for {@link NodeKind#run}. */
  public static final class Provider implements Factory {
    @Override
    public NodeKind kind() {
      return NodeKind.EXECUTOR;
    }

    @Override
    public NodeBehaviour start(Node node, Scenario scenario) {
      return new ExecutorNode(node, scenario);
    }
  }
}
