package org.lomoro.executor;

import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.FlightProfile;
import org.lomoro.scenario.Pad;

/**
 * Waits at the gate of a stop until the station stands there, and lands down that stop's column.
 * The autopilot's own landing cannot be called off, so it is ordered only for the last metres.
 */
record MeetingAtStop(HeardStation station, Avionics avionics, Pad pad, double landedS)
    implements StationApproach {
  /** Where PX4 slows for its touchdown. It is also clear of any allowance for height. */
  static final double DECISION_HEIGHT_M = 5;

  /**
   * Reports show a stand this much shorter than it is. Planned times keep more than this in hand
   * for a slow autopilot.
   */
  static final double UNSEEN_STAND_S = 5;

  @Override
  public Optional<String> obstacle(int layer, double nowS) {
    if (avionics.guidance().isRoughlyAt(avionics.airspace().gate(pad)) && !canGoAround(layer)) {
      return Optional.of("could drive off, and the charge would not last for that");
    }
    if (nowS < landedS - landingS(layer) + PATIENCE_S || staysLongEnough(layer, nowS)) {
      return Optional.empty();
    }
    if (!station.isFresh(nowS)) {
      return Optional.of("is silent");
    }
    return Optional.of(stands(nowS) ? "is due to drive on" : "is not at its stop");
  }

  @Override
  public Optional<Pad> steer(VehicleStatus status, int layer, double nowS) {
    Vec2 gate = avionics.airspace().gate(pad);
    avionics.guidance().goTo(gate);
    avionics.guidance().face(gate);
    return Optional.of(pad)
        .filter(
            any ->
                avionics.guidance().isRoughlyAt(gate)
                    && staysLongEnough(layer, nowS)
                    && canGoAround(layer));
  }

  @Override
  public boolean land(Column column, VehicleStatus status, double nowS) {
    if (!stands(nowS)) {
      return false;
    }
    FlightProfile.Touchdown touchdown = avionics.touchdown();
    if (column.lowerTo(DECISION_HEIGHT_M, status, touchdown)) {
      column.enter(avionics.vehicle(), status, touchdown, nowS);
    }
    return true;
  }

  /**
   * If the vehicle did not hear a stand begin, it goes by the plan, which vouches only for its own.
   */
  private boolean staysLongEnough(int layer, double nowS) {
    double stopS = station.site().route().orElseThrow().stopS();
    double vouchedS = nowS >= landedS - stopS ? landedS : Double.NEGATIVE_INFINITY;
    return stands(nowS)
        && nowS + landingS(layer) <= station.leavesS().orElse(vouchedS) + UNSEEN_STAND_S;
  }

  private boolean canGoAround(int layer) {
    return avionics
        .pads()
        .fallbacks()
        .anyMatch(other -> avionics.guard().affordsGoAround(pad, DECISION_HEIGHT_M, other, layer));
  }

  private boolean stands(double nowS) {
    return station.standing(pad, nowS).equals(Optional.of(pad));
  }

  private double landingS(int layer) {
    return avionics.model().landingS(pad, layer);
  }
}
