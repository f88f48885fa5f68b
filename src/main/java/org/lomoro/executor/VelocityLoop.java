package org.lomoro.executor;

import org.lomoro.geo.Vec2;
import org.lomoro.mission.AutopilotModel;
import org.lomoro.scenario.VehicleSpec;

/**
 * The autopilot's lag and drag, inverted: finds the velocity setpoint that gives an acceleration.
 * It mirrors the autopilot's integrator, and learns the wind from what the vehicle then does.
 */
final class VelocityLoop {
  private static final double LEARNING_PER_S = 0.7;

  /**
   * While the tracker asks for all the acceleration that it may, it cannot ask for more to make up
   * a shortfall. So a shortfall is then learnt this much faster. A radio link's delay of 0.3 s
   * leaves the rate stable.
   */
  private static final double URGENT_LEARNING_PER_S = 2.3;

  private static final double SATURATED_SHARE = 0.97;
  private static final double MOST_BIAS_MPS2 = 8;

  private final double tiltLagS;
  private final double mostAccelMps2;
  private Vec2 tiltMps2 = Vec2.ZERO;
  private Vec2 biasMps2 = Vec2.ZERO;
  private Vec2 lastVelocityMps = Vec2.ZERO;
  private Vec2 lastAccelMps2 = Vec2.ZERO;
  private Vec2 lastLeadMps = Vec2.ZERO;

  /** A vehicle that tilts at once answers a gust at once, so its loop never counts as saturated. */
  VelocityLoop(VehicleSpec vehicle, double tiltLagS) {
    this.tiltLagS = tiltLagS;
    mostAccelMps2 = tiltLagS > 0 ? vehicle.maxAccelMps2() : Double.POSITIVE_INFINITY;
  }

  double tiltLagS() {
    return tiltLagS;
  }

  /** The velocity that the vehicle is bound to gain while it tilts back to level. */
  Vec2 pendingMps() {
    return tiltMps2.times(tiltLagS);
  }

  /** Takes in what came of the last setpoint, which was held for {@code dtS}. */
  void observe(Vec2 velocityMps, double dtS) {
    Vec2 expectedMps = lastVelocityMps.plus(pendingMps()).plus(lastAccelMps2.times(dtS));
    tiltMps2 = lastAccelMps2.lerp(tiltMps2, Math.exp(-dtS / tiltLagS));
    Vec2 surpriseMps = velocityMps.plus(pendingMps()).minus(expectedMps);
    biasMps2 =
        biasMps2
            .plus(lastLeadMps.times(AutopilotModel.INTEGRAL_GAIN_PER_S2 * dtS))
            .plus(surpriseMps.times(LEARNING_PER_S))
            .plus(shortfallMps(surpriseMps).times(URGENT_LEARNING_PER_S))
            .limitedTo(MOST_BIAS_MPS2);
    lastVelocityMps = velocityMps;
  }

  /** The part of a surprise that went against an acceleration at its limit. */
  private Vec2 shortfallMps(Vec2 surpriseMps) {
    if (lastAccelMps2.norm() < SATURATED_SHARE * mostAccelMps2) {
      return Vec2.ZERO;
    }
    Vec2 asked = lastAccelMps2.unit();
    return asked.times(Math.min(0, surpriseMps.dot(asked)));
  }

  /** Forgets what it has learnt, and takes the autopilot to be in trim at this velocity. */
  void reset(Vec2 velocityMps) {
    biasMps2 = velocityMps.times(AutopilotModel.DRAG_PER_S);
    lastVelocityMps = velocityMps;
    tiltMps2 = Vec2.ZERO;
    lastAccelMps2 = Vec2.ZERO;
    lastLeadMps = Vec2.ZERO;
  }

  /**
   * The velocity setpoint that gives this mean acceleration over the next {@code dtS}.
   *
   * @param errorM the position setpoint less the position, to which the autopilot also responds
   */
  Vec2 setpointMps(Vec2 accelMps2, Vec2 velocityMps, Vec2 errorM, double dtS) {
    Vec2 meanMps = velocityMps.plus(accelMps2.times(dtS / 2));
    Vec2 meanErrorM = errorM.minus(velocityMps.times(dtS / 2));
    lastAccelMps2 = accelMps2;
    Vec2 thrustMps2 = accelMps2.plus(meanMps.times(AutopilotModel.DRAG_PER_S));
    lastLeadMps = thrustMps2.minus(biasMps2).times(AutopilotModel.VELOCITY_LAG_S);
    return meanMps.plus(lastLeadMps).minus(meanErrorM.times(AutopilotModel.POSITION_GAIN_PER_S));
  }
}
