package org.lomoro.scenario;

import org.lomoro.geo.Vec2;

/**
 * Something that a simulated world does to the fleet.
 *
 * @param subject the vehicle, station or target; empty for all vehicles, or where none applies
 * @param forS how long it lasts; infinite if for good
 * @param amount the factor of a weak battery, a slow swap or a low pack; the metres east by which a
 *     station strays; otherwise 0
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
    OUT_OF_SERVICE,
    /** A moving station halts where it is, and runs that much late afterwards. */
    STATION_STALL,
    /** A moving station drives on, and reports nothing. */
    STATION_SILENT,
    /** A moving station drives off to the side of its route, and comes back afterwards. */
    STATION_ASTRAY,
    /** Swaps at the station take some times as long. */
    SLOW_SWAP,
    /** The vehicle gets a pack that is not full: once, or at every swap for the time given. */
    LOW_PACK
  }
}
