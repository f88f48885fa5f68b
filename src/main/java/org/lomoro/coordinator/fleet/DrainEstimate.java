package org.lomoro.coordinator.fleet;

import org.lomoro.geo.Vec3;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.FlightProfile;
import org.lomoro.mission.FlightSurface;
import org.lomoro.mission.Telemetry;
import org.lomoro.mission.VehicleState;
import org.lomoro.scenario.VehicleSpec;

/** Learns how much faster than its model a vehicle drains, over about half a minute. */
final class DrainEstimate {
  private static final double MEMORY_S = 15;
  private static final double LONGEST_STEP_S = 3;
  private static final double LEAST_EVIDENCE_S = 4;

  /** An autopilot reports charge in whole percent, so evidence must span a few of its steps. */
  private static final double STEPS_REMEMBERED = 5;

  /** This much evidence is needed before the first estimate, as a share of those steps. */
  private static final double FIRST_ESTIMATE_SHARE = 0.6;

  /** A drop beyond this many times the model's is a gauge's step, up to a share of a battery. */
  private static final double STEEPEST_FACTOR = 3;

  private static final double LARGEST_STEP_SHARE = 0.02;

  /** A rise of this share of a battery is a stop whose reports were lost, and no gauge's noise. */
  private static final double NEW_CHARGE_SHARE = 0.1;

  /** Up to this, a difference from the model is rounding. */
  private static final double LEAST_FACTOR = 1.01;

  /** Below this height above the ground its rotors may only be idling. */
  private static final double ALOFT_M = 1;

  private static final double CHANGE_WORTH_TELLING = 0.15;

  private final VehicleSpec spec;
  private final Airspace airspace;
  private double drained;
  private double modelled;
  private double largestStep;
  private double factor;
  private double toldFactor;

  DrainEstimate(VehicleSpec spec, Airspace airspace, double factor) {
    this.airspace = airspace;
    this.spec = spec;
    this.factor = factor;
    toldFactor = factor;
  }

  void update(Telemetry before, Telemetry after) {
    double stepS = after.timeS() - before.timeS();
    double drop = before.battery() - after.battery();
    if (!drains(before)
        || !drains(after)
        || stepS <= 0
        || stepS > LONGEST_STEP_S
        || Double.isNaN(drop)
        || -drop > NEW_CHARGE_SHARE * spec.battery()) {
      return;
    }
    double perS = spec.drainPerS(before.velocity().plus(after.velocity()).xy().norm() / 2);
    // In a layer the surface tells the climb, without the noise of a measured height.
    if (before.state() == VehicleState.TAKEOFF) {
      perS += spec.climbEnergy(after.position().z() - before.position().z()) / stepS;
    } else {
      FlightSurface surface = airspace.surface();
      double riseM = surface.z(after.position().xy()) - surface.z(before.position().xy());
      perS += spec.climbEnergy(riseM) / stepS;
    }
    largestStep =
        Math.max(
            largestStep,
            Math.min(LARGEST_STEP_SHARE * spec.battery(), drop - STEEPEST_FACTOR * perS * stepS));
    double memoryS = Math.max(MEMORY_S, STEPS_REMEMBERED * largestStep / perS);
    double kept = Math.exp(-stepS / memoryS);
    drained = drained * kept + drop;
    modelled = modelled * kept + perS * stepS;
    if (modelled
        >= Math.max(
            LEAST_EVIDENCE_S * perS, FIRST_ESTIMATE_SHARE * STEPS_REMEMBERED * largestStep)) {
      // A vehicle that does better than its model is still planned by the model.
      double ratio = drained / modelled;
      factor = ratio < LEAST_FACTOR ? 1 : ratio;
    }
  }

  private boolean drains(Telemetry report) {
    return report.state().airborne()
        && !spec.freeWaiting()
        && FlightProfile.of(spec).isAbove(aboveGroundM(report.position()), ALOFT_M);
  }

  private double aboveGroundM(Vec3 position) {
    return position.z() - airspace.landscape().groundZ(position.xy());
  }

  double factor() {
    return factor;
  }

  /** Whether it has changed much since this last said so. */
  boolean takeNews() {
    boolean news = Math.abs(factor - toldFactor) > CHANGE_WORTH_TELLING * toldFactor;
    toldFactor = news ? factor : toldFactor;
    return news;
  }
}
