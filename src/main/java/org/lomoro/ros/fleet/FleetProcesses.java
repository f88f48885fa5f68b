package org.lomoro.ros.fleet;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lomoro.input.InputException;
import org.lomoro.input.Internal;
import org.lomoro.ros.Discovery;
import org.lomoro.ros.NodeKind;
import org.lomoro.ros.RosNames;
import org.lomoro.ros.Settings;
import org.lomoro.ros.rcl.Node;
import org.lomoro.ros.rcl.Parameter;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.sim.ProcessSpec;
import org.lomoro.sim.ProcessSpec.OnExit;

/**
 * The one description of a fleet's processes. {@link Supervisor} starts it, and so does the launch
 * file, from {@link #json}.
 *
 * @param simulators programs other than the nodes
 */
public record FleetProcesses(Path out, List<ProcessSpec> simulators, List<ProcessSpec> nodes) {
  public static final String COORDINATOR = "coordinator";
  public static final String WORLD = "world";
  private static final int VERSION = 1;

  /**
   * Fast DDS looks for 32 processes on localhost. Two are the other nodes, and two are left for
   * tools.
   */
  private static final int MOST_LOCAL_VEHICLES = 28;

  /** An autopilot's clock does not wait for a replan, so each gets the most that a live one may. */
  private static final double UNWAITED_PLAN_BUDGET_S = 0.3;

  private static final List<String> ROS_ENVIRONMENT =
      List.of(
          "AMENT_PREFIX_PATH", "LD_LIBRARY_PATH", "ROS_DISTRO", "ROS_LOG_DIR", "MALLOC_ARENA_MAX");

  /**
   * Describes a fleet, and starts nothing.
   *
   * @throws InputException if it cannot run here
   */
  public static FleetProcesses of(FleetRequest request) {
    check(request);
    SimulatorHarness harness = SimulatorHarness.prepare(request);
    List<ProcessSpec> nodes = new ArrayList<>();
    if (request.sim() != Sim.NONE && request.wants(WORLD)) {
      Map<Parameter<?>, Object> own = new HashMap<>(harness.worldParameters());
      own.put(Settings.SIM, request.sim().toString());
      own.put(Settings.SPEED, request.speed());
      own.put(Settings.OUT, request.out().toString());
      nodes.add(node(request, NodeKind.WORLD, WORLD, own, harness.worldEnvironment()));
    }
    if (request.wants(COORDINATOR)) {
      Map<Parameter<?>, Object> own = coordinatorParameters(request);
      nodes.add(node(request, NodeKind.COORDINATOR, COORDINATOR, own, Map.of()));
    }
    for (VehicleSpec spec : request.scenario().vehicles()) {
      if (request.wants(spec.id())) {
        var own = new HashMap<>(harness.executorParameters().apply(spec.id()));
        own.put(Settings.VEHICLE, spec.id());
        nodes.add(node(request, NodeKind.EXECUTOR, RosNames.executorOf(spec.id()), own, Map.of()));
        if (spec.camera().isPresent()) {
          Map<Parameter<?>, Object> whose = Map.of(Settings.VEHICLE, spec.id());
          nodes.add(node(request, NodeKind.CAMERA, RosNames.cameraOf(spec.id()), whose, Map.of()));
        }
      }
    }
    return new FleetProcesses(
        request.out(), request.wants(WORLD) ? harness.processes() : List.of(), nodes);
  }

  /** The same fleet, with more in each node's environment. */
  @Internal
  public FleetProcesses withNodeVariables(Map<String, String> added) {
    List<ProcessSpec> changed = new ArrayList<>();
    for (ProcessSpec node : nodes) {
      Map<String, String> environment = new HashMap<>(node.environment());
      environment.putAll(added);
      changed.add(
          new ProcessSpec(
              node.name(), node.command(), environment, node.directory(), node.onExit()));
    }
    return new FleetProcesses(out, simulators, changed);
  }

  /** Simulators come first, and are stopped last. */
  public List<ProcessSpec> all() {
    return Stream.concat(simulators.stream(), nodes.stream()).toList();
  }

