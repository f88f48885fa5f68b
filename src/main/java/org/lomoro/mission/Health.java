package org.lomoro.mission;

/** Whether a vehicle can be given work. */
public enum Health {
  READY,
  /** Its executor has dropped its plan to keep the reserve, and is going to its pad. */
  RETURNING,
  /**
   * It cannot take off: no autopilot, a failed check, a refused arming or an unknown battery level.
   */
  UNREADY,
  /** A pilot or a failsafe flies it, until the operator resumes it. */
  TAKEN_OVER,
  FAILED
}
