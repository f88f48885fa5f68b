package org.lomoro.executor;

import java.util.Optional;
import org.lomoro.scenario.Pad;

/** The end of a flight that lands on a moving station. */
interface StationApproach {
  /** A station this much later than the plan has it is given up. */
  double PATIENCE_S = 15;

  /**
   * The way in which this vehicle meets that station.
   *
   * @param pad where the plan has it at the landing
   * @param landedS when the plan has the landing over
   */
  static StationApproach with(HeardStation station, Avionics avionics, Pad pad, double landedS) {
    return avionics.model().profile().lags().landsAtOnce()
        ? new MeetingInMotion(station, avionics, pad, landedS)
        : new MeetingAtStop(station, avionics, pad, landedS);
  }

  /** Why the vehicle should give the station up, as words that follow its name; empty if not. */
  Optional<String> obstacle(int layer, double nowS);

  /** Steers towards the meeting. Returns the pad, where it is, once the landing may begin. */
  Optional<Pad> steer(VehicleStatus status, int layer, double nowS);

  /** Steers the landing. Returns false if the station is no longer known to be underneath. */
  boolean land(Column column, VehicleStatus status, double nowS);
}
