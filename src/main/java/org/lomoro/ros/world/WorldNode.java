package org.lomoro.ros.world;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lomoro.input.InputException;
import org.lomoro.record.RunRecorder;
import org.lomoro.ros.NodeBehaviour;
import org.lomoro.ros.NodeKind;
import org.lomoro.ros.Settings;
import org.lomoro.ros.convert.CommandMessages;
import org.lomoro.ros.convert.MeasurementMessages;
import org.lomoro.ros.convert.MissionTime;
import org.lomoro.ros.convert.PatrolMessages;
import org.lomoro.ros.convert.PlanMessages;
import org.lomoro.ros.convert.ReportMessages;
import org.lomoro.ros.convert.SensingTopics;
import org.lomoro.ros.convert.Topic;
import org.lomoro.ros.convert.TrackMessages;
import org.lomoro.ros.msg.Lomoro;
import org.lomoro.ros.msg.LomoroSensing;
import org.lomoro.ros.msg.LomoroTracks;
import org.lomoro.ros.msg.RosgraphMsgs;
import org.lomoro.ros.msg.StdMsgs;
import org.lomoro.ros.msg.StdSrvs.TriggerRequest;
import org.lomoro.ros.msg.StdSrvs.TriggerResponse;
import org.lomoro.ros.node.Diagnostics;
import org.lomoro.ros.node.Diagnostics.Condition;
import org.lomoro.ros.node.RealTimePeriod;
import org.lomoro.ros.rcl.Node;
import org.lomoro.ros.rcl.Parameters;
import org.lomoro.ros.rcl.Publisher;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.sim.World;

/**
 * The simulated world on the graph. It holds the clock at 0 until every node is ready, then steps
 * it, senses targets, and records and audits the run from true states.
 */
final class WorldNode implements NodeBehaviour {
  private static final Duration REPEAT = Duration.ofMillis(100);
  private static final double PROGRESS_S = 60;

  private final Node node;
  private final Scenario scenario;
  private final MissionTime time = new MissionTime(0);
  private final Diagnostics diagnostics;
  private final Publisher<RosgraphMsgs.Clock> clock;
  private final Publisher<Lomoro.SimStep> steps;
  private final Publisher<Lomoro.Detection> detections;
  private final Publisher<LomoroSensing.Measurements> measurements;
  private final Publisher<Lomoro.Command> commands;
  private final FieldReports fieldReports;
  private final Lockstep lockstep;
  private final Airframes airframes;
  private final SimulatedScene scene;
  private final WorldRecord log;
  private final int stepsPerFrame;
  private final long lastStep;
  private final RealTimePeriod repeat = new RealTimePeriod(REPEAT);
  private final RealTimePeriod remind = new RealTimePeriod(Duration.ofSeconds(10));
  private long step = -1;
  private long waitingSinceNanos = System.nanoTime();
  private boolean paused;

  WorldNode(Node node, Scenario scenario) {
    this.node = node;
    this.scenario = scenario;
    Parameters parameters = node.parameters();
    diagnostics = new Diagnostics(node, scenario.name());
    clock = Topic.CLOCK.publisher(node);
    steps = Topic.SIM_STEP.publisher(node);
    detections = Topic.DETECTIONS.publisher(node);
    measurements = SensingTopics.MEASUREMENTS.publisher(node);
    commands = Topic.COMMANDS.publisher(node);
    fieldReports = new FieldReports(node, scenario, time);
    lockstep = new Lockstep(scenario);
    boolean trace = parameters.get(Settings.TRACE);
    boolean force = parameters.get(Settings.FORCE);
    Optional<RunRecorder> recorder =
        Settings.path(parameters, Settings.OUT)
            .map(out -> RunRecorder.open(out, scenario, trace, force));
    airframes = Simulators.open(parameters, scenario);
    scene = new SimulatedScene(scenario, airframes, lockstep);
    log = new WorldRecord(scenario, recorder, scene.population());
    stepsPerFrame = (int) Math.ceil(scenario.traceStepS() / airframes.longestStepS() - 1e-9);
    lastStep = Math.round(scenario.durationS() / scenario.traceStepS()) * stepsPerFrame;
    listen();
    remind.restart();
  }

  @Override
  public boolean spinOnce() {
    double untilS = step < 0 || paused ? 1 : airframes.secondsUntil(timeOf(step + 1));
    boolean held = step < 0 || paused || isWaitingForNodes();
    Duration untilNext = Duration.ofNanos((long) (Math.min(1, untilS) * 1e9));
    if (!held && untilS <= 0) {
      if (step % stepsPerFrame == 0) {
        log.frame(scene.frame());
      }
      if (step == lastStep) {
        return false;
      }
      advance();
      node.spinOnce(Duration.ZERO);
    } else {
      node.spinOnce(
          held ? repeat.untilDue() : Collections.min(List.of(untilNext, repeat.untilDue())));
    }
    if (step < 0) {
      beginIfReady();
    } else {
      airframes.source().ifPresent(source -> source.nodesLag(lockstep.lagS(scene.nowS())));
    }
    if (repeat.isDue()) {
      publishStep();
    }
    diagnostics.publishIfDue(this::condition);
    return true;
  }

  @Override
  public int finish() {
    if (step < 0) {
      node.logger().info("Stopped before the mission began.");
      return 0;
    }
    // The coordinator's last events may still be on their way.
    node.spinOnce(REPEAT);
    return log.announce();
  }

  @Override
  public void close() {
    try {
      if (step >= 0) {
        log.end();
      }
    } finally {
      airframes.close();
    }
  }

