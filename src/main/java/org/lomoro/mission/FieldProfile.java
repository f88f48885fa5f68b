package org.lomoro.mission;

import org.lomoro.scenario.AirspaceSpec;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.VehicleSpec;

/** A real quadrotor: it climbs, lags, misjudges its speed and meets gusts. */
enum FieldProfile implements FlightProfile {
  INSTANCE;

  private static final Lags LAGS =
      new Lags(
          AutopilotModel.SPOOL_UP_S,
          AutopilotModel.DISARM_S,
          AutopilotModel.TILT_LAG_S,
          /* settleS= */ 1,
          /* previewS= */ 0.9,
          /* reactionS= */ 1.1,
          /* commandS= */ 0.4,
          /* arrivalS= */ 3);

  /** A look leaves the allowance unused, or this if it is more, and a share of the range too. */
  private static final double LEAST_RANGE_LOSS_M = 2;

  private static final double RANGE_LOSS_SHARE = 0.08;
  private static final double SETTLED_MPS = 0.4;

  /** In rough air a vehicle may never settle: after this long, roughly in place will do. */
  private static final double PATIENCE_S = 4;

  private static final double GIVE_UP_S = 3 * PATIENCE_S;

  /** For a slow landing. A drain's error grows with the flight, hence the shares of endurance. */
  private static final double SPARE_S = 5;

  private static final double LEAST_SPARE_SHARE = 0.005;
  private static final double FURTHER_SPARE_SHARE = 0.015;

  /** PX4 has been seen to underrate its speed by 0.8 m/s, as it sets off after a slow look. */
  private static final double MISJUDGED_MPS = 0.9;

  /** The tracker stays this far under the speed limit, and courses this far under the tracker. */
  private static final double UNDER_LIMIT_MPS = 0.3;

  private static final double CATCH_UP_MPS = 0.2;

  /** Those margins would leave a slow vehicle no speed, so it keeps these shares of its limit. */
  private static final double LEAST_TOP_SHARE = 0.85;

  private static final double LEAST_CRUISE_SHARE = 0.8;
  private static final double MOST_CRUISE_SHARE = 0.97;

  /** The rest of the acceleration is the tracker's, to make up for the lags and the wind. */
  private static final double ACCEL_SHARE = 0.75;

  private static final double HARD_BRAKE_SHARE = 0.88;
  private static final double ARRIVAL_M = 0.5;

  /** For the lag of the rate of climb. */
  private static final double CLIMB_MARGIN_S = 0.6;

  @Override
  public Lags lags() {
    return LAGS;
  }

  @Override
  public Clearances clearances(AirspaceSpec airspace) {
    double offM = airspace.horizontalAllowanceM();
    return new Clearances(
        offM,
        Airspace.FENCE_MARGIN_M - AirspaceSpec.DEFAULT_ALLOWANCE_M + offM,
        Clearances.SLACK_SHARE * Airspace.FENCE_MARGIN_M,
        airspace.gustMps(),
        Math.max(LEAST_RANGE_LOSS_M, offM),
        RANGE_LOSS_SHARE);
  }

  @Override
  public Touchdown touchdown(AirspaceSpec airspace) {
    return new Touchdown(SETTLED_MPS, PATIENCE_S, airspace.horizontalAllowanceM(), GIVE_UP_S);
  }

  @Override
  public Spare spare(double enduranceS) {
    return new Spare(
        SPARE_S + LEAST_SPARE_SHARE * enduranceS, SPARE_S + FURTHER_SPARE_SHARE * enduranceS);
  }

  @Override
  public Pace pace(VehicleSpec vehicle, double cornerCutM) {
    double limitMps = vehicle.maxSpeedMps();
    double lawfulMps = VehicleSpec.SPEED_SLACK * limitMps - MISJUDGED_MPS;
    double topMps =
        Math.max(LEAST_TOP_SHARE * limitMps, Math.min(limitMps - UNDER_LIMIT_MPS, lawfulMps));
    double cruiseMps = Math.min(MOST_CRUISE_SHARE * limitMps, topMps - CATCH_UP_MPS);
    return new Pace(
        Math.max(LEAST_CRUISE_SHARE * limitMps, cruiseMps),
        topMps,
        ACCEL_SHARE * vehicle.maxAccelMps2(),
        HARD_BRAKE_SHARE * vehicle.maxAccelMps2(),
        cornerCutM,
        ARRIVAL_M);
  }

  @Override
  public boolean isAbove(double heightM, double levelM) {
    return heightM > levelM;
  }

  @Override
  public double climbLeftS(VehicleSpec vehicle, double heightM, double layerM, double liftOffS) {
    double gainPerS = AutopilotModel.HEIGHT_GAIN_PER_S;
    double climbM = Math.max(0, layerM - heightM);
    double easingM = Math.min(climbM, vehicle.climbMps() / gainPerS);
    return (heightM < FlightModel.GROUND_M ? liftOffS : 0)
        + (climbM - easingM) / vehicle.climbMps()
        + Math.log(Math.max(1, easingM / FlightModel.LEVEL_M)) / gainPerS
        + CLIMB_MARGIN_S;
  }

  @Override
  public double landingLeftS(VehicleSpec vehicle, double heightM, double layerM, double wayS) {
    boolean level = heightM > layerM - 2 * FlightModel.LEVEL_M;
    return (level ? wayS + LAGS.settleS() : 0)
        + AutopilotModel.descentS(vehicle, heightM)
        + (heightM < FlightModel.GROUND_M ? 0 : FlightModel.SLOW_LANDING_S)
        + LAGS.disarmS();
  }

  @Override
  public double padReachM(Site site, double columnReachM) {
    return columnReachM;
  }
}
