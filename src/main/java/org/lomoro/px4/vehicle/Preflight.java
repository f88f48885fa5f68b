package org.lomoro.px4.vehicle;

import java.util.Optional;
import org.lomoro.input.Internal;
import org.lomoro.px4.mavsdk.Firmware;
import org.lomoro.px4.mavsdk.LinkLost;
import org.lomoro.px4.mavsdk.MavsdkClient;
import org.lomoro.px4.mavsdk.Refusal;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What must be true of an autopilot before it is given any order, and before it arms. */
@Internal
public final class Preflight {
  private static final Logger LOG = LoggerFactory.getLogger(Preflight.class);

  /** Only PX4's simulated battery has this parameter. */
  private static final String SIMULATOR_MARK = "SIM_BAT_DRAIN";

  private final VehicleSpec vehicle;
  private final Precautions options;
  private final SafetyParameters parameters;
  private final FenceLoader fence;
  private final HeightCheck heights;
  private Optional<Firmware> firmware = Optional.empty();

  public Preflight(Scenario scenario, VehicleSpec vehicle, Precautions options) {
    this.vehicle = vehicle;
    this.options = options;
    parameters = new SafetyParameters(scenario, vehicle, options);
    fence = new FenceLoader(scenario);
    heights = new HeightCheck(scenario);
  }

  /** The server takes whichever system it hears first, and has no filter. */
  public void identify(MavsdkClient client) throws Refusal, LinkLost {
    int id = (int) client.parameter("MAV_SYS_ID", true);
    String named = "the autopilot on " + options.link().url();
    if (id != options.link().systemId()) {
      throw new LinkLost(
          "%s has system id %s, but %s must have %s: check MAV_SYS_ID and the link"
              .formatted(named, id, vehicle.id(), options.link().systemId()));
    }
    if (options.simulated()) {
      try {
        client.parameter(SIMULATOR_MARK, false);
      } catch (Refusal e) {
        throw new Refusal(named + " does not show that it is a simulator: " + e.getMessage());
      }
    }
  }

  /** Reads the autopilot's release, and logs what the operator should know of it. */
  public void introduce(MavsdkClient client) throws Refusal {
    Firmware found = client.firmware();
    if (!firmware.equals(Optional.of(found))) {
      firmware = Optional.of(found);
      found.doubt().ifPresent(this::warn);
      if (!options.simulated()) {
        LOG.info("{} runs {}.", vehicle.id(), found);
        found.stickAdvice(client).ifPresent(this::warn);
      }
    }
  }

  /** Checks a vehicle on the ground, and gives it the fence. */
  void prepare(Connection link) throws Refusal, LinkLost, InterruptedException {
    requireClosedPort(link);
    checkAutopilot(link);
    fence.load(link);
  }

  /** A real vehicle's parameters can be changed from a ground station between flights. */
  void checkBeforeArming(Connection link) throws Refusal, LinkLost, InterruptedException {
    requireClosedPort(link);
    if (!options.simulated()) {
      checkAutopilot(link);
    }
    requireSoundHeights(link);
    fence.loadBeforeArming(link);
  }

  /** An open port is no reason to leave a vehicle hovering, so it counts only on the ground. */
  void prepareInFlight(Connection link) throws Refusal, LinkLost, InterruptedException {
    checkAutopilot(link);
    fence.loadInFlight(link);
  }

  HeightCheck heights() {
    return heights;
  }

  void requireSoundHeights(Connection link) throws Refusal {
    Optional<String> objection = heights.objection(link.groundM());
    if (objection.isPresent()) {
      throw new Refusal(objection.get());
    }
  }

  private void checkAutopilot(Connection link) throws Refusal {
    firmware.orElseThrow().requireSupported();
    parameters.enforce(link.client());
    link.setOffboardLossS(link.client().parameter(SafetyParameters.OFFBOARD_LOSS, false));
  }

  private void requireClosedPort(Connection link) throws Refusal {
    Optional<String> exposure =
        options.simulated() || options.allowOpenPort() ? Optional.empty() : link.exposure();
    if (exposure.isPresent()) {
      throw new Refusal(
          exposure.get()
              + ". In a container, add the capability SYS_PTRACE. Or close the port in a firewall,"
              + " and set allow_open_port:=true");
    }
  }

  private void warn(String text) {
    LOG.warn("{}: {}.", vehicle.id(), text);
  }
}
