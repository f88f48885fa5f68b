package org.lomoro.px4;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import org.lomoro.input.InputException;
import org.lomoro.px4.mavsdk.LinkAddress;
import org.lomoro.scenario.AutopilotSpec;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;

/**
 * The ports and system ids of a simulated fleet, whatever links its scenario names for the field.
 * Its vehicles are consecutive PX4 instances; instance N has system id N + 1.
 */
public final class SimulatedLinks {
  private static final int FIRST_PORT = 24540;

  private final List<String> vehicles;
  private final int firstInstance;

  /** The UDP ports of one instance. */
  public enum Port {
    /** Where {@code mavsdk_server} listens. */
    SERVER,
    AUTOPILOT,
    /** Where the world listens for true states; a fleet uses its first vehicle's. */
    WORLD,
    TRUTH,
    GROUND_STATION
  }

  public SimulatedLinks(Scenario scenario, int firstInstance) {
    scenario.vehicles().forEach(Px4Vehicle::requireHeight);
    vehicles = scenario.vehicles().stream().map(VehicleSpec::id).toList();
    this.firstInstance = firstInstance;
    if (firstInstance < 0 || firstInstance > Links.HIGHEST_SYSTEM_ID - vehicles.size()) {
      throw new InputException(
          "%s simulated vehicles from instance %s on need more than MAVLink's %s system ids. Use fewer, stop other simulated fleets, or use --sim embedded."
              .formatted(vehicles.size(), firstInstance, Links.HIGHEST_SYSTEM_ID));
    }
  }

  /** The lowest instances that no other fleet or PX4 on this machine is using. */
  public static SimulatedLinks free(Scenario scenario) {
    return freeFrom(scenario, 0);
  }

  static SimulatedLinks freeFrom(Scenario scenario, int leastInstance) {
    int first = leastInstance;
    int count = scenario.vehicles().size();
    for (int i = first; i < first + count && i < Links.HIGHEST_SYSTEM_ID; i++) {
      first = isFree(i) ? first : i + 1;
    }
    return new SimulatedLinks(scenario, first);
  }

  public int firstInstance() {
    return firstInstance;
  }

  public int instance(String vehicleId) {
    if (!vehicles.contains(vehicleId)) {
      throw new InputException(
          "The scenario has no vehicle '" + vehicleId + "'. Name one of " + vehicles);
    }
    return firstInstance + vehicles.indexOf(vehicleId);
  }

  /** The link for this vehicle's executor. */
  public AutopilotSpec autopilot(String vehicleId) {
    return new AutopilotSpec(
        new LinkAddress.Udp(port(vehicleId, Port.SERVER)).url(), instance(vehicleId) + 1);
  }

  public int port(String vehicleId, Port port) {
    return port(port == Port.WORLD ? firstInstance : instance(vehicleId), port);
  }

  private static int port(int instance, Port port) {
    return FIRST_PORT + instance * Port.values().length + port.ordinal();
  }

  private static boolean isFree(int instance) {
    return !isLocked(Path.of("/tmp/px4_lock-" + instance))
        && Arrays.stream(Port.values())
            .allMatch(port -> new LinkAddress.Udp(port(instance, port)).obstacle().isEmpty());
  }

  /** PX4 locks this file while it runs, and cannot start if another user has left it behind. */
  private static boolean isLocked(Path file) {
    if (!Files.exists(file)) {
      return false;
    }
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE);
        FileLock lock = channel.tryLock()) {
      return lock == null;
    } catch (IOException e) {
      return true;
    }
  }
}
