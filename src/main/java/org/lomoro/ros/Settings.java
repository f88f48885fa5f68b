package org.lomoro.ros;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.lomoro.input.Edit;
import org.lomoro.input.InputException;
import org.lomoro.input.Internal;
import org.lomoro.input.Words;
import org.lomoro.planner.Planners;
import org.lomoro.ros.rcl.Parameter;
import org.lomoro.ros.rcl.Parameters;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.WatchRule;
import org.lomoro.web.LiveOptions;

/** The parameters of the nodes. Some belong to more than one. */
public final class Settings {
  private static final double YEAR_S = 31_536_000;

  public static final Parameter<String> SCENARIO =
      Parameter.string("scenario", "", "A scenario's file, or a bundled one's name. Required.");
  public static final Parameter<Long> SEED =
      Parameter.integer(
          "seed", 0, Long.MIN_VALUE, Long.MAX_VALUE, "Replaces the scenario's seed, if given.");
  public static final Parameter<Double> DURATION_S =
      Parameter.number(
          "duration_s",
          0,
          0,
          YEAR_S,
          "The mission's length. 0 means the scenario's in simulation, and no end otherwise.");
  public static final Parameter<String> PLANNER =
      Parameter.string("planner", "", "Replaces the scenario's planner, if given.");
  public static final Parameter<String> WATCH =
      Parameter.string("watch", "", "Replaces every target's rule, if given: crossings or patrol.");
  public static final Parameter<List<String>> SET =
      Parameter.strings("set", "Replacements for values of the scenario, each as KEY=VALUE.");
  public static final Parameter<Boolean> SIMULATED =
      Parameter.bool(
          "simulated", false, "Whether a world node runs the fleet. It needs use_sim_time.");
  public static final Parameter<Boolean> NETWORK =
      Parameter.bool(
          "network",
          false,
          "Whether a simulated node may run on middleware that does not keep to localhost.");
  public static final Parameter<String> STATE_DIR =
      Parameter.string(
          "state_dir",
          "",
          "A folder for what the node needs after a restart. Empty keeps nothing.");
  public static final Parameter<String> OUT =
      Parameter.string("out", "", "A folder for the run record. Empty writes none.");
  public static final Parameter<Boolean> TRACE =
      Parameter.bool("trace", false, "Whether the record has vehicles.csv and targets.csv.");
  public static final Parameter<Boolean> FORCE =
      Parameter.bool("force", false, "Whether to replace a run that the folder holds.");

  public static final Parameter<Boolean> AWAIT_START =
      Parameter.bool(
          "await_start",
          true,
          "Whether to wait for the start command. Unless given, a simulated fleet does not.");
  public static final Parameter<Double> PLAN_BUDGET_S =
      Parameter.number(
          "plan_budget_s",
          0.05,
          0.001,
          60,
          "The real time after which a replan stops improving, 0.3 s at most. It ends after 0.4 s. Unless given, a simulated fleet has no limit.");
  public static final Parameter<Double> RESUME_WITHIN_S =
      Parameter.number(
          "resume_within_s",
          600,
          0,
          YEAR_S,
          "Saved state that is older is set aside, and a new mission begins.");
  public static final Parameter<Boolean> LIVE =
      Parameter.bool("live", true, "Whether to serve the live page.");
  public static final Parameter<Long> LIVE_PORT =
      Parameter.integer(
          "live_port",
          LiveOptions.DEFAULT_PORT,
          0,
          65_535,
          "The live page's port; 0 takes any free one.");
  public static final Parameter<String> LIVE_BIND =
      Parameter.string("live_bind", "127.0.0.1", "The address that the live page listens on.");
  public static final Parameter<List<String>> LIVE_HOSTS =
      Parameter.strings("live_hosts", "Host names by which browsers may ask for the live page.");

