package org.lomoro.web;

import java.util.function.Function;
import org.lomoro.input.Internal;
import org.lomoro.mission.Command;
import org.lomoro.mission.FleetStatus;
import org.lomoro.mission.Telemetry;

/**
 * A person's release of a vehicle from the stop that they were shown. A vehicle names its stop anew
 * at each landing and each restart, so a question that was left open frees no later one.
 */
@Internal
public record SeenRelease(String vehicle, long stop) {
  /** What the vehicle last reported; {@link Telemetry#NOT_HELD} for an unknown one. */
  public static long stopOf(FleetStatus status, String vehicle) {
    return status.vehicles().stream()
        .map(FleetStatus.VehicleView::telemetry)
        .filter(report -> report.vehicle().equals(vehicle))
        .mapToLong(Telemetry::heldStop)
        .findFirst()
        .orElse(Telemetry.NOT_HELD);
  }

  public Command command() {
    return new Command.Release(vehicle);
  }

  /** A sender's id, made such that its use for another stop is a new command. */
  public String scoped(String id) {
    return id.isEmpty() ? id : id + "\n" + stop;
  }

  /** Call it on the coordinator's thread, so that no report comes between the two arguments. */
  public Command.Reply give(FleetStatus status, Function<Command, Command.Reply> coordinator) {
    long present = stopOf(status, vehicle);
    if (present == stop || present == Telemetry.NOT_HELD) {
      return coordinator.apply(command());
    }
    return new Command.Reply(
        false,
        stop == Telemetry.NOT_HELD
            ? "A release names its stop. If everybody is clear of %s, give it again with stop %d."
                .formatted(vehicle, present)
            : "%s has restarted or landed again since that was shown, so it stays held. Check it, and release it again."
                .formatted(vehicle));
  }
}
