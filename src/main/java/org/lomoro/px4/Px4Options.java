package org.lomoro.px4;

import java.nio.file.Path;
import java.util.Optional;
import org.lomoro.input.InputException;
import org.lomoro.px4.mavsdk.LinkAddress;
import org.lomoro.px4.vehicle.Precautions;
import org.lomoro.scenario.AutopilotSpec;

/**
 * How one executor deals with its autopilot.
 *
 * @param simulated whether the autopilot is SITL or the stand-in; if so, its parameters are set and
 *     it is heard on loopback only, and a real autopilot is refused
 * @param setParameters whether a real autopilot's unsafe parameters are corrected, not just named
 * @param server the {@code mavsdk_server} to run; empty to find or install one
 * @param allowOpenPort whether a real vehicle arms while other machines can command its server
 */
public record Px4Options(
    AutopilotSpec link,
    boolean simulated,
    BatterySource battery,
    boolean setParameters,
    Optional<Path> server,
    boolean allowOpenPort) {

  /** Where a vehicle's charge is read. */
  public enum BatterySource {
    AUTOPILOT,
    /** The scenario's energy model. The vehicle reports no level, and the world supplies one. */
    MODEL
  }

  public Px4Options {
    if (battery == BatterySource.MODEL && !simulated) {
      throw new InputException(
          "A real vehicle cannot fly on the scenario's battery model. Set battery:=autopilot.");
    }
    if (LinkAddress.parse(link.url()) instanceof LinkAddress.Serial && simulated) {
      throw new InputException(
          "A simulated vehicle cannot use the serial link '" + link.url() + "'. Use udp://:PORT.");
    }
    Links.checkSystemId(link.systemId(), "The autopilot");
  }

  /** Options under which a real vehicle does not arm while its server's port is open. */
  public Px4Options(
      AutopilotSpec link,
      boolean simulated,
      BatterySource battery,
      boolean setParameters,
      Optional<Path> server) {
    this(link, simulated, battery, setParameters, server, false);
  }

  Precautions precautions() {
    return new Precautions(link, simulated, setParameters, allowOpenPort);
  }
}