  public static final Parameter<String> VEHICLE =
      Parameter.string("vehicle", "", "The id of the vehicle to fly, or whose camera to serve.");
  public static final Parameter<String> AUTOPILOT =
      Parameter.choice(
          "autopilot",
          List.of("px4", "embedded"),
          "px4 through MAVSDK, or embedded for a quadrotor in the world node.");
  public static final Parameter<String> AUTOPILOT_URL =
      Parameter.string(
          "autopilot_url",
          "",
          "Replaces the scenario's link: udp://:PORT or serial:///dev/X:BAUD.");
  public static final Parameter<Long> SYSTEM_ID =
      Parameter.integer(
          "system_id", 0, 0, 255, "Replaces the scenario's MAVLink system id, unless 0.");
  public static final Parameter<String> BATTERY =
      Parameter.choice(
          "battery",
          List.of("autopilot", "model"),
          "Whose battery level counts: the autopilot's, or in simulation the scenario's model.");
  public static final Parameter<Boolean> SET_PARAMETERS =
      Parameter.bool(
          "set_parameters",
          false,
          "Whether to correct PX4's unsafe failsafe parameters, and not just refuse them.");
  public static final Parameter<Boolean> ALLOW_OPEN_PORT =
      Parameter.bool(
          "allow_open_port",
          false,
          "Whether a real vehicle arms although mavsdk_server could not be kept to loopback.");
  public static final Parameter<String> MAVSDK_SERVER =
      Parameter.string(
          "mavsdk_server", "", "The mavsdk_server program. Empty installs it from PyPI.");

  public static final Parameter<String> SIM =
      Parameter.choice(
          "sim", List.of("embedded", "standin", "px4", "gazebo"), "What moves the vehicles.");
  public static final Parameter<Double> SPEED =
      Parameter.number(
              "speed",
              1,
              0.01,
              10_000,
              "The most simulated seconds in one real second. Only embedded follows a change.")
          .whileRunning();
  public static final Parameter<Double> PATIENCE_S =
      Parameter.number(
          "patience_s",
          10,
          0.1,
          3600,
          "The real time for which the embedded clock waits for a node, before it goes on without it.");
  public static final Parameter<Double> READY_WITHIN_S =
      Parameter.number(
          "ready_within_s",
          600,
          1,
          YEAR_S,
          "The real time that the fleet may take to get ready, before the run is given up.");
  public static final Parameter<Long> FIRST_INSTANCE =
      Parameter.integer(
          "first_instance", 0, 0, 255, "The PX4 instance number of the first simulated autopilot.");

  private Settings() {}

  /** The scenario, with what the parameters replace in it. */
  static Scenario scenario(Parameters parameters, BiFunction<String, List<Edit>, Scenario> loader) {
    if (parameters.get(SCENARIO).isEmpty()) {
      throw new InputException("No scenario is given. Add: --ros-args -p scenario:=FILE");
    }
    return replacing(
        watching(
            loader.apply(
                parameters.get(SCENARIO), parameters.get(SET).stream().map(Edit::parse).toList()),
            "watch",
            parameters.given(WATCH).filter(name -> !name.isEmpty())),
        parameters.given(SEED),
        parameters.given(DURATION_S).filter(seconds -> seconds > 0),
        parameters.given(PLANNER).filter(name -> !name.isEmpty()));
  }

  /**
   * A scenario with every target under the rule that an option or a parameter names, if it does.
   */
  @Internal
  public static Scenario watching(Scenario scenario, String option, Optional<String> label) {
    if (label.isEmpty()) {
      return scenario;
    }
    return scenario.withWatch(
        WatchRule.named(label.get())
            .orElseThrow(
                () ->
                    new InputException(
                        "%s is %s. Use %s."
                            .formatted(
                                option,
                                Words.quote(label.get()),
                                String.join(" or ", WatchRule.labels())))));
  }

  /** A scenario with whichever replacements are given. */
  public static Scenario replacing(
      Scenario scenario,
      Optional<Long> seed,
      Optional<Double> durationS,
      Optional<String> planner) {
    String plannerName = planner.orElse(scenario.planner().name());
    if (!Planners.has(plannerName)) {
      throw new InputException(
          "The planner is '%s'. Use one of %s."
              .formatted(plannerName, String.join(", ", Planners.names())));
    }
    if (durationS.filter(seconds -> seconds < scenario.traceStepS()).isPresent()) {
      throw new InputException(
          "The duration is %s s. Give at least %s."
              .formatted(durationS.get(), scenario.traceStepS()));
    }
    return scenario
        .withSeed(seed.orElse(scenario.seed()))
        .withDuration(durationS.orElse(scenario.durationS()))
        .withPlanner(plannerName);
  }

  @Internal
  public static Optional<Path> path(Parameters parameters, Parameter<String> parameter) {
    return Optional.of(parameters.get(parameter)).filter(text -> !text.isEmpty()).map(Path::of);
  }
}
