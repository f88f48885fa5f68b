package org.lomoro.scenario;

import org.lomoro.geo.Vec2;

/**
 * Something that a simulated world does to the fleet.
 *
 * @param subject the vehicle, station or target; empty for all vehicles, or where none applies
 * @param forS how long it lasts; infinite if for good
 * @param amount the factor on drain for a weak battery; otherwise 0
 * @param windMps the wind of a gust; otherwise zero
 */
public record Fault(
    double atS, Kind kind, String subject, double forS, double amount, Vec2 windMps) {
  /** The kinds of fault. Each one's scenario key is its name in lower case. */
  public enum Kind {
    /** The vehicle falls, and its autopilot reports it if the link is up. */
    CRASH,
    LINK_LOSS,
    BLIND,
    WEAK_BATTERY,
    WIND,
    STATION_OUTAGE,
    TARGET_STOP,
    RESTART_COORDINATOR,
    RESTART_EXECUTOR,
    /** Nonsense on the coordinator's inputs: NaN, far places, future times, floods of ids. */
    BAD_INPUT,
    /** The operator recalls the vehicle, and resumes it afterwards. */
    RECALL,
    /** The operator takes the vehicle out of service, and returns it afterwards. */
    OUT_OF_SERVICE
  }
}
