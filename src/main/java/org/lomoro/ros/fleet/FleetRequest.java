package org.lomoro.ros.fleet;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lomoro.ros.rcl.Parameter;
import org.lomoro.scenario.Scenario;

/**
 * The fleet that a user asks for.
 *
 * @param scenario with the parameters' replacements made
 * @param out the run's folder, which exists
 * @param px4 where PX4 is built or installed, if the user said
 * @param network whether a simulated fleet may be found from other machines
 * @param only the nodes to start, as {@code coordinator}, {@code world} or a vehicle's id; empty
 *     for all
 * @param parameters for every node, each of which ignores those that it does not have
 * @param rosArguments given to every node last, after {@code --ros-args}
 */
public record FleetRequest(
    Scenario scenario,
    Sim sim,
    double speed,
    Path out,
    Optional<Path> px4,
    boolean headless,
    boolean network,
    List<String> only,
    Map<Parameter<?>, Object> parameters,
    List<String> rosArguments) {
  /** Whether the user's own arguments may set a parameter. Only the nodes read a file of them. */
  boolean maySet(Parameter<?> parameter) {
    return rosArguments.stream()
        .anyMatch(
            argument ->
                argument.equals("--params-file") || argument.startsWith(parameter.name() + ":="));
  }

  /** Whether a node is to be started. */
  boolean wants(String node) {
    return only.isEmpty() || only.contains(node);
  }
}
