package org.lomoro.ros;

import org.lomoro.gazebo.GazeboLink;
import org.lomoro.ros.rcl.Parameters;
import org.lomoro.scenario.Scenario;

/** Opens the simulator that the world node's parameters name. */
final class Simulators {
  private Simulators() {}

  static Airframes open(Parameters parameters, Scenario scenario) {
    return switch (parameters.get(Settings.SIM)) {
      case "gazebo" -> new ExternalAirframes(scenario, GazeboLink.open(scenario));
      default -> new EmbeddedAirframes(scenario, () -> parameters.get(Settings.SPEED));
    };
  }
}
