package org.lomoro.ros.fleet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.lomoro.gazebo.GazeboSetup;
import org.lomoro.input.InputException;
import org.lomoro.px4.Links;
import org.lomoro.px4.MavsdkBinary;
import org.lomoro.px4.Px4Sitl;
import org.lomoro.px4.SimulatedLinks;
import org.lomoro.ros.Settings;
import org.lomoro.ros.rcl.Parameter;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.sim.ProcessSpec;

/**
 * What one kind of simulator adds to a fleet.
 *
 * @param processes programs other than the nodes
 * @param worldEnvironment added to the world node's
 * @param executorParameters for each vehicle's id
 */
record SimulatorHarness(
    List<ProcessSpec> processes,
    Map<String, String> worldEnvironment,
    Map<Parameter<?>, Object> worldParameters,
    Function<String, Map<Parameter<?>, Object>> executorParameters) {

  /** Checks that what the simulator needs is there, and writes its files into the run's folder. */
  static SimulatorHarness prepare(FleetRequest request) {
    return switch (request.sim()) {
      case EMBEDDED ->
          new SimulatorHarness(
              List.of(), Map.of(), Map.of(), vehicle -> Map.of(Settings.AUTOPILOT, "embedded"));
      case STANDIN -> withAutopilots(request, Map.of(), links -> List.of());
      case PX4 -> inSih(request);
      case GAZEBO -> inGazebo(request);
      case NONE -> inTheField(request);
    };
  }

  private static SimulatorHarness inSih(FleetRequest request) {
    Px4Sitl.requireFixedStations(request.scenario());
    Px4Sitl.requireLevelPads(request.scenario());
    Px4Sitl px4 = Px4Sitl.at(request.px4());
    Path folder = request.out().resolve("px4");
    return withAutopilots(
        request, Map.of(), links -> px4.sih(request.scenario(), links, folder, request.speed()));
  }

  private static SimulatorHarness inGazebo(FleetRequest request) {
    Px4Sitl.requireFixedStations(request.scenario());
    Map<String, String> inherited = System.getenv();
    GazeboSetup.requireGazebo(inherited);
    Px4Sitl px4 = Px4Sitl.at(request.px4());
    Path tree = request.px4().orElseGet(() -> Path.of(inherited.getOrDefault("PX4_DIR", "")));
    Path models = GazeboSetup.findModels(tree, inherited);
    GazeboSetup gazebo =
        GazeboSetup.prepare(request.scenario(), request.out(), models, inherited, request.speed());
    Path folder = request.out().resolve("px4");
    return withAutopilots(
        request,
        gazebo.environment(),
        links -> {
          List<ProcessSpec> all = new ArrayList<>(gazebo.processes(request.headless()));
          all.addAll(px4.external(request.scenario(), links, folder, gazebo::px4Environment));
          return List.copyOf(all);
        });
  }

  private static SimulatorHarness withAutopilots(
      FleetRequest request,
      Map<String, String> worldEnvironment,
      Function<SimulatedLinks, List<ProcessSpec>> processes) {
    if (!request.only().isEmpty()) {
      throw new InputException(
          "--only does not apply to --sim %s, whose processes share ports that are chosen together. Leave it out."
              .formatted(request.sim()));
    }
    SimulatedLinks links = SimulatedLinks.free(request.scenario());
    requireMavsdk(request);
    return new SimulatorHarness(
        processes.apply(links),
        worldEnvironment,
        Map.of(Settings.FIRST_INSTANCE, links.firstInstance()),
        vehicle ->
            Map.of(
                Settings.AUTOPILOT_URL, links.autopilot(vehicle).url(),
                Settings.SYSTEM_ID, links.autopilot(vehicle).systemId(),
                Settings.BATTERY, "model"));
  }

  private static SimulatorHarness inTheField(FleetRequest request) {
    List<VehicleSpec> here =
        request.scenario().vehicles().stream().filter(spec -> request.wants(spec.id())).toList();
    if (!here.isEmpty()) {
      if (!request.maySet(Settings.AUTOPILOT_URL)) {
        Links.check(here);
      }
      requireMavsdk(request);
    }
    return new SimulatorHarness(List.of(), Map.of(), Map.of(), vehicle -> Map.of());
  }

  /** Installs it once now, where each executor would otherwise wait for that. */
  private static void requireMavsdk(FleetRequest request) {
    if (!request.maySet(Settings.MAVSDK_SERVER)) {
      MavsdkBinary.locate(Optional.empty());
    }
  }
}