  private void listen() {
    Topic.SIM_ANSWERS.subscribe(node, this::hear);
    Topic.EVENTS.subscribe(node, event -> log.event(new ReportMessages(time).read(event)));
    Topic.PATROL_STATUS.subscribe(node, this::hear);
    TrackMessages.TOPIC.subscribe(node, this::hear);
    Topic.SIM_COMMANDS.subscribe(
        node, command -> scene.follow(new CommandMessages(time).read(command, scene.nowS())));
    Topic.SIM_FAULTS.subscribe(
        node, fault -> scene.inject(CommandMessages.read(fault, scene.nowS())));
    for (VehicleSpec spec : scenario.vehicles()) {
      Topic.plan(spec.id()).subscribe(node, plan -> log.plan(new PlanMessages(time).read(plan)));
    }
    node.createService(
        TriggerRequest.class, TriggerResponse.class, "sim/pause", request -> setPaused(true));
    node.createService(
        TriggerRequest.class, TriggerResponse.class, "sim/resume", request -> setPaused(false));
  }

  private void hear(Lomoro.SimAnswer answer) {
    boolean first = lockstep.hear(answer, time.of(answer.header()), step < 0 ? -1 : scene.nowS());
    if (first && !answer.vehicle().equals(Lockstep.COORDINATOR)) {
      airframes.obey(answer);
    }
  }

  private void hear(Lomoro.PatrolStatus beliefs) {
    if (step >= 0) {
      log.patrol(time.of(beliefs.header()), () -> new PatrolMessages(time, scenario).read(beliefs));
    }
  }

  private void hear(LomoroTracks.Tracks report) {
    if (step >= 0) {
      TrackMessages messages = new TrackMessages(time);
      log.tracks(time.of(report.header()), messages.tracks(report), messages.attributed(report));
    }
  }

  private TriggerResponse setPaused(boolean pause) {
    if (!airframes.isStepped()) {
      return new TriggerResponse(
          false, "This clock is the simulator's. Pause it there, if it can be paused.");
    }
    paused = pause;
    waitingSinceNanos = System.nanoTime();
    return new TriggerResponse(
        true,
        String.format(Locale.ROOT, "%s at %.1f s.", pause ? "Paused" : "Resumed", scene.nowS()));
  }

  private List<String> unready() {
    List<String> reasons = new ArrayList<>(lockstep.unready());
    airframes.waitingFor().ifPresent(reason -> reasons.add(0, "the simulator (" + reason + ")"));
    return reasons;
  }

  private void beginIfReady() {
    List<String> unready = unready();
    if (unready.isEmpty()) {
      node.logger().info("The fleet is ready, and the mission begins.");
      airframes.begin();
      advance();
    } else if (waitedS() > node.parameters().get(Settings.READY_WITHIN_S)) {
      throw new InputException(
          "The fleet did not get ready within ready_within_s. Still waiting for %s. See these nodes' logs."
              .formatted(String.join(", ", unready)));
    } else if (remind.isDue()) {
      node.logger().info("Waiting for " + String.join(", ", unready) + ".");
    }
  }

  private boolean isWaitingForNodes() {
    List<String> lagging = airframes.isStepped() ? lockstep.lagging(scene.nowS()) : List.of();
    if (!lagging.isEmpty() && waitedS() > node.parameters().get(Settings.PATIENCE_S)) {
      for (String peer : lagging) {
        lockstep.giveUp(peer);
        String silent = "The node of " + Lockstep.nameOf(peer) + " does not answer.";
        node.logger().warn(silent + " The clock goes on without it.");
      }
      return false;
    }
    return !lagging.isEmpty();
  }

  private double waitedS() {
    return (System.nanoTime() - waitingSinceNanos) / 1e9;
  }

  /** In whole nanoseconds, so that every node reads the same number from a stamp. */
  private double timeOf(long index) {
    return time.fromNanos(Math.round(index * scenario.traceStepS() / stepsPerFrame * 1e9));
  }

  private void advance() {
    double beforeS = scene.nowS();
    World.Changes changes = scene.advanceTo(timeOf(++step));
    changes.events().forEach(log::event);
    changes.events().forEach(event -> node.logger().warn(event.message()));
    changes
        .commands()
        .forEach(command -> commands.publish(new CommandMessages(time).write(command)));
    log.sent(scene.detections())
        .forEach(seen -> detections.publish(new ReportMessages(time).write(seen)));
    new MeasurementMessages(time).write(scene.measurements()).forEach(measurements::publish);
    fieldReports.publish(scene.stationReports(), scene::memoryUsed);
    publishStep();
    repeat.restart();
    waitingSinceNanos = System.nanoTime();
    if (Math.floor(scene.nowS() / PROGRESS_S) > Math.floor(beforeS / PROGRESS_S)
        && remind.isDue()) {
      node.logger().info(progress());
    }
  }

  private void publishStep() {
    StdMsgs.Header header = time.header(scene.nowS());
    clock.publish(new RosgraphMsgs.Clock(header.stamp()));
    steps.publish(scene.step(header, step >= 0));
  }

  private String progress() {
    return String.format(Locale.ROOT, "%.0f of %.0f s", scene.nowS(), scenario.durationS());
  }

  private Condition condition() {
    if (step < 0) {
      return Condition.warning("waiting for " + String.join(", ", unready()));
    }
    List<String> gone = lockstep.gone(scene.nowS()).stream().map(Lockstep::nameOf).toList();
    return gone.isEmpty()
        ? Condition.ok((paused ? "paused at " : "") + progress())
        : Condition.warning("no answer from " + String.join(", ", gone));
  }

  /** Starts this node for {@link NodeKind#run}. */
  public static final class Provider implements Factory {
    @Override
    public NodeKind kind() {
      return NodeKind.WORLD;
    }

    @Override
    public NodeBehaviour start(Node node, Scenario scenario) {
      return new WorldNode(node, scenario);
    }
  }
}
