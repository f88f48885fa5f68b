package org.lomoro.coordinator;

import java.util.Optional;
import java.util.function.Consumer;
import org.lomoro.coordinator.fleet.Fleet;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.coordinator.targets.TargetRegistry;
import org.lomoro.mission.Detection;
import org.lomoro.mission.Measurement;
import org.lomoro.mission.Measurement.SourceKind;
import org.lomoro.mission.Telemetry;

/** The way in for measurements: it drops the bad ones, and counts the looks that the rest show. */
final class Intake {
  private final InputGuard guard;
  private final Fleet fleet;
  private final TargetRegistry targets;

  /** Takes what counts the look in a vehicle's report. */
  Intake(InputGuard guard, Fleet fleet, TargetRegistry targets, Consumer<Telemetry> countLook) {
    this.guard = guard;
    this.fleet = fleet;
    this.targets = targets;
    targets.onDropped(guard::drop);
    targets.onAttributed(
        seen ->
            fleet
                .vehicle(seen.vehicle())
                .map(FleetVehicle::report)
                .filter(report -> report.look().target().equals(seen.target()))
                .ifPresent(countLook));
  }

  void take(Detection detection, double startedS, double nowS) {
    take(targets.read(detection), startedS, nowS);
  }

  /** Takes a measurement. {@code startedS} is when the mission started; negative until it has. */
  void take(Measurement measurement, double startedS, double nowS) {
    if (startedS >= 0 && !targets.contains(measurement.id())) {
      // A target that is seen as it enters keeps its stated direction.
      targets.followTimetable(nowS, startedS);
    }
    Optional<String> fault =
        measurement.sourceKind() == SourceKind.VEHICLE
                && fleet.vehicle(measurement.source()).isEmpty()
            ? Optional.of("detection from an unknown vehicle")
            : guard.fault(measurement, nowS);
    fault.ifPresentOrElse(guard::drop, () -> targets.take(measurement, nowS));
  }
}
