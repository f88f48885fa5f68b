package org.lomoro.px4;

import org.lomoro.geo.LocalFrame;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;

/** What must be true of an autopilot before it is given any order, and before it arms. */
final class Preflight {
  /** Only PX4's simulated battery has this parameter. */
  private static final String SIMULATOR_MARK = "SIM_BAT_DRAIN";

  private final Scenario scenario;
  private final VehicleSpec vehicle;
  private final Px4Options options;
  private final SafetyParameters parameters;

  Preflight(Scenario scenario, VehicleSpec vehicle, Px4Options options) {
    this.scenario = scenario;
    this.vehicle = vehicle;
    this.options = options;
    parameters = new SafetyParameters(scenario, vehicle, options);
  }

  /** The server takes whichever system it hears first, and has no filter. */
  void identify(MavsdkClient client) throws Refusal, LinkLost {
    int id = (int) client.parameter("MAV_SYS_ID", true);
    String named = "the autopilot on " + options.link().url();
    if (id != options.link().systemId()) {
      throw new LinkLost(
          String.format(
              "%s has system id %s, but %s must have %s: check MAV_SYS_ID and the link",
              named, id, vehicle.id(), options.link().systemId()));
    }
    if (options.simulated()) {
      try {
        client.parameter(SIMULATOR_MARK, false);
      } catch (Refusal e) {
        throw new Refusal(named + " does not show that it is a simulator: " + e.getMessage());
      }
    }
  }

  void checkParameters(MavsdkClient client) throws Refusal {
    parameters.enforce(
        new SafetyParameters.Store() {
          @Override
          public double get(String name, boolean whole) throws Refusal {
            return client.parameter(name, whole);
          }

          @Override
          public void set(String name, boolean whole, double value) throws Refusal {
            client.setParameter(name, whole, value);
          }
        });
  }

  /** A real vehicle's parameters can be changed from a ground station between flights. */
  void checkBeforeArming(MavsdkClient client) throws Refusal {
    if (!options.simulated()) {
      checkParameters(client);
    }
  }

  /** Replaces the autopilot's fence. If the scenario has none, the autopilot keeps its own. */
  void uploadFence(MavsdkClient client, LocalFrame map) throws Refusal {
    if (!Fence.isEmpty(scenario.airspace())) {
      client.uploadFence(Fence.polygons(scenario.airspace(), map));
    }
  }
}
