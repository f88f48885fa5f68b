package org.lomoro.coordinator.fleet;

import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;
import org.lomoro.mission.Health;
import org.lomoro.mission.Look;
import org.lomoro.mission.Plan;
import org.lomoro.mission.PlanId;
import org.lomoro.mission.Telemetry;
import org.lomoro.mission.VehicleState;
import org.lomoro.scenario.VehicleSpec;

/**
 * What a vehicle's own reports have shown.
 *
 * @param report the latest; before the first, its start in the scenario
 * @param stateSinceS when it entered its present state
 * @param drainFactor how much faster than its model it drains
 */
@Internal
public record Contact(
    Telemetry report,
    double heardS,
    double stateSinceS,
    boolean linked,
    boolean flown,
    double drainFactor) {
  /** Reports older than this are not extrapolated further. */
  private static final double LONGEST_GUESS_S = 1;

  static Contact none(VehicleSpec spec, boolean flown, double drainFactor) {
    Telemetry start =
        new Telemetry(
            spec.id(),
            0,
            spec.home().point(),
            Vec3.ZERO,
            spec.battery(),
            VehicleState.IDLE,
            Look.NONE,
            PlanId.NONE,
            0,
            spec.home().id(),
            "",
            Plan.NO_LAYER,
            Health.UNREADY,
            "not heard from yet");
    return new Contact(start, Double.NEGATIVE_INFINITY, 0, false, flown, drainFactor);
  }

  Contact hearing(Telemetry next, double newDrainFactor, double nowS) {
    double sinceS = heard() && next.state() == report.state() ? stateSinceS : next.timeS();
    return new Contact(next, nowS, sinceS, true, flown || next.state().airborne(), newDrainFactor);
  }

  Contact silent() {
    return new Contact(report, heardS, stateSinceS, false, flown, drainFactor);
  }

  public boolean heard() {
    return heardS > Double.NEGATIVE_INFINITY;
  }

  public boolean failed() {
    return report.health() == Health.FAILED || report.state() == VehicleState.FAILED;
  }

  /** How long it had been in its state at the last report. */
  public double inStateS() {
    return report.timeS() - stateSinceS;
  }

  /** How far the last report is carried forward. */
  public double ageS(double nowS) {
    return Math.max(0, Math.min(LONGEST_GUESS_S, nowS - report.timeS()));
  }

  public Vec2 positionAt(double nowS) {
    return report.position().xy().plus(report.velocity().xy().times(ageS(nowS)));
  }
}
