package org.lomoro.executor;

import java.util.Optional;
import org.lomoro.mission.Health;

/** A vehicle's health and the reason for it, in the autopilot's words where there are any. */
record Condition(Health health, String reason) {
  private static final Condition CANNOT_CLIMB =
      new Condition(
          Health.UNREADY,
          "it could not reach its layer; check its load and its autopilot's height limit");

  /** A stranded vehicle is one that had to land away from every pad. */
  static Condition of(
      VehicleStatus status, Optional<Flight> flight, Ground ground, boolean stranded) {
    if (stranded) {
      return new Condition(Health.FAILED, "it landed away from a pad, with its battery spent");
    }
    return switch (status.phase()) {
      case FAILED -> quoting(status, Health.FAILED, "it has failed");
      case TAKEN_OVER -> quoting(status, Health.TAKEN_OVER, "a pilot or a failsafe has taken over");
      case DISCONNECTED -> quoting(status, Health.UNREADY, "no contact with the autopilot");
      case UNREADY -> quoting(status, Health.UNREADY, "the autopilot is not ready");
      default -> flight.isPresent() ? inFlight(status, flight.get()) : onGround(status, ground);
    };
  }

  private static Condition inFlight(VehicleStatus status, Flight flight) {
    if (flight.hasFailedToClimb()) {
      return CANNOT_CLIMB;
    }
    return flight.isReturning()
        ? new Condition(Health.RETURNING, "its battery is down to what it needs to reach its pad")
        : new Condition(Health.READY, status.reason());
  }

  private static Condition onGround(VehicleStatus status, Ground ground) {
    if (ground.pad().isEmpty()) {
      return new Condition(Health.UNREADY, "it is not on a pad");
    }
    if (ground.restsAfterFailedClimb()) {
      return CANNOT_CLIMB;
    }
    return Double.isFinite(status.battery())
        ? new Condition(Health.READY, ground.heldBecause())
        : new Condition(Health.UNREADY, "its battery level is unknown");
  }

  private static Condition quoting(VehicleStatus status, Health health, String otherwise) {
    return new Condition(health, status.reason().isEmpty() ? otherwise : status.reason());
  }
}
