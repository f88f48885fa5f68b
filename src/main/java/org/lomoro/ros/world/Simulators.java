package org.lomoro.ros.world;

import java.util.function.Supplier;
import org.lomoro.gazebo.GazeboLink;
import org.lomoro.px4.SihPoses;
import org.lomoro.px4.SimulatedLinks;
import org.lomoro.px4.standin.StandInFleet;
import org.lomoro.ros.Settings;
import org.lomoro.ros.rcl.Parameters;
import org.lomoro.scenario.Scenario;

/** Opens the simulator that the world node's parameters name. */
final class Simulators {
  private Simulators() {}

  static Airframes open(Parameters parameters, Scenario scenario) {
    Supplier<SimulatedLinks> links =
        () -> new SimulatedLinks(scenario, parameters.get(Settings.FIRST_INSTANCE).intValue());
    return switch (parameters.get(Settings.SIM)) {
      case "standin" ->
          new ExternalAirframes(
              scenario, StandInFleet.start(scenario, links.get(), parameters.get(Settings.SPEED)));
      case "px4" -> new ExternalAirframes(scenario, SihPoses.open(scenario, links.get()));
      case "gazebo" -> new ExternalAirframes(scenario, GazeboLink.open(scenario));
      default -> new EmbeddedAirframes(scenario, () -> parameters.get(Settings.SPEED));
    };
  }
}
