package org.lomoro.executor;

import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.FlightModel;
import org.lomoro.scenario.Pad;

/**
 * One take-off or landing: the climb or descent over a pad, and the way between it and its gate.
 */
final class Column {
  /**
   * Below this height a vehicle climbs from where it stood, even if that is off the pad's centre.
   */
  private static final double CLEAR_OF_GROUND_M = 1.5;

  private static final double SETTLED_MPS = 0.4;

  /** In rough air a vehicle may never settle: after this long, roughly in place will do. */
  private static final double PATIENCE_S = 4;

  private static final double FLAT_PAD_M = 0.4;
  private static final double REPEAT_ORDER_S = 3;

  private final Pad pad;
  private final boolean landing;
  private final Vec2 gate;
  private final Guidance guidance;
  private boolean level;
  private double climbingS;
  private double orderedDownS = Double.NEGATIVE_INFINITY;

  Column(Pad pad, boolean landing, Vec2 gate, Guidance guidance) {
    this.pad = pad;
    this.landing = landing;
    this.gate = gate;
    this.guidance = guidance;
  }

  Pad pad() {
    return pad;
  }

  boolean isLanding() {
    return landing;
  }

  /** Climbs to a height and flies out. Says whether the vehicle is at the gate. */
  boolean leave(VehicleStatus status, double heightM) {
    Vec3 at = status.position();
    guidance.holdHeight(heightM);
    level |= status.phase() == Phase.FLYING && Math.abs(at.z() - heightM) <= FlightModel.LEVEL_M;
    if (!level) {
      climbingS += status.phase() == Phase.FLYING ? guidance.stepS() : 0;
      if (at.z() > CLEAR_OF_GROUND_M) {
        guidance.goStraightTo(pad.position());
      }
      return false;
    }
    if (gate.equals(pad.position())) {
      return true;
    }
    guidance.goStraightTo(gate);
    return guidance.restedS() >= (guidance.errorM() <= guidance.allowanceM() ? 0 : PATIENCE_S);
  }

  /** Whether a climb has taken twice the time planned for the whole take-off, and is not over. */
  boolean isStuck(double plannedS) {
    return !level && climbingS > 2 * plannedS;
  }

  /** Flies in over the pad, and orders the landing once the vehicle is steady there. */
  void enter(Vehicle vehicle, VehicleStatus status, boolean flat, double nowS) {
    guidance.goStraightTo(pad.position());
    if (nowS >= orderedDownS + REPEAT_ORDER_S && isSteady(status, flat)) {
      orderedDownS = nowS;
      vehicle.land(nowS);
    }
  }

  private boolean isSteady(VehicleStatus status, boolean flat) {
    double offM = status.position().xy().distanceTo(pad.position());
    if (flat) {
      return guidance.hasArrived() || guidance.restedS() >= 0 && offM <= FLAT_PAD_M;
    }
    double speedMps = status.velocityMps().xy().norm();
    double patience = Math.max(0, guidance.restedS()) / PATIENCE_S;
    return guidance.hasArrived() && speedMps <= SETTLED_MPS
        || patience >= 1 && offM <= guidance.allowanceM()
        || patience >= 3;
  }
}