  public String json() {
    ObjectMapper mapper = new ObjectMapper();
    ObjectNode root = mapper.createObjectNode().put("version", VERSION).put("out", out.toString());
    ArrayNode list = root.putArray("processes");
    for (ProcessSpec spec : all()) {
      ObjectNode entry = list.addObject().put("name", spec.name());
      entry.set("command", mapper.valueToTree(spec.command()));
      entry.set("environment", mapper.valueToTree(spec.environment()));
      entry
          .put("directory", spec.directory().toString())
          .put("on_exit", spec.onExit().name().toLowerCase(Locale.ROOT));
    }
    return root.toPrettyString();
  }

  private static void check(FleetRequest request) {
    List<String> known =
        new ArrayList<>(
            request.sim() == Sim.NONE ? List.of(COORDINATOR) : List.of(WORLD, COORDINATOR));
    request.scenario().vehicles().forEach(spec -> known.add(spec.id()));
    for (String name : request.only()) {
      if (!known.contains(name)) {
        throw new InputException(
            "--only is '" + name + "'. Use one of: " + String.join(", ", known) + ".");
      }
    }
    if (isLocal(request)) {
      new Discovery(System.getenv()).requireLocal();
    }
    int vehicles = request.scenario().vehicles().size();
    if (isLocal(request) && vehicles > MOST_LOCAL_VEHICLES) {
      throw new InputException(
          "This fleet has %s vehicles, and discovery on localhost finds %s at most. Add --network, or fly it with 'lomoro simulate'."
              .formatted(vehicles, MOST_LOCAL_VEHICLES));
    }
    long cameras =
        request.scenario().vehicles().stream().filter(spec -> spec.camera().isPresent()).count();
    if (isLocal(request) && vehicles + cameras > MOST_LOCAL_VEHICLES) {
      throw new InputException(
          "This fleet has %s vehicles and %s cameras, each with a node, and discovery on localhost finds %s at most. Add --network, or fly it with 'lomoro simulate'."
              .formatted(vehicles, cameras, MOST_LOCAL_VEHICLES));
    }
  }

  private static Map<Parameter<?>, Object> coordinatorParameters(FleetRequest request) {
    return switch (request.sim()) {
      case EMBEDDED -> Map.of();
      case STANDIN, PX4, GAZEBO -> Map.of(Settings.PLAN_BUDGET_S, UNWAITED_PLAN_BUDGET_S);
      case NONE -> Map.of(Settings.OUT, request.out().toString());
    };
  }

  private static boolean isLocal(FleetRequest request) {
    return request.sim() != Sim.NONE && !request.network();
  }

  private static ProcessSpec node(
      FleetRequest request,
      NodeKind kind,
      String name,
      Map<Parameter<?>, Object> own,
      Map<String, String> added) {
    boolean simulated = request.sim() != Sim.NONE;
    Map<Parameter<?>, Object> parameters = new HashMap<>(request.parameters());
    parameters.put(Node.USE_SIM_TIME, simulated);
    parameters.put(Settings.SIMULATED, simulated);
    parameters.put(Settings.STATE_DIR, request.out().resolve("state").toString());
    parameters.putAll(own);
    Map<String, String> environment = new HashMap<>(added);
    environment.put("ROS_LOG_DIR", request.out().resolve("logs").resolve("ros").toString());
    for (String key : ROS_ENVIRONMENT) {
      Optional.ofNullable(System.getenv(key)).ifPresent(value -> environment.put(key, value));
    }
    if (isLocal(request)) {
      // Jazzy's own setup.bash sets SUBNET, so the inherited value says nothing of what the user
      // wants.
      environment.put("ROS_AUTOMATIC_DISCOVERY_RANGE", "LOCALHOST");
      environment.put("ROS_STATIC_PEERS", "");
    }
    List<String> line = NodeLine.of(kind, parameters, request.rosArguments());
    OnExit onExit = kind == NodeKind.WORLD ? OnExit.FINISH : OnExit.RESTART;
    return new ProcessSpec(name, line, environment, Path.of("").toAbsolutePath(), onExit);
  }
}
