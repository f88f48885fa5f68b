package org.lomoro.executor;

import org.lomoro.mission.AutopilotModel;

/**
 * The way down to the ground. PX4's own landing slows by its height above the pad that it left: it
 * would hit a higher pad at full speed, and crawl to a lower one. So on terrain the vehicle is
 * flown down on setpoints until it sinks no further, and only then given to the autopilot.
 */
final class Descent {
  /** It has touched down if it makes less than this share of the slowest descent in a while. */
  private static final double STALLED_SHARE = 0.3;

  private static final double STALLED_S = 1;

  /** The time that it has, besides, to start sinking. */
  private static final double STARTING_S = 1.5;

  private final Avionics avionics;
  private boolean begun;
  private double markM;
  private double stalledS;

  Descent(Avionics avionics) {
    this.avionics = avionics;
  }

  /** Whether the vehicle has begun to sink on setpoints. */
  boolean hasBegun() {
    return begun;
  }

  /** Steers down for one step, and says whether the rest is the autopilot's. */
  boolean isForAutopilot(VehicleStatus status) {
    if (!avionics.airspace().landscape().hasTerrain()
        || status.phase() != VehicleStatus.Phase.FLYING) {
      return true;
    }
    Guidance guidance = avionics.guidance();
    double aboveM = avionics.footing().heightM(status.position());
    guidance.height().sink(AutopilotModel.descentMps(avionics.spec(), aboveM));

    double z = status.position().z();
    double progressM = STALLED_SHARE * STALLED_S * AutopilotModel.descentMps(avionics.spec(), 0);
    if (!begun || guidance.restedS() < 0) {
      markM = z;
      stalledS = -STARTING_S;
    } else if (z <= markM - progressM) {
      markM = z;
      stalledS = 0;
    }
    begun = true;
    stalledS += guidance.stepS();
    return stalledS >= STALLED_S;
  }
}
