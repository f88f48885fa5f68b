package org.lomoro.ros;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lomoro.ros.rcl.Context;
import org.lomoro.ros.rcl.Node;
import org.lomoro.ros.rcl.Parameter;
import org.lomoro.scenario.Scenario;

/** The three nodes, each with its parameters. */
public enum NodeKind {
  COORDINATOR(
      CoordinatorNode::new,
      Settings.SIMULATED,
      Settings.STATE_DIR,
      Settings.AWAIT_START,
      Settings.PLAN_BUDGET_S,
      Settings.RESUME_WITHIN_S,
      Settings.LIVE,
      Settings.LIVE_PORT,
      Settings.LIVE_BIND,
      Settings.LIVE_HOSTS,
      Settings.OUT,
      Settings.TRACE,
      Settings.FORCE),
  EXECUTOR(
      ExecutorNode::new,
      Settings.SIMULATED,
      Settings.STATE_DIR,
      Settings.VEHICLE,
      Settings.AUTOPILOT,
      Settings.AUTOPILOT_URL,
      Settings.SYSTEM_ID,
      Settings.BATTERY,
      Settings.SET_PARAMETERS,
      Settings.ALLOW_OPEN_PORT,
      Settings.MAVSDK_SERVER),
  WORLD(
      WorldNode::new,
      Settings.SIM,
      Settings.SPEED,
      Settings.PATIENCE_S,
      Settings.READY_WITHIN_S,
      Settings.FIRST_INSTANCE,
      Settings.OUT,
      Settings.TRACE,
      Settings.FORCE);

  private final BiFunction<Node, Scenario, Behaviour> behaviour;
  private final List<Parameter<?>> parameters;

  /** What a node does. */
  interface Behaviour extends AutoCloseable {
    /** Waits briefly for input and does what is due. Returns false once the node's work is over. */
    boolean spinOnce();

    /** Ends the work, whether it is over or has been stopped, and returns the exit status. */
    int finish();

    @Override
    void close();
  }

  NodeKind(BiFunction<Node, Scenario, Behaviour> behaviour, Parameter<?>... own) {
    this.behaviour = behaviour;
    parameters =
        Stream.concat(
                Stream.of(
                    Settings.SCENARIO,
                    Settings.SEED,
                    Settings.DURATION_S,
                    Settings.PLANNER,
                    Settings.NETWORK),
                Stream.of(own))
            .toList();
  }

  /**
   * The names of all nodes' parameters. One file may serve a fleet, so each node lets these pass.
   */
  public static Set<String> parameterNames() {
    return Stream.concat(
            Stream.of(Node.USE_SIM_TIME),
            Stream.of(values()).flatMap(kind -> kind.parameters.stream()))
        .map(Parameter::name)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public List<Parameter<?>> parameters() {
    return parameters;
  }

  /**
   * Runs the node until its work is over or a signal stops it, and returns the exit status.
   *
   * @param loader reads and checks the scenario that a parameter names
   */
  @SuppressWarnings("try")
  public int run(List<String> rosArguments, Function<String, Scenario> loader) {
    return StopSignal.guarding(
        stop -> {
          try (Context context = new Context(rosArguments);
              Node node = new Node(context, defaultName(context), parameters, parameterNames());
              NameClaim claim = NameClaim.take(node.fullName());
              Behaviour running = begin(context, node, loader)) {
            // Reading a map leaves far more garbage than the node will ever make again.
            System.gc();
            boolean working = true;
            while (working && !stop.isRaised()) {
              working = running.spinOnce();
            }
            return running.finish();
          }
        });
  }

  /** The middleware is checked before the node has any of the fleet's topics. */
  private Behaviour begin(Context context, Node node, Function<String, Scenario> loader) {
    boolean simulated = this == WORLD || node.parameters().get(Settings.SIMULATED);
    if (simulated && !node.parameters().get(Settings.NETWORK)) {
      Discovery discovery = new Discovery(System.getenv());
      discovery.requireLocal(context.middleware());
      discovery.warning().ifPresent(node.logger()::warn);
    }
    return behaviour.apply(node, Settings.scenario(node.parameters(), loader));
  }

  private String defaultName(Context context) {
    return this == EXECUTOR
        ? context
            .override("/" + label(), Settings.VEHICLE.name())
            .map(id -> RosNames.executorOf(id.toString()))
            .orElse(label())
        : label();
  }
}
