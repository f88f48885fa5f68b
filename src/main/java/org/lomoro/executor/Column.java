package org.lomoro.executor;

import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.FlightModel;
import org.lomoro.mission.FlightProfile;
import org.lomoro.scenario.Pad;

/**
 * One take-off or landing: the climb or descent over a pad, and the way between it and its gate.
 */
final class Column {
  /** A heavy vehicle climbs slowly, but one that takes this many times as long never will. */
  private static final double STUCK_FACTOR = 2;

  /**
   * Below this height a vehicle climbs from where it stood, even if that is off the pad's centre.
   */
  private static final double CLEAR_OF_GROUND_M = 1.5;

  /** A vehicle that is still off its gate after this long flies on from where it is. */
  private static final double PATIENCE_S = 4;

  private static final double REPEAT_ORDER_S = 3;

  /** Near enough to a height on the way down, before the vehicle has slowed for it. */
  private static final double LOWERED_M = 1;

  private final Pad pad;
  private final boolean landing;
  private final Vec2 gate;
  private final Guidance guidance;
  private final Descent descent;
  private boolean level;
  private boolean lowering;
  private double climbingS;
  private double orderedDownS = Double.NEGATIVE_INFINITY;

  Column(Pad pad, boolean landing, Avionics avionics) {
    this.pad = pad;
    this.landing = landing;
    gate = avionics.airspace().gate(pad);
    guidance = avionics.guidance();
    descent = new Descent(avionics);
  }

  Pad pad() {
    return pad;
  }

  boolean isLanding() {
    return landing;
  }

  /**
   * Climbs to a height above the flight surface, and flies out. Says whether the vehicle is at the
   * gate.
   */
  boolean leave(VehicleStatus status, double heightM) {
    Vec3 at = status.position();
    guidance.height().hold(heightM);
    double offM = Math.abs(guidance.height().of(at) - heightM);
    level |= status.phase() == Phase.FLYING && offM <= FlightModel.LEVEL_M;
    if (!level) {
      climbingS += status.phase() == Phase.FLYING ? guidance.stepS() : 0;
      if (at.z() - pad.z() > CLEAR_OF_GROUND_M) {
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

  /** Whether a climb has far outlasted the time planned for the whole take-off, and is not over. */
  boolean isStuck(double plannedS) {
    return !level && climbingS > STUCK_FACTOR * plannedS;
  }

  /** Flies in over the pad, and lands once the vehicle is steady there. */
  void enter(
      Vehicle vehicle, VehicleStatus status, FlightProfile.Touchdown touchdown, double nowS) {
    guidance.goStraightTo(pad.position());
    if ((descent.hasBegun() || isSteady(status, touchdown))
        && descent.isForAutopilot(status)
        && nowS >= orderedDownS + REPEAT_ORDER_S) {
      orderedDownS = nowS;
      vehicle.land(nowS);
    }
  }

  /**
   * Flies in over the pad and, once steady there, sinks on setpoints, from which it can still climb
   * again. Says whether it is down to the height above the pad.
   */
  boolean lowerTo(double heightM, VehicleStatus status, FlightProfile.Touchdown touchdown) {
    guidance.goStraightTo(pad.position());
    if (!lowering && isSteady(status, touchdown)) {
      lowering = true;
      HeightHold height = guidance.height();
      height.hold(Math.min(height.of(pad.point()) + heightM, height.of(status.position())));
    }
    return status.position().z() - pad.z() <= heightM + LOWERED_M;
  }

  private boolean isSteady(VehicleStatus status, FlightProfile.Touchdown touchdown) {
    double offM = status.position().xy().distanceTo(pad.position());
    double speedMps = status.velocityMps().xy().norm();
    return touchdown.allows(guidance.hasArrived(), speedMps, guidance.restedS(), offM);
  }
}
