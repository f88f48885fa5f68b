package org.lomoro.ros.fleet;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.lomoro.input.InputException;
import org.lomoro.ros.Settings;
import org.lomoro.ros.rcl.Parameter;
import org.lomoro.sim.ProcessSpec;

/**
 * What one kind of simulator adds to a fleet.
 *
 * @param processes programs other than the nodes
 * @param worldEnvironment added to the world node's
 * @param executorParameters for each vehicle's id
 */
record Harness(
    List<ProcessSpec> processes,
    Map<String, String> worldEnvironment,
    Map<Parameter<?>, Object> worldParameters,
    Function<String, Map<Parameter<?>, Object>> executorParameters) {

  /** Checks that what the simulator needs is there, and writes its files into the run's folder. */
  static Harness prepare(FleetRequest request) {
    if (request.sim() != Sim.EMBEDDED) {
      throw new InputException("PX4 is not part of this build.");
    }
    return new Harness(
        List.of(), Map.of(), Map.of(), vehicle -> Map.of(Settings.AUTOPILOT, "embedded"));
  }
}
