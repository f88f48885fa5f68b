package org.lomoro.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.lomoro.input.InputException;
import org.lomoro.planner.Planners;
import org.lomoro.record.log.FolderClaim;
import org.lomoro.ros.NodeKind;
import org.lomoro.ros.Settings;
import org.lomoro.ros.StopSignal;
import org.lomoro.ros.fleet.FleetProcesses;
import org.lomoro.ros.fleet.FleetRequest;
import org.lomoro.ros.fleet.Sim;
import org.lomoro.ros.fleet.Supervisor;
import org.lomoro.ros.rcl.Parameter;
import org.lomoro.scenario.Scenario;
import org.lomoro.web.LiveOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

@Command(
    name = "up",
    sortOptions = false,
    description = "Starts the fleet as ROS 2 nodes, supervises them, and writes the run record.")
final class UpCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private RunFlags run;

  @Option(
      names = "--sim",
      paramLabel = "SIM",
      description =
          "What moves the vehicles: ${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
  private Sim sim = Sim.EMBEDDED;

  @Option(
      names = "--speed",
      paramLabel = "X",
      description = "The most simulated seconds in each real one (default: 1).")
  private Double speed;

  @Option(
      names = "--duration",
      paramLabel = "S",
      description =
          "Replaces the scenario's duration. Without it, real vehicles fly until recalled.")
  private Double durationS;

  @Option(
      names = "--px4",
      paramLabel = "DIR",
      description = "PX4's build or installation, for --sim px4 and gazebo (default: $PX4_DIR).")
  private Path px4;

  @Option(names = "--headless", description = "Opens no Gazebo window.")
  private boolean headless;

  @Option(
      names = "--only",
      paramLabel = "NAME",
      description =
          "Starts only this: coordinator, world or a vehicle's nodes, by its id. May be repeated.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--network",
      description =
          "Lets other machines find a simulated fleet, and lets it run on any middleware.")
  private boolean network;

  @Option(names = "--namespace", paramLabel = "NS", description = "The fleet's ROS namespace.")
  private String namespace;

  @Option(
      names = {"-p", "--param"},
      paramLabel = "NAME:=VALUE",
      description = "A parameter, for each node that has it. May be repeated.")
  private List<String> assignments = new ArrayList<>();

  @Option(names = "--params-file", paramLabel = "FILE", description = "A ROS 2 parameter file.")
  private Path parameterFile;

  @Option(names = "--no-live", description = "Serves no live page.")
  private boolean noLive;

  @Mixin private LiveFlags liveFlags;

  @Option(
      names = "--print-processes",
      description = "Checks everything and prints the processes as JSON, but starts none.")
  private boolean printProcesses;

  @Override
  public Integer call() {
    Map<Parameter<?>, Object> parameters = parameters();
    List<String> rosArguments = rosArguments();
    Scenario scenario = run.scenario(durationS);
    scenario.model().requireFlyable();
    if (sim != Sim.EMBEDDED && Planners.isPlugin(scenario.planner().name())) {
      // Autopilots do not wait for the coordinator, so a plug-in gets only a real fleet's time.
      parameters.put(Settings.PLAN_BUDGET_S, Settings.PLAN_BUDGET_S.fallback());
    }
    if (only.isEmpty()
        || only.stream()
            .anyMatch(List.of(FleetProcesses.COORDINATOR, FleetProcesses.WORLD)::contains)) {
      run.requireUnusedFolder();
    }
    boolean made = run.out == null || !Files.exists(run.out);
    Path folder = run.folder(scenario).toAbsolutePath().normalize();
    FleetRequest request =
        new FleetRequest(
            scenario,
            sim,
            speed == null ? 1 : speed,
            folder,
            Optional.ofNullable(px4),
            headless,
            network,
            only,
            parameters,
            rosArguments);
    try {
      return start(request);
    } catch (InputException refused) {
      if (made) {
        // This removes the folder only if it is still empty.
        folder.toFile().delete();
      }
      throw refused;
    }
  }

  private int start(FleetRequest request) {
    if (printProcesses) {
      spec.commandLine().getOut().println(processes(request).json());
      return Main.SUCCESS;
    }
    String recorder = sim == Sim.NONE ? FleetProcesses.COORDINATOR : FleetProcesses.WORLD;
    if (!only.isEmpty() && !only.contains(recorder)) {
      return supervise(processes(request));
    }
    try (FolderClaim claim = FolderClaim.take(request.out())) {
      return supervise(processes(request).withNodeVariables(claim.lend()));
    }
  }

  /** Plug-ins reach the nodes by the environment, since no parameter may name a program. */
  private FleetProcesses processes(FleetRequest request) {
    ParseResult parsed = spec.commandLine().getParseResult();
    return FleetProcesses.of(request).withNodeVariables(PluginFlags.settings(parsed).environment());
  }

  private int supervise(FleetProcesses fleet) {
    PrintWriter err = spec.commandLine().getErr();
    err.printf(
        "Starting %d processes. Logs go to %s. Ctrl-C stops them all.%n",
        fleet.all().size(), fleet.out().resolve("logs"));
    return StopSignal.guarding(stop -> new Supervisor(fleet, err).run(stop::isRaised));
  }

  private Map<Parameter<?>, Object> parameters() {
    if (speed != null && sim == Sim.NONE) {
      throw new InputException("--speed applies only to a simulated fleet. Leave it out.");
    }
    requireFit("--speed", Settings.SPEED, speed);
    requireFit("--duration", Settings.DURATION_S, durationS);
    Map<Parameter<?>, Object> parameters = new HashMap<>();
    Path file = Path.of(run.source);
    parameters.put(
        Settings.SCENARIO, Files.exists(file) ? file.toAbsolutePath().toString() : run.source);
    parameters.put(Settings.SEED, run.seed);
    parameters.put(Settings.DURATION_S, durationS);
    parameters.put(Settings.PLANNER, run.planner);
    parameters.put(Settings.WATCH, run.watch);
    parameters.put(Settings.SET, run.set.texts().isEmpty() ? null : run.set.texts());
    parameters.put(Settings.TRACE, run.trace);
    parameters.put(Settings.FORCE, run.force);
    parameters.put(Settings.NETWORK, network ? true : null);
    parameters.put(Settings.LIVE, !noLive);
    LiveOptions live = liveFlags.options();
    parameters.put(
        Settings.LIVE_PORT,
        spec.commandLine().getParseResult().hasMatchedOption("--live-port") ? live.port() : null);
    parameters.put(Settings.LIVE_BIND, live.bind());
    // rcl cannot read an empty list.
    parameters.put(Settings.LIVE_HOSTS, live.hostNames().isEmpty() ? null : live.hostNames());
    parameters.values().removeIf(Objects::isNull);
    return parameters;
  }

  private List<String> rosArguments() {
    List<String> arguments = new ArrayList<>();
    if (namespace != null && !namespace.matches("/?")) {
      if (!namespace.matches("/?[A-Za-z_]\\w*(/[A-Za-z_]\\w*)*")) {
        throw new InputException(
            "--namespace is '%s'. Use letters, digits and underscores, such as /north_field."
                .formatted(namespace));
      }
      arguments.addAll(List.of("-r", "__ns:=/" + namespace.replaceFirst("^/", "")));
    }
    if (parameterFile != null) {
      if (!Files.isRegularFile(parameterFile)) {
        throw new InputException(
            "--params-file is " + parameterFile + ", which is no file. Check its path.");
      }
      arguments.addAll(List.of("--params-file", parameterFile.toAbsolutePath().toString()));
    }
    for (String assignment : assignments) {
      String[] parts = assignment.split(":=", 2);
      if (parts.length < 2 || !NodeKind.parameterNames().contains(parts[0])) {
        throw new InputException(
            "-p is '%s'. Give NAME:=VALUE, with one of these names: %s."
                .formatted(assignment, String.join(", ", NodeKind.parameterNames())));
      }
      arguments.addAll(List.of("-p", assignment));
    }
    return arguments;
  }

  private static void requireFit(String option, Parameter<?> parameter, Object value) {
    if (value != null && parameter.reader().apply(value).isEmpty()) {
      throw new InputException(option + " is " + value + ". Give " + parameter.expected() + ".");
    }
  }
}
