package org.lomoro.coordinator;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.coordinator.fleet.SwapStop;
import org.lomoro.coordinator.targets.TargetRegistry;
import org.lomoro.coordinator.targets.WatchedTarget;
import org.lomoro.mission.Action;
import org.lomoro.mission.Health;
import org.lomoro.mission.Purpose;
import org.lomoro.mission.Situation;
import org.lomoro.mission.Situation.Approach;
import org.lomoro.mission.Situation.Sight;
import org.lomoro.mission.Telemetry;
import org.lomoro.planner.Margins;
import org.lomoro.scenario.LinkSpec;

/**
 * Decides what may be claimed of a vehicle. Each claim rests on what the vehicle has reported.
 *
 * @param releaseLastsS how long a release is repeated
 */
record Situations(TargetRegistry targets, Margins margins, LinkSpec link, double releaseLastsS) {
  /** A vehicle on the ground reports every second, so this allows for one report being lost. */
  private static final double FRESH_S = 3;

  /**
   * The vehicle's situation now.
   *
   * @param started if not, every vehicle is held
   */
  Situation of(FleetVehicle vehicle, boolean started, double nowS) {
    Approach approach = approach(vehicle, started, nowS);
    double takeoffS =
        approach == Approach.TAKES_OFF
            ? takeoff(vehicle).orElseThrow().startS()
            : Double.POSITIVE_INFINITY;
    boolean heard = vehicle.contact().heard();
    return new Situation(heard, approach, takeoffS, sight(vehicle, nowS), vehicle.hold().byName());
  }

  private Approach approach(FleetVehicle vehicle, boolean started, double nowS) {
    Telemetry report = vehicle.report();
    boolean fresh =
        vehicle.contact().linked()
            && nowS - Math.min(vehicle.contact().heardS(), report.timeS())
                <= FRESH_S + link.delayS();
    boolean noAutopilot = report.health() == Health.UNREADY && Double.isNaN(report.battery());
    if (!fresh || vehicle.contact().failed() || noAutopilot) {
      return Approach.UNKNOWN;
    }
    if (!report.disarmed()) {
      return vehicle.airborne() ? Approach.AIRBORNE : Approach.UNKNOWN;
    }
    if (vehicle.berth().swap().filter(stop -> hasNoRelease(stop, report)).isPresent()) {
      return Approach.SAFE;
    }
    if (vehicle.hasForeignPlan() || !vehicle.acknowledged()) {
      return Approach.MAY_TAKE_OFF;
    }
    if (!report.landingPad().isEmpty()) {
      return takeoff(vehicle).isPresent() ? Approach.TAKES_OFF : Approach.MAY_TAKE_OFF;
    }
    // An executor that restarts takes up again a flight that it had dropped.
    boolean flightless =
        vehicle.plan().actions().stream()
            .noneMatch(step -> step.endS() > nowS && flies(step, report));
    return flightless && (!started || hasReportedSinceItWasHeld(vehicle))
        ? Approach.SAFE
        : Approach.MAY_TAKE_OFF;
  }

  /**
   * Whether the vehicle was still held after the last copy of any release could have reached it.
   */
  private boolean hasNoRelease(SwapStop stop, Telemetry report) {
    return report.held()
        && report.timeS() > stop.releasedS() + releaseLastsS + FRESH_S + link.delayS();
  }

  private boolean hasReportedSinceItWasHeld(FleetVehicle vehicle) {
    return Math.min(vehicle.contact().heardS(), vehicle.report().timeS()) > vehicle.hold().sinceS();
  }

  private static Optional<Action> takeoff(FleetVehicle vehicle) {
    return ahead(vehicle).filter(step -> flies(step, vehicle.report())).findFirst();
  }

  /** Whether the vehicle would have to leave its pad for this. */
  private static boolean flies(Action step, Telemetry report) {
    return step instanceof Action.Travel travel
        ? !travel.lands() || !travel.pad().equals(report.pad())
        : step instanceof Action.Monitor;
  }

  /** What is left of its newest plan, which is all of it until that is acknowledged. */
  private static Stream<Action> ahead(FleetVehicle vehicle) {
    List<Action> actions = vehicle.plan().actions();
    Telemetry report = vehicle.report();
    return actions.stream()
        .skip(report.plan().equals(vehicle.plan().id()) ? Math.max(0, report.action()) : 0);
  }

  private Sight sight(FleetVehicle vehicle, double nowS) {
    if (!vehicle.contact().linked() || vehicle.contact().failed() || vehicle.watching().isEmpty()) {
      return Sight.NONE;
    }
    Optional<WatchedTarget> watch = targets.target(vehicle.watching());
    if (watch.filter(one -> one.forecast().lost()).isPresent()) {
      return Sight.SEARCHING;
    }
    if (watch
        .filter(one -> one.sightings().inSightSince(vehicle.report(), margins, nowS).isPresent())
        .isPresent()) {
      return Sight.WATCHING;
    }
    boolean sweeps =
        ahead(vehicle)
            .filter(Action.Monitor.class::isInstance)
            .map(Action.Monitor.class::cast)
            .limit(1)
            .anyMatch(
                look ->
                    look.purpose() == Purpose.SEARCH && look.target().equals(vehicle.watching()));
    return sweeps ? Sight.SEARCHING : Sight.LOOKING;
  }
}
