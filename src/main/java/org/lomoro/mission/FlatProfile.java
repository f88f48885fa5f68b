package org.lomoro.mission;

import org.lomoro.scenario.AirspaceSpec;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.VehicleSpec;

/**
 * The paper's world: a vehicle has no height, tilts at once, takes off and lands in no time, and
 * keeps nothing in hand for gusts. Its margins cover only the steps of its executor and its plans.
 */
enum FlatProfile implements FlightProfile {
  INSTANCE;

  private static final double PREVIEW_S = 0.35;
  private static final double REACTION_S = 0.7;
  private static final double LATE_S = 0.6;
  private static final Lags LAGS = new Lags(0, 0, 0, 0, PREVIEW_S, REACTION_S, 0, LATE_S);
  private static final Spare SPARE = new Spare(/* leastS= */ 0.5, /* furtherS= */ 0.7);
  private static final double FENCE_MARGIN_M = 0.6;
  private static final double RANGE_LOSS_SHARE = 0.04;

  /** Inside the half metre within which a station charges. */
  private static final double OFF_PAD_M = 0.4;

  /** Courses leave the tracker this little of the acceleration, as nothing lags. */
  private static final double ACCEL_SHARE = 0.9;

  private static final double HARD_BRAKE_SHARE = 0.97;
  private static final double ARRIVAL_M = 0.1;

  @Override
  public Lags lags() {
    return LAGS;
  }

  @Override
  public Clearances clearances(AirspaceSpec airspace) {
    return new Clearances(
        0, FENCE_MARGIN_M, Clearances.SLACK_SHARE * FENCE_MARGIN_M, 0, 0, RANGE_LOSS_SHARE);
  }

  @Override
  public Touchdown touchdown(AirspaceSpec airspace) {
    return new Touchdown(Double.POSITIVE_INFINITY, 0, OFF_PAD_M, Double.POSITIVE_INFINITY);
  }

  @Override
  public Spare spare(double enduranceS) {
    return SPARE;
  }

  @Override
  public Pace pace(VehicleSpec vehicle, double cornerCutM) {
    double topMps = vehicle.maxSpeedMps();
    double mostMps2 = vehicle.maxAccelMps2();
    return new Pace(
        topMps, topMps, ACCEL_SHARE * mostMps2, HARD_BRAKE_SHARE * mostMps2, cornerCutM, ARRIVAL_M);
  }

  @Override
  public boolean isAbove(double heightM, double levelM) {
    return true;
  }

  @Override
  public double climbLeftS(VehicleSpec vehicle, double heightM, double layerM, double liftOffS) {
    return 0;
  }

  @Override
  public double landingLeftS(VehicleSpec vehicle, double heightM, double layerM, double wayS) {
    return wayS;
  }

  @Override
  public double padReachM(Site site, double columnReachM) {
    return site.radiusM();
  }
}
