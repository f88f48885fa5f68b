package org.lomoro.ros;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lomoro.input.Edit;
import org.lomoro.input.Internal;
import org.lomoro.ros.rcl.Context;
import org.lomoro.ros.rcl.Node;
import org.lomoro.ros.rcl.Parameter;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;

/** The nodes, each with its parameters. */
public enum NodeKind {
  COORDINATOR(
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
      Settings.SIMULATED,
      Settings.STATE_DIR,
      Settings.VEHICLE,
      Settings.AUTOPILOT,
      Settings.AUTOPILOT_URL,
      Settings.SYSTEM_ID,
      Settings.BATTERY,
      Settings.SET_PARAMETERS,
      Settings.ALLOW_OPEN_PORT,
      Settings.MAVSDK_SERVER,
      CameraSettings.GIMBAL_YAW),
  WORLD(
      Settings.SIM,
      Settings.SPEED,
      Settings.PATIENCE_S,
      Settings.READY_WITHIN_S,
      Settings.FIRST_INSTANCE,
      Settings.OUT,
      Settings.TRACE,
      Settings.FORCE),
  CAMERA(
      Settings.SIMULATED,
      Settings.VEHICLE,
      CameraSettings.IDS,
      CameraSettings.ANCHOR,
      CameraSettings.RECTIFIED,
      CameraSettings.CLASSES,
      CameraSettings.MIN_SCORE,
      CameraSettings.MAX_ERROR_M,
      CameraSettings.PIXEL_NOISE_PX,
      CameraSettings.TILT_NOISE_DEG,
      CameraSettings.HEADING_NOISE_DEG,
      CameraSettings.POSITION_NOISE_M,
      CameraSettings.HEIGHT_NOISE_M,
      CameraSettings.TIMING_NOISE_S,
      CameraSettings.FIXED_CAMERA,
      CameraSettings.MOUNT_HEIGHT_M,
      CameraSettings.MOUNT_YAW_DEG,
      CameraSettings.MOUNT_PITCH_DEG,
      CameraSettings.MOUNT_ROLL_DEG);

  private final List<Parameter<?>> parameters;

  NodeKind(Parameter<?>... own) {

    Parameter<?>[] shared = {
      Settings.SCENARIO,
      Settings.SEED,
      Settings.DURATION_S,
      Settings.PLANNER,
      Settings.WATCH,
      Settings.SET,
      Settings.NETWORK
    };
    parameters = Stream.of(shared, own).flatMap(Stream::of).toList();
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
  public int run(List<String> rosArguments, Function<String, Scenario> loader) {
    return runEdited(
        rosArguments,
        (source, edits) -> edits.isEmpty() ? loader.apply(source) : Scenarios.load(source, edits));
  }

  /** As {@link #run}, with a loader that also makes the edits of the {@code set} parameter. */
  @Internal
  @SuppressWarnings("try")
  public int runEdited(List<String> rosArguments, BiFunction<String, List<Edit>, Scenario> loader) {
    return StopSignal.guarding(
        stop -> {
          try (Context context = new Context(rosArguments);
              Node node = new Node(context, defaultName(context), parameters, parameterNames());
              NameClaim claim = NameClaim.take(node.fullName());
              NodeBehaviour running = begin(context, node, loader)) {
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
  private NodeBehaviour begin(
      Context context, Node node, BiFunction<String, List<Edit>, Scenario> loader) {
    boolean simulated = this == WORLD || node.parameters().get(Settings.SIMULATED);
    if (simulated && !node.parameters().get(Settings.NETWORK)) {
      Discovery discovery = new Discovery(System.getenv());
      discovery.requireLocal(context.middleware());
      discovery.warning().ifPresent(node.logger()::warn);
    }
    Scenario scenario = Settings.scenario(node.parameters(), loader);
    scenario.model().requireFlyable();
    return factory().start(node, scenario);
  }

  NodeBehaviour.Factory factory() {
    return ServiceLoader.load(NodeBehaviour.Factory.class, NodeKind.class.getClassLoader()).stream()
        .map(ServiceLoader.Provider::get)
        .filter(factory -> factory.kind() == this)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("this build lacks the " + label() + " node"));
  }

  private String defaultName(Context context) {
    Function<Parameter<?>, Optional<String>> given =
        parameter -> context.override("/" + label(), parameter.name()).map(Object::toString);
    Optional<String> name =
        switch (this) {
          case EXECUTOR -> given.apply(Settings.VEHICLE).map(RosNames::executorOf);
          case CAMERA ->
              given
                  .apply(Settings.VEHICLE)
                  .or(() -> given.apply(CameraSettings.FIXED_CAMERA))
                  .map(RosNames::cameraOf);
          case COORDINATOR, WORLD -> Optional.empty();
        };
    return name.orElse(label());
  }
}
