package org.lomoro.mission;

/**
 * An instruction to the coordinator, from the operator or a simulated world. Each may be repeated.
 */
public sealed interface Command {
  /** Lets vehicles take off, where the coordinator was told to wait for that. */
  record Start() implements Command {}

  /** Sends a vehicle to a pad and keeps it there; every vehicle if the id is empty. */
  record Recall(String vehicle) implements Command {}

  /**
   * Ends a recall or a takeover; if the id is empty, for every vehicle but those that were recalled
   * by name.
   */
  record Resume(String vehicle) implements Command {}

  /**
   * Says that a vehicle's battery swap is done and that everybody is clear of it, so that it may
   * arm. It is refused unless the vehicle is in contact and reports that it is held.
   */
  record Release(String vehicle) implements Command {}

  record AddTarget(TargetEntry entry) implements Command {}

  record RemoveTarget(String target) implements Command {}

  record SetVehicleService(String vehicle, boolean inService) implements Command {}

  record SetStationService(String station, boolean inService) implements Command {}

  /** The coordinator's answer, in words for the operator. */
  record Reply(boolean accepted, String message) {}
}
