package org.lomoro.ros.world;

import java.util.function.Supplier;
import org.lomoro.gazebo.GazeboLink;
import org.lomoro.px4.Px4Sitl;
import org.lomoro.px4.SihPoses;
import org.lomoro.px4.SimulatedLinks;
import org.lomoro.px4.standin.StandInFleet;
import org.lomoro.ros.Settings;
import org.lomoro.ros.rcl.Parameters;
import org.lomoro.scenario.Scenario;
import org.lomoro.sim.PoseSource;

/** Opens the simulator that the world node's parameters name. */
final class Simulators {
  private Simulators() {}

  static Airframes open(Parameters parameters, Scenario scenario) {
    Supplier<SimulatedLinks> links =
        () -> new SimulatedLinks(scenario, parameters.get(Settings.FIRST_INSTANCE).intValue());
    return switch (parameters.get(Settings.SIM)) {
      case "standin" -> {
        StandInFleet fleet =
            StandInFleet.start(scenario, links.get(), parameters.get(Settings.SPEED));
        yield new ExternalAirframes(
            scenario, fleet, (id, place) -> fleet.standIn(id).carryTo(place));
      }
      case "px4" -> onPx4(scenario, () -> SihPoses.open(scenario, links.get()));
      case "gazebo" -> onPx4(scenario, () -> GazeboLink.open(scenario));
      default -> new EmbeddedAirframes(scenario, () -> parameters.get(Settings.SPEED));
    };
  }

  private static Airframes onPx4(Scenario scenario, Supplier<PoseSource> simulator) {
    Px4Sitl.requireFixedStations(scenario);
    return new ExternalAirframes(scenario, simulator.get(), (id, place) -> {});
  }
}
