package org.lomoro.executor;

import java.util.Optional;
import org.lomoro.mission.Health;

/** A vehicle's health and the reason for it, in the autopilot's words where there are any. */
record HealthReport(Health health, String reason) {
  private static final HealthReport CANNOT_CLIMB =
      new HealthReport(
          Health.UNREADY,
          "it could not reach its layer; check its load and its autopilot's height limit");

  /** A stranded vehicle is one that had to land away from every pad. */
  static HealthReport of(
      VehicleStatus status, Optional<Flight> flight, GroundPhase ground, boolean stranded) {
    if (stranded) {
      return new HealthReport(Health.FAILED, "it landed away from a pad, with its battery spent");
    }
    return switch (status.phase()) {
      case FAILED -> quoting(status, Health.FAILED, "it has failed");
      case TAKEN_OVER -> quoting(status, Health.TAKEN_OVER, "a pilot or a failsafe has taken over");
      case DISCONNECTED -> quoting(status, Health.UNREADY, "no contact with the autopilot");
      case UNREADY -> quoting(status, Health.UNREADY, "the autopilot is not ready");
      default -> flight.isPresent() ? inFlight(status, flight.get()) : onGround(status, ground);
    };
  }

  /** This report, with a reason if it has none. */
  HealthReport orSaying(String remark) {
    return reason.isEmpty() ? new HealthReport(health, remark) : this;
  }

  private static HealthReport inFlight(VehicleStatus status, Flight flight) {
    if (flight.hasFailedToClimb()) {
      return CANNOT_CLIMB;
    }
    return flight.isReturning()
        ? new HealthReport(Health.RETURNING, flight.returnsBecause())
        : new HealthReport(Health.READY, status.reason());
  }

  private static HealthReport onGround(VehicleStatus status, GroundPhase ground) {
    if (ground.pad().isEmpty()) {
      return new HealthReport(Health.UNREADY, "it is not on a pad");
    }
    if (ground.restsAfterFailedClimb()) {
      return CANNOT_CLIMB;
    }
    return Double.isFinite(status.battery())
        ? new HealthReport(Health.READY, ground.heldBecause())
        : new HealthReport(Health.UNREADY, "its battery level is unknown");
  }

  private static HealthReport quoting(VehicleStatus status, Health health, String otherwise) {
    return new HealthReport(health, status.reason().isEmpty() ? otherwise : status.reason());
  }
}
